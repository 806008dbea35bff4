"""`python -m gui_image_studio` is the command `gui-image-studio`, with the original's words too."""

from __future__ import annotations

import sys

from ._launcher import launch

_RENAMED = {"embed": "generate", "sample": "create-samples", "samples": "create-samples"}


def main(words: list[str]) -> None:
    if words in (["sample"], ["samples"]):
        from .sample_creator import create_sample_images

        create_sample_images()
    else:
        launch([_RENAMED.get(word, word) for word in words[:1]] + words[1:])


if __name__ == "__main__":
    main(sys.argv[1:])
