from pathlib import Path

from PySide6 import QtCore, QtGui, QtWidgets  # or PyQt6

import embedded_images as images

app = QtWidgets.QApplication([])
app.setStyle("Fusion")
window = QtWidgets.QMainWindow()
window.setWindowTitle("Notes")
text = QtWidgets.QPlainTextEdit()
window.setCentralWidget(text)
toolbar = window.addToolBar("Tools")
toolbar.setIconSize(QtCore.QSize(20, 20))
toolbar.setMovable(False)


def open_note() -> None:
    if path := QtWidgets.QFileDialog.getOpenFileName(window)[0]:
        text.setPlainText(Path(path).read_text("utf-8"))


def save_note() -> None:
    if path := QtWidgets.QFileDialog.getSaveFileName(window)[0]:
        Path(path).write_text(text.toPlainText(), "utf-8")


def show_theme(is_dark: bool) -> None:
    # The icons take the palette's text colour.
    app.setPalette(QtGui.QPalette(QtGui.QColor("#2b2d31" if is_dark else "#f0f0f2")))


toolbar.addAction(images.get_icon("lucide:folder-open"), "Open", open_note)
toolbar.addAction(images.get_icon("lucide:save"), "Save", save_note)
toolbar.addAction(images.get_icon("lucide:undo-2"), "Undo", text.undo)
toolbar.addAction(images.get_icon("lucide:trash"), "Clear", text.clear)
gap = QtWidgets.QWidget()
gap.setSizePolicy(QtWidgets.QSizePolicy.Policy.Expanding, QtWidgets.QSizePolicy.Policy.Fixed)
toolbar.addWidget(gap)
dark = toolbar.addAction(images.get_icon("lucide:sun-moon"), "Dark mode")
dark.setCheckable(True)
dark.toggled.connect(show_theme)
show_theme(False)

images.set_window_icon(app, "notes.ico")
window.resize(400, 190)
window.show()
app.exec()
