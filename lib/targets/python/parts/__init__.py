"""The runtime: all the Python code that turns a generated module's tables into images.

    images = Images(Catalog(globals(), rows), "tkinter")
    images.get_icon("save", 20)

../join.ts joins the parts into one file, which stands in a module or beside it. Of each part it
keeps what follows the imports, so all parts share one namespace. It leaves out the comments, and
all docstrings but those of images.py.

A module is imported at the start of a user's program, so a part builds nothing until it is used,
and imports a slow module inside the function that needs it. What comes from `typing` serves
annotations alone.

A part that only some modules have registers itself in `_STATE.toolkits`, in `_EXTENSIONS` or as a
toolkit's `binding`.
"""

from . import (  # noqa: F401
    apng,
    ctk_widgets,
    enlarge,
    folder,
    fonts,
    gallery,
    gif,
    gif_pixels,
    original_tables,
    other_files,
    player,
    pygame,
    qt_resources,
    qt_states,
    qt_widgets,
    spin,
    tk_alpha_workaround,
    tk_items,
    tk_menus,
    tk_widgets,
    wx_widgets,
)
from .catalog import Catalog
from .images import Images
from .toolkit import framework_of

__all__ = ["Catalog", "Images", "framework_of"]
