"""A program written against the Python package of version 2.1. It prints all that it gets."""

import json
import warnings
from pathlib import Path

import gui_image_studio as studio


def facts(result):
    assert isinstance(result, studio.ModuleResult) and isinstance(result.output, Path)
    assert result.module_bytes > result.source_bytes > 0 and isinstance(result.advice, list)
    paths = [Path(path).name for path, _ in result.warnings]
    name = result.output.name
    return [name, result.changed, result.images, result.themes, paths, result.left_out]


def failure(call):
    try:
        call()
    except studio.StudioError as error:
        return [type(error).__name__, len(error.problems)]


def look(image):
    return [image.size, image.getpixel((image.width // 2, image.height // 2))]


Path("app.py").write_text('import used\nused.get_icon("save"), used.get_icon("lucide:x")\n')
Path("broken").mkdir()
Path("broken/a.png").write_text("")
Path("broken/b.png").write_bytes(Path("icons/save.png").read_bytes())
with warnings.catch_warnings(record=True) as caught:
    warnings.simplefilter("always")
    skipped = studio.generate("broken", "skipped.py", skip_invalid=True)
options = dict(themes=["dark"], exclude=["*.gif"], max_size=(64, 64), sizes=[16], framework="qt")
results = {
    "generate": [
        facts(studio.generate("icons", "embedded_images.py")),
        facts(studio.generate(Path("icons"), "embedded_images.py", check=True)),
        facts(studio.generate("icons", "art/", slim=True, stub=True, **options)),
        facts(studio.generate("icons", "used.py", used_in="app.py", keep=["logo*"])),
        facts(skipped),
        [each.category is studio.StudioWarning for each in caught],
    ],
    "build": [facts(each) for each in studio.build("build.yml", force=True)],
    "errors": [
        failure(lambda: studio.generate("broken", "a.py")),
        failure(lambda: studio.generate("icons", "a.py", quality=0)),
        failure(lambda: studio.generate("icons", "used.py", check=True)),
        failure(lambda: studio.generate("icons", "app.py")),
    ],
    "get_image": [
        look(studio.get_image("save.png", "pil", theme="dark")),
        look(studio.get_image("circle.png", framework="pil", size=None, grayscale=True)),
        look(studio.get_image_from_config(studio.ImageConfig("logo.svg", "pil", (8, 4)))),
    ],
    "installed": ["tkinter" in studio.get_available_frameworks(), studio.check_dependencies()],
}
for key, value in results.items():
    print(key, json.dumps(value))
