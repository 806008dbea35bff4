"""What two modules hold: compare.py FOLDER OURS BASELINE, with both modules on the path.

Prints JSON: the bytes of their images, and for each JPEG the PSNR of both against its source.
"""

from __future__ import annotations

import importlib
import json
import math
import sys
from base64 import b64decode
from io import BytesIO

from PIL import Image, ImageChops, ImageStat


def psnr(source: str, stored: bytes) -> float | None:
    a, b = Image.open(source).convert("RGB"), Image.open(BytesIO(stored)).convert("RGB")
    error = sum(rms**2 for rms in ImageStat.Stat(ImageChops.difference(a, b)).rms) / 3
    return 10 * math.log10(255**2 / error) if error else None


folder = sys.argv[1]
ours, baseline = map(importlib.import_module, sys.argv[2:])
pairs = {name: (ours.get_bytes(name), b64decode(text)) for name, text in baseline.images.items()}
photos = [name for name in pairs if name.endswith(".jpg")]
json.dump(
    {
        "bytes": [sum(map(len, stored)) for stored in zip(*pairs.values())],
        "psnr": [[psnr(f"{folder}/{name}", each) for each in pairs[name]] for name in photos],
    },
    sys.stdout,
)
