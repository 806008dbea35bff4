"""Prints the string literals that Python itself finds in each file of its standard library."""

import ast
import json
import sysconfig
import warnings
from pathlib import Path


def strings(node):
    if isinstance(node, ast.Constant) and isinstance(node.value, str):
        yield node.value
    elif isinstance(node, ast.JoinedStr):
        fields = [part for part in node.values if isinstance(part, ast.FormattedValue)]
        if not fields:
            yield "".join(part.value for part in node.values)
        for field in fields:
            yield from strings(field.value)
    else:
        for child in ast.iter_child_nodes(node):
            yield from strings(child)


warnings.simplefilter("ignore")
found = {}
for path in sorted(Path(sysconfig.get_path("stdlib")).rglob("*.py")):
    if "site-packages" not in path.parts:
        try:
            found[str(path)] = list(strings(ast.parse(path.read_bytes())))
        except (SyntaxError, ValueError):
            pass  # the library's own tests hold files that are wrong on purpose
print(json.dumps(found))
