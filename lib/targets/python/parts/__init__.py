"""The code of every generated Python module, which ../join.ts joins into one file.

Of each part it keeps what follows the imports, so all parts share one namespace. A module is
imported at the start of a user's program, so a part builds nothing until it is used, and imports a
slow module inside the function that needs it. What comes from `typing` serves annotations alone.
"""
