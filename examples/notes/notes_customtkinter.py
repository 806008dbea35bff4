import contextlib
from pathlib import Path
from tkinter import TclError, filedialog

import customtkinter as ctk

import embedded_images as images

ctk.set_appearance_mode("light")
root = ctk.CTk()
root.title("Notes")
toolbar = ctk.CTkFrame(root, fg_color="transparent")
toolbar.pack(fill="x", padx=4, pady=4)
text = ctk.CTkTextbox(root, width=400, height=150, undo=True, corner_radius=0)
text.pack(fill="both", expand=True)


def open_note() -> None:
    if path := filedialog.askopenfilename():
        note = Path(path).read_text("utf-8")
        text.delete("1.0", "end")
        text.insert("1.0", note)


def save_note() -> None:
    if path := filedialog.asksaveasfilename(defaultextension=".txt"):
        Path(path).write_text(text.get("1.0", "end-1c"), "utf-8")


def undo() -> None:
    with contextlib.suppress(TclError):  # there is nothing to undo
        text.edit_undo()


def switch_theme() -> None:
    # Each icon holds a picture for both modes.
    ctk.set_appearance_mode("light" if ctk.get_appearance_mode() == "Dark" else "dark")


for name, command, side in [
    ("lucide:folder-open", open_note, "left"),
    ("lucide:save", save_note, "left"),
    ("lucide:undo-2", undo, "left"),
    ("lucide:trash", lambda: text.delete("1.0", "end"), "left"),
    ("lucide:sun-moon", switch_theme, "right"),
]:
    ctk.CTkButton(
        toolbar, text="", image=images.get_icon(name, 20), command=command, width=32,
        fg_color="transparent", hover_color=("gray80", "gray30"),
    ).pack(side=side)

images.set_window_icon(root, "notes.ico")
root.mainloop()
