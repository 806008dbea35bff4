"""The window that running this file opens."""

from __future__ import annotations

from typing import Any

from .extensions import _EXTENSIONS
from .images import Images
from .imports import _imported


class _Gallery:
    """A searchable grid that loads only the images in view."""

    WIDTH, HEIGHT, PICTURE = 136, 148, 80

    def __init__(self, source: Images[Any, Any, Any, Any, Any, Any, Any, Any]) -> None:
        tk = _imported("tkinter")
        ttk = _imported("tkinter.ttk")
        self.source = source
        self.images = [(name, theme) for theme in source.themes() for name in source.names(theme)]
        self.images.sort(key=lambda image: (image[0], image[1] != "default"))
        self.root = tk.Tk()
        title = (source.catalog.module["__doc__"] or source.__module__).partition(": ")[0]
        self.root.title(f"{title}: {len(self.images)} images")
        self.search = tk.StringVar(self.root)

        top = ttk.Frame(self.root, padding=8)
        top.pack(fill="x")
        ttk.Label(top, text="Search").pack(side="left", padx=(0, 8))
        entry = ttk.Entry(top, textvariable=self.search)
        entry.pack(fill="x")
        entry.focus_set()
        self.canvas = tk.Canvas(
            self.root, width=7 * self.WIDTH, height=4 * self.HEIGHT, background="white",
            highlightthickness=0, yscrollincrement=self.HEIGHT // 2,
        )
        bar = ttk.Scrollbar(self.root, command=self.scroll)
        bar.pack(side="right", fill="y")
        self.canvas.pack(fill="both", expand=True)
        self.canvas.configure(yscrollcommand=bar.set)

        self.search.trace_add("write", lambda *_: self.scroll("moveto", 0))
        self.canvas.bind("<Configure>", lambda _: self.show())
        for event in ("<MouseWheel>", "<Button-4>", "<Button-5>"):
            self.root.bind(event, self.wheel)

    def wheel(self, event: Any) -> None:
        self.scroll("scroll", -1 if event.num == 4 or event.delta > 0 else 1, "units")

    def scroll(self, *how: Any) -> None:
        self.canvas.yview(*how)
        self.show()

    def show(self) -> None:
        canvas, wanted = self.canvas, self.search.get().lower()
        images = [image for image in self.images if wanted in " ".join(image).lower()]
        columns = max(1, canvas.winfo_width() // self.WIDTH)
        height = max(canvas.winfo_height(), -(-len(images) // columns) * self.HEIGHT)
        canvas.configure(scrollregion=(0, 0, 0, height))
        canvas.delete("all")
        first = max(0, int(canvas.canvasy(0)) // self.HEIGHT) * columns
        count = (canvas.winfo_height() // self.HEIGHT + 2) * columns
        for index, (name, theme) in enumerate(images[first : first + count], first):
            row, column = divmod(index, columns)
            self.cell(name, theme, (column + 0.5) * self.WIDTH, row * self.HEIGHT + 52)

    def cell(self, name: str, theme: str, x: float, y: float) -> None:
        canvas, half = self.canvas, self.PICTURE / 2 + 4
        background = "#2b2d31" if theme == "dark" else "#f1f2f4"
        canvas.create_rectangle(x - half, y - half, x + half, y + half, fill=background, width=0)
        try:
            canvas.create_image(x, y, image=self.thumbnail(name, theme))
        except ImportError:
            canvas.create_text(x, y, text="needs\nPillow", fill="#8a8f98", justify="center")
        label = name if len(name) <= 36 else name[:16] + "\u2026" + name[-19:]
        if len(label) > 20:
            ends = [end for end in range(len(label) - 20, 21) if label[end - 1] in "/_- "]
            end = max(ends, default=len(label) // 2)
            label = f"{label[:end]}\n{label[end:]}"
        canvas.create_text(
            x, y + half + 4, text=label if theme == "default" else f"{label}\n({theme})",
            anchor="n", justify="center", width=self.WIDTH - 8, fill="#33363b", font=("", -11),
        )

    def thumbnail(self, name: str, theme: str) -> Any:
        size = self.source.catalog.find(name, theme)[0].size
        excess = max(1, max(size) / self.PICTURE)
        sides = [max(1, int(side / excess)) for side in size]
        return self.source.get_image(name, "tkinter", sides, theme)


_EXTENSIONS.gallery = _Gallery
