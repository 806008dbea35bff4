import customtkinter as ctk
from probe import keep, middle

from . import Holder, in_tk


def settle(milliseconds=0):
    """CustomTkinter's mode wins over set_theme(), so a program sets both."""
    ctk.set_appearance_mode(keep[1].theme)
    in_tk.settle(milliseconds)


def widget(kind):
    def make():
        made = kind(in_tk.root, text_color=("black", "white"), fg_color=("white", "black"))

        def picture():
            image = made.cget("image")
            return image and middle(image.cget(f"{ctk.get_appearance_mode().lower()}_image"))

        return Holder(made, picture, lambda: made.configure(image=None), made.destroy)

    return make


KINDS = [widget(ctk.CTkButton), widget(ctk.CTkLabel), *in_tk.KINDS[-4:]]
