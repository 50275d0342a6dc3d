import ast
import runpy
from string import Formatter

import pytest

from gauss_lambert.core import InputError
from gauss_lambert.core.sheets import find_sheet
from gauss_lambert.processing.framework import translator
from support import ROOT, point_layer, refusal

SCRIPT = runpy.run_path(str(ROOT / "scripts" / "translations"))


def placeholders(text):
    return {name for _, name, _, _ in Formatter().parse(text) if name is not None}


@pytest.mark.parametrize("language", SCRIPT["LANGUAGES"])
def test_every_text_is_translated(language):
    texts, known = SCRIPT["source_texts"](), SCRIPT["translations"](language)
    assert [text for text in texts if not known.get(text)] == [], "run scripts/translations, and translate these"
    assert set(known) == set(texts)
    assert [text for text in texts if placeholders(text) != placeholders(known[text])] == []


def test_no_text_escapes_the_catalogue():
    """A call of tr fills in just its placeholders, and the log and the widgets get no bare sentence."""
    shows_text = {
        "info",
        "warn",
        "say",
        "fail",
        "setText",
        "setToolTip",
        "addRow",
        "paragraph",
        "heading",
        "QLabel",
        "QPushButton",
    }
    faults = []
    for path in (path for folder in ("core", "processing", "ui") for path in (ROOT / folder).rglob("*.py")):
        for call in (
            node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.Call) and node.args
        ):
            name, first = getattr(call.func, "attr", getattr(call.func, "id", "")), call.args[0]
            literal, given = getattr(first, "value", None), {word.arg for word in call.keywords}
            if name == "tr" and isinstance(literal, str):
                is_wrong = None not in given and given != placeholders(literal)
            elif name == "tr":
                is_wrong = isinstance(first, (ast.JoinedStr, ast.BinOp))
            else:
                is_wrong = name in shows_text and isinstance(literal, str) and any(map(str.isalpha, literal))
            faults += [f"{path.name}:{call.lineno}"] * is_wrong
    assert faults == []


@pytest.mark.parametrize("language", SCRIPT["LANGUAGES"])
def test_the_compiled_files_reach_core_and_the_algorithms(installed, provider, language):
    known = SCRIPT["translations"](language)
    try:
        assert translator.install(f"{language}_XX", installed / "i18n")
        assert [text for text in known if translator.language.tr(text) != known[text]] == []
        assert provider.algorithm("reproject").displayName() == known["Convert a layer to another system"]
        with pytest.raises(InputError, match=known["nothing can follow {start}"].format(start="590332B2")):
            find_sheet("590332B21")
        assert "has no CRS" not in refusal("reproject", INPUT=point_layer(None, (0, 0)), TARGET="YKJ")
    finally:
        translator.remove()


def test_a_plain_clone_speaks_english(tmp_path):
    assert not translator.install("et", tmp_path)
    assert translator.language.tr("Convert a layer to another system") == "Convert a layer to another system"
