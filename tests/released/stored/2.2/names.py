import tkinter

NAMES = ["lucide:save", "mdi:folder?badge=plus", "icons/mixed.svg", "block", "save", "sounds/hit.ogg"]
