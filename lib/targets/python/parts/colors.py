"""The colours around an icon."""

from __future__ import annotations

from .hints import _Levels

_LIGHT_INK, _DARK_INK = (240, 240, 240, 255), (28, 28, 28, 255)

# Whose colours they are. set_theme() beats the first, and get_icon()'s theme the second too.
_OF_PROGRAM, _OF_WIDGET, _OF_SELECTION = range(3)


class _WidgetColors:
    """The ink and the darkness of a widget or of the program, from its text and its background."""

    def __init__(
        self,
        text: _Levels | None = None,
        background: _Levels | None = None,
        is_text_set: bool = False,
        has_widget: bool = False,
        rank: int = _OF_PROGRAM,
    ) -> None:
        self.has_text, self.has_widget, self.rank = text is not None, has_widget, rank
        self.is_dark: bool | None = None
        gap = _luma(text) - _luma(background) if text and background else 0
        # Black is what text is until somebody sets it, so it must stand out further to count.
        if text and abs(gap) >= (100 if max(text[:3]) < 48 else 32):
            self.is_dark = gap > 0
        elif text and (is_text_set or not background):  # a theme may draw another background
            self.is_dark = _is_light(text)
        elif background:
            text, self.is_dark = None, not _is_light(background)
        self.text = text and (*text, 255)[:4]
        self.key = tuple(vars(self).values())


def _colors_of_widget(colors: list[_Levels], usual: list[_Levels]) -> _WidgetColors:
    """Both are text and background. A widget that only shows the palette ranks as the program."""
    is_text_set = colors[0] != usual[0]
    is_own = is_text_set or _is_light(colors[1]) != _is_light(usual[1])
    rank = _OF_WIDGET if is_own else _OF_PROGRAM
    return _WidgetColors(colors[0], colors[1], is_text_set, True, rank)


def _luma(color: _Levels) -> float:
    return 0.3 * color[0] + 0.59 * color[1] + 0.11 * color[2]


def _is_light(color: _Levels) -> bool:
    return _luma(color) >= 128


def _background_of(theme: str | None) -> str:
    return "dark" if "dark" in (theme or "") else "light" if "light" in (theme or "") else ""
