"""The Python original's method: baseline.py FOLDER MODULE.

Pillow decodes every image and encodes it again, and the results are written as base64.
"""

import os
import sys
from base64 import b64encode
from io import BytesIO

from PIL import Image

folder, output = sys.argv[1:]
with open(output, "w", encoding="ascii") as module:
    print("images = {", file=module)
    for name in sorted(os.listdir(folder)):
        encoded = BytesIO()
        with Image.open(os.path.join(folder, name)) as picture:
            options = {"quality": 85} if picture.format == "JPEG" else {}
            picture.save(encoded, picture.format, **options)
        print(f"    {name!a}: '{b64encode(encoded.getvalue()).decode()}',", file=module)
    print("}", file=module)
