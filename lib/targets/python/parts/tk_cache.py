"""Keeping Tk's images alive."""

from __future__ import annotations

import itertools
from typing import Any, Callable, Iterator

from .tk_icon import _TkIcon

# Tk 8.6 cannot list its styles, so this notes each image that is given to one.
_WATCH_STYLES = r"""
if {![info exists ::gui_image_studio_styled]} {
    array set ::gui_image_studio_styled {}
    trace add execution ::ttk::style enter {apply {{call operation} {
        foreach name [regexp -all -inline {pyimage\d+} $call] {
            set ::gui_image_studio_styled($name) 1
        }
    }}}
}
"""


class _TkEntry:
    def __init__(self, frames: list[tuple[Any, int]], icon: _TkIcon | None) -> None:
        self.frames, self.icon, self.last_use = frames, icon, 0
        self.pixels: int = len(frames) * frames[0][0].width() * frames[0][0].height()


class _TkCache:
    """Keeps one root's images alive, because Tk blanks an image when Python lets go of it.

    Of those that no widget shows, only the most recent are kept. There is no lock, as a thread that
    held one while it waits for Tk would block the main loop; each change is one step of a dict.
    """

    SPARE_IMAGES = 256
    SPARE_PIXELS = 16_000_000

    def __init__(self, tcl: Any) -> None:
        self.tcl = tcl
        self.entries: dict[object, _TkEntry] = {}
        self.clock = itertools.count()
        self.growth = 0.0
        tcl.eval(_WATCH_STYLES)

    def get(
        self, key: object, make: Callable[[], list[tuple[Any, int]]], icon: _TkIcon | None = None
    ) -> list[tuple[Any, int]]:
        entry = self.entries.get(key)
        if entry is None:
            if self.growth > 0.25:
                self.sweep()
            entry = _TkEntry(make(), icon)
            self.growth += self.weight(entry)
        entry.last_use = next(self.clock)
        return self.entries.setdefault(key, entry).frames

    def icon(self, key: object, icon: _TkIcon, root: Any) -> Any:
        """Return the image of the icon that has this key, which is the given one if it is new."""
        entry = self.entries.get(key)
        icon = entry.icon if entry and entry.icon else icon
        icon.update(root)
        return self.get(key, lambda: [(icon.photo, 0)], icon)[0][0]

    def update_icons(self, root: Any) -> None:
        for entry in self.entries.copy().values():
            if entry.icon:
                entry.icon.update(root)

    def weight(self, entry: _TkEntry) -> float:
        """Return the share of the allowance for spare images that an entry takes."""
        return max(1 / self.SPARE_IMAGES, entry.pixels / self.SPARE_PIXELS)

    def sweep(self) -> None:
        self.growth, start = 0.0, next(self.clock)
        styled = self.tcl.splitlist(self.tcl.call("array", "names", "::gui_image_studio_styled"))
        named = {*map(str, styled), *self.named_images(".")}
        allowance, spare = 1.0, 0
        for key, entry in sorted(self.entries.copy().items(), key=lambda item: -item[1].last_use):
            images = [str(image) for image, _ in entry.frames]
            if any(name in named or self.tcl.call("image", "inuse", name) for name in images):
                continue
            # A few stay whatever their size: they may be on their way to a widget.
            if allowance <= 0 and spare >= 8 and entry.last_use < start:
                self.entries.pop(key, None)
            allowance, spare = allowance - self.weight(entry), spare + 1

    def named_images(self, widget: str) -> Iterator[str]:
        """Yield the images of tabs, headings and tags, which Tk does not count as in use."""
        tcl = self.tcl
        kind = str(tcl.call("winfo", "class", widget))
        queries: list[tuple[object, ...]] = []
        if kind == "TNotebook":
            queries += [(widget, "tab", tab) for tab in tcl.splitlist(tcl.call(widget, "tabs"))]
        if kind == "Treeview":
            columns = ["#0", *tcl.splitlist(tcl.call(widget, "cget", "-columns"))]
            tags = tcl.splitlist(tcl.call(widget, "tag", "names"))
            queries += [(widget, "heading", column) for column in columns]
            queries += [(widget, "tag", "configure", tag) for tag in tags]
        for query in queries:
            yield from map(str, tcl.splitlist(tcl.call(*query, "-image")))
        for child in tcl.splitlist(tcl.call("winfo", "children", widget)):
            yield from self.named_images(str(child))


def _tk_cache(root: Any) -> _TkCache:
    """The root holds its cache, which so outlives a reload of this module."""
    key = f"_images_of_{__name__}"
    cache: _TkCache = vars(root).get(key) or vars(root).setdefault(key, _TkCache(root.tk))
    return cache
