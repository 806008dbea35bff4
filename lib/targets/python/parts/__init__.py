"""The code of every generated Python module, which ../join.ts joins into one file.

Of each part it keeps what follows the imports, so all parts share one namespace. It leaves out the
notes, which are for us: comments on lines of their own, and the docstrings of private code.

A module is imported at the start of a user's program, so a part builds nothing until it is used,
and imports a slow module inside the function that needs it. What comes from `typing` serves
annotations alone.
"""
