import { APP_ICON_OPTIONS } from "../../lib/app_icon/options.ts";
import { type Command, flagsFor } from "../command.ts";

export const FLAGS = flagsFor(APP_ICON_OPTIONS);

export const command: Command<typeof FLAGS> = {
  name: "app-icon",
  summary: "Make the application's own icon for Windows, macOS, Linux and the web",
  description: "It writes an .ico file, an .icns file, a hicolor folder for Linux and a favicon.",
  argument: {
    name: "SOURCE",
    help: "An image, or a stock icon such as lucide:rocket",
    required: true,
    completes: "file",
  },
  flags: FLAGS,
  examples: [
    ["logo.svg --output packaging", "Make every icon file from a logo"],
    ["lucide:rocket --name myapp --background e66100", "Put a stock icon on an orange square"],
  ],
};
