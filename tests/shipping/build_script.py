"""Uses generate() and build() as a build script would. wheel_test.ts runs it with the wheel."""

import os
import pathlib
import tempfile
import unittest

import gui_image_studio as studio
from PIL import Image


class BuildScript(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.addCleanup(os.chdir, os.getcwd())
        os.chdir(folder.name)
        self.icons = pathlib.Path("-my ícons")
        self.icons.mkdir()
        for name in ("save.png", "dark_save.png", "blue_open.png", "draft.bmp"):
            Image.new("RGB", (40, 40), "red").save(self.icons / name)

    def test_options_reach_the_command(self):
        options = dict(exclude=["*.bmp", "x"], max_size=(20, 10), prefix="--", framework="pil")
        result = studio.generate(self.icons, "small.py", **options)
        self.assertEqual(result.output, pathlib.Path("small.py"))
        self.assertEqual((result.changed, result.images), (True, 3))
        self.assertEqual(result.themes, ["dark", "default"])
        self.assertEqual(result.module_bytes, result.output.stat().st_size)
        module = {"__name__": "small"}
        exec(result.output.read_text("utf-8"), module)
        self.assertEqual(module["get_image"]("--save.png").size, (10, 10))
        self.assertFalse(studio.generate(self.icons, "small.py", **options).changed)

    def test_no_themes_and_force(self):
        pathlib.Path("mine.py").write_text("print('my own work')")
        with self.assertRaisesRegex(studio.StudioError, "mine.py"):
            studio.generate(self.icons, "mine.py")
        result = studio.generate(self.icons, "mine.py", force=True, themes=[])
        self.assertEqual((result.themes, result.images), (["default"], 4))

    def test_used_in(self):
        code = pathlib.Path("my code")
        code.mkdir()
        (code / "app.py").write_text('get_image("save.png"), get_image("lucide:house")')
        result = studio.generate(self.icons, used_in=[code], keep=["draft*"], sizes=(16, 24))
        self.assertEqual((result.images, result.left_out), (4, 1))
        self.assertEqual(studio.generate(used_in="my code/app.py", output="stock.py").images, 1)

    def test_check(self):
        studio.generate(self.icons)
        self.assertIs(studio.generate(self.icons, check=True).changed, False)
        (self.icons / "dark_save.png").unlink()
        with self.assertRaises(studio.OutOfDateError) as raised:
            studio.generate(self.icons, check=True)
        self.assertIn(("embedded_images.py", "removed: save.png (dark)"), raised.exception.problems)

    def test_failures_name_their_files(self):
        for name in ("a.png", "b.png"):
            (self.icons / name).write_text("no image")
        with self.assertRaisesRegex(studio.StudioError, r"(?s)2 images.*a\.png.*b\.png") as raised:
            studio.generate(self.icons)
        paths = [pathlib.Path(problem.path) for problem in raised.exception.problems]
        self.assertEqual(paths, [self.icons / "a.png", self.icons / "b.png"])
        with self.assertWarnsRegex(studio.StudioWarning, "left out") as warned:
            self.assertEqual(len(studio.generate(self.icons, skip_invalid=True).warnings), 2)
        self.assertEqual(warned.filename, __file__)
        with self.assertRaisesRegex(studio.OptionError, "quality"):
            studio.generate(self.icons, quality=0)
        with self.assertRaisesRegex(studio.StudioError, "^missing: [^\n]*$"):
            studio.generate("missing")

    def test_build(self):
        entries = f"[{{folder: '{self.icons}', output: a.py}}, {{folder: more, output: b.py}}]"
        pathlib.Path("gui-image-studio.yml").write_text(f"resources: {entries}", "utf-8")
        with self.assertRaisesRegex(studio.StudioError, r"(?s)cannot build \S*b\.py.*more"):
            studio.build()
        self.assertTrue(os.path.exists("a.py"))
        studio.create_sample_images("more")
        with self.assertRaisesRegex(studio.OutOfDateError, r"out of date: \S*b\.py"):
            studio.build(check=True)
        results = [(each.output.name, each.changed, each.images) for each in studio.build()]
        self.assertEqual(results, [("a.py", False, 4), ("b.py", True, 15)])

    def test_the_originals_way(self):
        (self.icons / "bad.png").write_text("no image")
        with self.assertWarns(studio.StudioWarning):
            studio.embed_images_from_folder(str(self.icons))
        image = studio.get_image("open.png", "pil", theme="blue")
        self.assertEqual(image.getpixel((31, 31)), (255, 0, 0, 255))
        import embedded_images

        self.assertEqual(sorted(embedded_images.embedded_images), ["blue", "dark", "default"])


if __name__ == "__main__":
    import sys

    sys.path.insert(0, "")
    unittest.main(buffer=True)
