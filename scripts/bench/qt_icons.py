"""Qt's renderer on a folder of SVGs: qt_icons.py FOLDER.

Each is drawn at 24 and 48 pixels and encoded as PNG, in memory. No module is written.
"""

import sys
from pathlib import Path

# Debian's PyQt5 is not in the environment that checks types.
from PyQt5 import QtCore, QtGui, QtSvg  # type: ignore[import-not-found, unused-ignore]

SIDES = (24, 48)


def png_lengths(path: Path) -> list[int]:
    drawing = QtSvg.QSvgRenderer(str(path))
    if not drawing.isValid():
        sys.exit(f"Qt cannot read {path}")
    lengths = []
    for side in SIDES:
        picture = QtGui.QImage(side, side, QtGui.QImage.Format_ARGB32)
        picture.fill(0)
        with QtGui.QPainter(picture) as painter:
            drawing.render(painter)
        png = QtCore.QBuffer()
        picture.save(png, "PNG")
        lengths.append(png.size())
    return lengths


application = QtGui.QGuiApplication(["qt_icons", "-platform", "offscreen"])
print(sum(sum(png_lengths(path)) for path in Path(sys.argv[1]).iterdir()))
