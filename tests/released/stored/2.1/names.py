ICON = "lucide:square"
