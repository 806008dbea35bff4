"""What the tests of Qt's resources run in a binding, whose name is the first argument."""

import hashlib
import importlib
import json
import sys

BINDING = sys.argv[1]


def qt(part="Core"):
    return importlib.import_module(f"{BINDING}.Qt{part}")


def report(value):
    print(json.dumps(value))


def read(path):
    file = qt().QFile(path)
    return file.readAll().data() if file.open(qt().QIODevice.OpenModeFlag.ReadOnly) else None


def digests(language="C", folder=":"):
    """Return the digest of every file by its path, but for Qt's own."""
    core = qt()
    core.QLocale.setDefault(core.QLocale(language))
    found = {}
    for name in core.QDir(folder + "/").entryList():
        path = f"{folder}/{name}"
        if path in (":/qt", ":/qt-project.org", ":/qpdf", ":/qgradient", ":/skins"):
            continue
        if core.QFileInfo(path).isDir():
            found.update(digests(language, path))
        elif read(path) is not None:
            found[path] = hashlib.sha1(read(path)).hexdigest()
    return found


def middle(pixmap):
    """Return the width of a pixmap, and the colour in its middle."""
    image = pixmap.toImage()
    return [image.width(), image.pixelColor(image.width() // 2, image.height() // 2).name()]


def load_form(path):
    if BINDING.startswith("PyQt"):
        return importlib.import_module(f"{BINDING}.uic").loadUi(path)
    return qt("UiTools").QUiLoader().load(path)
