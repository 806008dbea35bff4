"""Images for GUI programs: embed a folder in one module, and show them in any toolkit.

    import gui_image_studio

    gui_image_studio.set_icon(button, "lucide:save")  # any stock icon, with no build step
    gui_image_studio.generate("icons", "embedded_images.py")  # in a build script
    image = gui_image_studio.get_image("save.png", size=(24, 24))  # in the program
"""

__version__ = "2.3.0"

# Every command starts by importing this file, so all else loads on first use, even `typing`.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from ._api import *  # noqa: F403
else:

    def __getattr__(name: str) -> object:
        # `from . import _launcher` asks for the attribute before it looks for a file.
        if name.startswith(("get_", "set_")):
            # A statement, not import_module, so that freezers see it.
            from . import _icons

            globals().update({each: getattr(_icons, each) for each in _icons.__all__})
        if name == "__all__" or name not in globals() and not name.startswith("_"):
            from . import _api

            exports = {each: getattr(_api, each) for each in _api.__all__}
            globals().update(exports, __all__=[*exports, "__version__"])
        if name not in globals():
            raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
        return globals()[name]

    def __dir__() -> "list[str]":
        __getattr__("__all__")
        return list(globals())
