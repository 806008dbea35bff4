"""Running this file."""

from __future__ import annotations

from .gallery import _Gallery

if __name__ == "__main__":
    _Gallery().root.mainloop()
