import itertools
import time

import wx
from probe import middle

from . import Holder

frame, menus, menu = wx.Frame(None), wx.MenuBar(), wx.Menu()
menus.Append(menu, "Menu")
frame.SetMenuBar(menus)
bar, loop = frame.CreateToolBar(), wx.GUIEventLoop()
activator = wx.EventLoopActivator(loop)
BLANK = wx.Bitmap(wx.Image(16, 16))


def settle(milliseconds=0):
    time.sleep(milliseconds / 1000)
    loop.Yield()


def picture_of(bitmap):
    return middle(bitmap) if bitmap.IsOk() and middle(bitmap) != middle(BLANK) else None


def free_id(find):
    """The ID of a deleted item is used again, as when a program fills a menu anew."""
    return next(number for number in itertools.count(100) if find(number) is None)


def widget(kind):
    made = kind(frame)
    picture = lambda: picture_of(made.GetBitmap())  # noqa: E731
    return Holder(made, picture, lambda: made.SetBitmap(BLANK), made.Destroy)


def tool():
    number = free_id(bar.FindById)
    made = bar.InsertTool(0, number, "tool", BLANK)
    bar.Realize()
    picture = lambda: picture_of(made.GetNormalBitmap())  # noqa: E731
    clear = lambda: bar.SetToolNormalBitmap(number, BLANK)  # noqa: E731
    return Holder(made, picture, clear, lambda: bar.DeleteTool(number))


def loose_item():
    """It gets its first icon before it goes into the menu, as Windows needs."""
    number = free_id(menu.FindItemById)
    made = wx.MenuItem(id=number, text="item")

    def picture():
        return picture_of(made.GetBitmap())

    def insert():
        if menu.FindItemById(number) is None:
            menu.Insert(0, made)

    clear, delete = lambda: made.SetBitmap(BLANK), lambda: menu.Delete(number)
    return Holder(made, picture, clear, delete, after=insert)


def item(owner, kind=wx.ITEM_NORMAL):
    number = free_id(owner.FindItemById)
    made = owner.Insert(0, number, "item", kind=kind)
    picture = lambda: picture_of(made.GetBitmap())  # noqa: E731
    delete = lambda: owner.Delete(number) if owner is menu else owner.Destroy()  # noqa: E731
    return Holder(made, picture, lambda: made.SetBitmap(BLANK), delete)


KINDS = [lambda: widget(wx.Button), lambda: widget(wx.StaticBitmap), tool, lambda: item(menu)]
KINDS += [lambda: item(menu, wx.ITEM_CHECK), lambda: item(wx.Menu()), loose_item]
