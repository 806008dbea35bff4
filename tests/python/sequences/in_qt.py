import itertools
import time

from probe import keep, middle, qt

from . import Holder

app, core, gui, widgets = keep[0], qt("QtCore"), qt("QtGui"), qt("QtWidgets")
window = widgets.QWidget()
layout = widgets.QGridLayout(window)
book, bar, tools = widgets.QTabWidget(), widgets.QTabBar(), widgets.QToolBar()
rows, tree, table = widgets.QListWidget(), widgets.QTreeWidget(), widgets.QTableWidget(0, 1)
view, model, menu = widgets.QTreeView(), gui.QStandardItemModel(), widgets.QMenu(window)
view.setModel(model)
for at, each in enumerate((book, bar, tools, rows, tree, table, view)):
    layout.addWidget(each, at // 4, at % 4)
window.show()
numbers = itertools.count()
DEFERRED_DELETE = 52


def settle(milliseconds=0):
    time.sleep(milliseconds / 1000)
    app.processEvents()
    app.sendPostedEvents(None, DEFERRED_DELETE)


def picture_of(icon):
    return None if icon.isNull() else middle(icon.pixmap(16))


def holder(made, delete, *column):
    picture = lambda: picture_of(made.icon(*column))  # noqa: E731
    return Holder(made, picture, lambda: made.setIcon(*column, gui.QIcon()), delete)


def button():
    made = widgets.QPushButton(window)
    return holder(made, made.deleteLater)


def label():
    made = widgets.QLabel(window)

    def picture():
        return None if made.pixmap() is None or made.pixmap().isNull() else middle(made.pixmap())

    return Holder(made, picture, made.clear, made.deleteLater)


def action(owner):
    made = owner.addAction("action")
    return holder(made, made.deleteLater)


def tab(owner):
    text = f"tab {next(numbers)}"
    page = [widgets.QWidget()] if owner is book else []
    owner.insertTab(0, *page, text)
    index = lambda: [*map(owner.tabText, range(owner.count()))].index(text)  # noqa: E731
    return Holder(
        owner,
        lambda: picture_of(owner.tabIcon(index())),
        lambda: owner.setTabIcon(index(), gui.QIcon()),
        lambda: [owner.removeTab(index()), *(each.deleteLater() for each in page)],
        index,
    )


def list_row():
    rows.insertItem(0, "row")  # Qt makes this item, so Python cannot know when it is deleted
    made = rows.item(0)
    return holder(made, lambda: rows.model().removeRow(rows.row(made)))


def tree_row():
    made = widgets.QTreeWidgetItem(tree, ["row"])
    return holder(made, lambda: tree.takeTopLevelItem(tree.indexOfTopLevelItem(made)), 0)


def cell():
    made = widgets.QTableWidgetItem("cell")
    table.insertRow(0)
    table.setItem(0, 0, made)
    return holder(made, lambda: table.removeRow(made.row()))


def standard_item():
    made = gui.QStandardItem("row")
    model.insertRow(0, [made])
    return holder(made, lambda: model.removeRow(made.row()))


KINDS = [button, label, lambda: action(tools), lambda: action(menu), list_row, tree_row, cell]
KINDS += [standard_item, lambda: tab(book), lambda: tab(bar)]
