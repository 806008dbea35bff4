"""Keeping Tk's images alive."""

from __future__ import annotations

from typing import Any, Callable

from .imports import _imported
from .state import _Cache, _ThemeListeners


class _TkEntry:
    def __init__(self, frames: list[tuple[Any, int]]) -> None:
        self.frames, self.last_use, self.is_lasting = frames, 0, False
        self.pixels: int = len(frames) * frames[0][0].width() * frames[0][0].height()


class _TkCache(_Cache):
    """Keeps one root's images alive, because Tk blanks an image when Python lets go of it.

    Tk does not count the image of a tab, a heading or a style as in use. So the first versions of
    each small picture stay for good, which is all of them in most programs. Of the rest, those in
    use and the most recent are kept.

    There is no lock, as a thread that held one while it waits for Tk would block the main loop;
    each change is one step of a dict.
    """

    LASTING_VERSIONS, LASTING_SIDE, LASTING_PIXELS = 64, 256, 4_000_000
    SPARE_IMAGES, SPARE_PIXELS = 256, 16_000_000

    def __init__(self, root: Any) -> None:
        import itertools
        import weakref

        super().__init__()
        self.tcl = root.tk
        self.entries: dict[object, _TkEntry] = {}
        self.versions: dict[object, int] = {}
        self.lasting_pixels, self.growth, self.clock = 0, 0.0, itertools.count()
        self.listeners = _ThemeListeners()
        self.shared: Any = weakref.WeakValueDictionary()  # what items look up while others hold it
        # For when Tk is idle, by when the program has given its widgets their colours.
        self.update_script = f"catch {root.register(self.listeners.update)}"
        # A tag of our own is not lost when the program binds the event too.
        tag = f"Icons{id(self)}"
        root.bindtags((*root.bindtags(), tag))
        later = f"after cancel {{{self.update_script}}}; after idle {{{self.update_script}}}"
        # The last three are macOS's. Tk 8.6.10 to 8.6.12 has only the last two.
        for event in ("ThemeChanged", "AppearanceChanged", "LightAqua", "DarkAqua"):
            self.tcl.call("bind", tag, f"<<{event}>>", later)
        if hasattr(root, "_set_appearance_mode"):  # CustomTkinter tells of its mode by no event
            tracker = _imported("customtkinter").AppearanceModeTracker
            tracker.add(self.update)
            root.bind_class(tag, "<Destroy>", lambda _: tracker.remove(self.update))

    def get(
        self, picture: object, version: object, make: Callable[[], list[tuple[Any, int]]]
    ) -> list[tuple[Any, int]]:
        entry = self.entries.get((picture, version))
        if entry is None:
            if self.growth > 0.25:
                self.sweep()
            entry, count = _TkEntry(make()), self.versions.get(picture, 0)
            has_room = count < self.LASTING_VERSIONS and self.lasting_pixels < self.LASTING_PIXELS
            if has_room and entry.pixels <= self.LASTING_SIDE**2:
                entry.is_lasting, self.versions[picture] = True, count + 1
                self.lasting_pixels += entry.pixels
            else:
                self.growth += self.weight(entry)
        entry.last_use = next(self.clock)
        return self.entries.setdefault((picture, version), entry).frames

    def update(self, *_: object) -> None:
        if self.tcl.call("info", "commands", "."):  # else the root is destroyed
            self.listeners.update()
            self.tcl.call("after", "idle", self.update_script)

    def weight(self, entry: _TkEntry) -> float:
        """Return the share of the allowance for spare images that an entry takes."""
        return max(1 / self.SPARE_IMAGES, entry.pixels / self.SPARE_PIXELS)

    def sweep(self) -> None:
        self.growth, start = 0.0, next(self.clock)
        allowance, spare = 1.0, 0
        for key, entry in sorted(self.entries.copy().items(), key=lambda item: -item[1].last_use):
            images = (str(image) for image, _ in entry.frames)
            if entry.is_lasting or any(self.tcl.call("image", "inuse", name) for name in images):
                continue
            # A few stay whatever their size: they may be on their way to a widget.
            if allowance <= 0 and spare >= 8 and entry.last_use < start:
                self.entries.pop(key, None)
            allowance, spare = allowance - self.weight(entry), spare + 1


def _tk_cache(root: Any) -> _TkCache:
    """The root holds its cache, which so outlives a reload of this module."""
    key = f"_images_of_{__name__}"
    cache: _TkCache = vars(root).get(key) or vars(root).setdefault(key, _TkCache(root))
    return cache
