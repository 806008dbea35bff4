"""The code that only some modules have."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any, Callable, Iterator

if TYPE_CHECKING:
    from .binding import _IconBinding
    from .catalog import Catalog
    from .colors import _WidgetColors
    from .hints import _Color, _Name
    from .icon import _Icon
    from .images import Images
    from .index import _File
    from .pixels import _Pixels
    from .toolkit import _Toolkit


class _Extensions:
    """Each is set by the part that has it. One without a default is only read where a row or a
    function needs it, and the generator has then included its part.
    """

    # By a file's format.
    frame_readers: dict[str, Callable[[_Toolkit, _File], Iterator[tuple[Any, int]]]] = {}
    pixel_readers: dict[str, Callable[[bytes], _Pixels]] = {}

    play: Callable[[_IconBinding, _Icon], None] | None = None
    frame_files: Callable[[_Toolkit, list[_File]], list[tuple[list[_File], int]]]
    spin_frames: Callable[[list[_File]], list[tuple[list[_File], int]]]
    repaint_spin: Callable[[_File, Callable[[_File], bytes]], bytes] | None = None
    enlarge: Callable[[_File, _File], str]
    other_files: Callable[[Catalog], dict[str, _File]]
    load_font: Callable[[str, _File, str, str], str]
    write_folder: Callable[[Catalog, _Name, str | None], str] | None = None

    fix_tk_alpha: Callable[[bytes, Any], bytes] | None = None
    is_slow_in_tk: Callable[[_File], bool] | None = None
    qt_drawn_colors: Callable[[Any, str, bool, Any], _WidgetColors | None] | None = None
    qt_svg: Callable[[Any, Any, list[_File]], Any] | None = None
    register_in_qt: Callable[[Catalog, str, str, _Color], None]

    original_table: Callable[[Catalog, bool], dict[str, dict[str, str]]]
    gallery: Callable[[Images[Any, Any, Any, Any, Any, Any, Any, Any]], Any] | None = None


_EXTENSIONS = _Extensions()
