"""What can be checked here of Qt 6, Python 3.9 and Windows."""

import ast
import enum
import importlib
import re

from support import ROOT

SOURCES = [
    ROOT / "plugin.py",
    *(path for folder in ("core", "processing", "ui") for path in (ROOT / folder).rglob("*.py")),
]
TREES = {path: ast.parse(path.read_bytes(), feature_version=(3, 9)) for path in SOURCES}
GONE_IN_QT6 = r"\.exec_\(|\bQRegExp\b|\bQDesktopWidget\b|\bQVariant\.[A-Z]|fontMetrics\(\)\.width\(|\bQTextCodec\b"


def nodes(kind):
    return [(path, node) for path, tree in TREES.items() for node in ast.walk(tree) if isinstance(node, kind)]


def unscoped_enums(tree):
    """Qt 6 has `Qt.AlignmentFlag.AlignLeft`, and no longer `Qt.AlignLeft`."""
    imports = [
        node for node in ast.walk(tree) if isinstance(node, ast.ImportFrom) and (node.module or "").startswith("qgis")
    ]
    classes = {
        name.name: getattr(importlib.import_module(node.module), name.name, None)
        for node in imports
        for name in node.names
    }
    found = []
    for node in ast.walk(tree):
        if isinstance(node, ast.Attribute) and getattr(node.value, "id", None) in classes:
            value = getattr(classes[node.value.id], node.attr, None)
            if isinstance(value, (int, enum.Enum)) and type(value) is not int:
                found.append(f"{node.value.id}.{node.attr}")
    return found


def test_every_enum_is_scoped():
    assert unscoped_enums(ast.parse("from qgis.PyQt.QtCore import Qt\nQt.AlignLeft, Qt.Key.Key_A")) == ["Qt.AlignLeft"]
    assert {path.name: found for path, tree in TREES.items() if (found := unscoped_enums(tree))} == {}


def test_nothing_that_qt_6_dropped():
    assert [path.name for path in SOURCES if re.search(GONE_IN_QT6, path.read_text(encoding="utf-8"))] == []


def test_no_text_file_depends_on_the_locale():
    def is_locale_bound(call):
        name, keywords = getattr(call.func, "attr", getattr(call.func, "id", "")), {word.arg for word in call.keywords}
        mode = getattr(call.args[0], "value", None) if call.args else "r"
        opens_text = name == "open" and mode in ("r", "w", "a")
        return (opens_text or name in ("read_text", "write_text")) and "encoding" not in keywords

    assert is_locale_bound(ast.parse("path.open('w')").body[0].value)
    assert [(path.name, call.lineno) for path, call in nodes(ast.Call) if is_locale_bound(call)] == []


def test_no_linux_paths():
    texts = [(path.name, node.value) for path, node in nodes(ast.Constant) if isinstance(node.value, str)]
    assert [found for found in texts if re.match(r"/(tmp|usr|home|var|etc)\b|~/", found[1])] == []
