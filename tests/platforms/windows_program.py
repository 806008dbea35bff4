"""Uses the module of examples/icons, in the working folder, as a program on Windows would."""

import ctypes
import os
import sys
import tkinter as tk
import unittest
from tkinter import font, ttk

sys.path.insert(0, os.getcwd())
import embedded_images as images  # noqa: E402


def icon_handle(window):
    """Return what Windows draws in the title bar."""
    user = ctypes.windll.user32
    frame = int(window.wm_frame(), 16)
    get_icon, small, class_icon = 0x7F, 0, -34
    return user.SendMessageW(frame, get_icon, small, 0) or user.GetClassLongPtrW(frame, class_icon)


class Program(unittest.TestCase):
    def test_tk_shows_icons_that_follow_the_theme(self):
        root = tk.Tk()
        self.addCleanup(root.destroy)
        self.addCleanup(images.set_theme, "default")
        icon = images.get_icon("save.png", 24)
        tk.Button(root, image=icon).pack()
        root.update()
        self.assertEqual((icon.width(), icon.height()), (24, 24))
        light = root.tk.call(icon, "data")
        images.set_theme("dark")
        root.update()
        self.assertNotEqual(root.tk.call(icon, "data"), light)

    def test_paths_are_names_and_other_files_are_whole(self):
        path = os.path.abspath(r"icons\SAVE.png")
        self.assertEqual(images.get_bytes(path), images.get_bytes("save.png"))
        self.assertEqual(images.open_file(r"icons\style.qss").read(), b"a {}\r\n")
        with open(images.get_path("style.qss"), "rb") as file:
            self.assertEqual(file.read(), b"a {}\r\n")

    def test_the_package_draws_stock_icons_with_no_build_step(self):
        import gui_image_studio

        root = tk.Tk()
        self.addCleanup(root.destroy)
        pictures = set()
        for name in ["lucide:arrow-up", "lucide:arrow-up?rotate=90", "ph:house?spin"]:
            button = tk.Button(root)
            gui_image_studio.set_icon(button, name, 24)
            self.assertEqual(root.tk.call("image", "width", button["image"]), 24)
            pictures.add(root.tk.call(button["image"], "data", "-format", "png"))
        self.assertEqual(len(pictures), 3)

    def test_the_window_gets_an_icon(self):
        root = tk.Tk()
        self.addCleanup(root.destroy)
        root.update()
        feather = icon_handle(root)
        images.set_window_icon(root, "logo.svg")
        root.update()
        self.assertNotIn(icon_handle(root), (0, feather))

    def test_customtkinter_leaves_the_window_its_icon(self):
        import customtkinter

        root = customtkinter.CTk()
        self.addCleanup(root.destroy)
        images.set_window_icon(root, "logo.svg")
        icon = images.get_icon("save.png", 24, framework="customtkinter")
        customtkinter.CTkButton(root, image=icon).pack()
        root.update()
        ours = icon_handle(root)
        dialog, plain = customtkinter.CTkToplevel(root), tk.Toplevel(root)
        # CustomTkinter sets its own after 200 ms.
        root.after(1000, root.quit)
        root.mainloop()
        self.assertEqual(icon_handle(root), ours)
        self.assertEqual(icon_handle(dialog), icon_handle(plain))

    def test_an_embedded_font_is_loaded(self):
        root = tk.Tk()
        self.addCleanup(root.destroy)
        self.assertNotIn("Zebras Sans Mono", font.families(root))
        family = images.load_font("Zebra.ttf")
        self.assertEqual(images.load_font("Zebra.ttf"), "Zebras Sans Mono")
        self.assertEqual(font.Font(root, family=family).actual("family"), family)
        self.assertRaisesRegex(OSError, "hollow.ttf", images.load_font, "hollow.ttf")

    def test_a_native_button_ignores_its_background(self):
        root = tk.Tk()
        self.addCleanup(root.destroy)
        style = ttk.Style(root)
        if "vista" not in style.theme_names():  # Wine has it only with a visual style
            style.theme_create("vista", "winnative")
        style.theme_use("vista")
        style.configure("TButton", background="#202020")
        icon = images.get_icon("save.png", master=ttk.Button(root))
        light = images.get_icon("save.png", theme="default", master=root)
        self.assertEqual(root.tk.call(icon, "data"), root.tk.call(light, "data"))


unittest.main()
