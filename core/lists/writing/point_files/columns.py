"""Which of a table's columns hold its points' names, codes and heights, when the user has not said."""

from __future__ import annotations

import re
from collections.abc import Collection, Sequence

from ....reading import vocabulary as words
from ....reading.labels import has_word, label_of, words_of

# The best come first. T3 and T4 are GT's.
_CODE_NAMES = (
    r"(?:point |feature |punkti ?|piste(?:en)? ?|laji|kohde)?(?:code|kood|koodi|kod|код)|t 3",
    r"desc|description|remark|note|kirjeldus|kuvaus|selite|beskrivning|описание",
)
_POINT_NAMES = (
    r"(?:(?:point|pt|punkti?|piste(?:en)?) ?)?(?:name|nimi|namn|nr|nro|no|num|number|numero|nummer|tunnus)|t 4"
    r"|point|pt|punkt|piste|имя|номер|пункт|точка",
    r"(?:(?:point|pt|punkti?|piste(?:en)?) ?)?id",
)
_ROW_NUMBERS = ("fid", "ogc_fid", "objectid", "gid")
_CONVERTED_HEIGHT = "new_height"


def _named(names: Sequence[str], patterns: Sequence[str], among: Collection[int]) -> int | None:
    spelled = {index: " ".join(words_of(names[index])) for index in among}
    return next((index for pattern in patterns for index in among if re.fullmatch(pattern, spelled[index])), None)


def guess_code(names: Sequence[str], among: Collection[int]) -> int | None:
    return _named(names, _CODE_NAMES, among)


def guess_name(names: Sequence[str], columns: Sequence[Sequence[str]], among: Collection[int]) -> int | None:
    """A field that is called so. Or else the first field, as in a list without a header, if it looks like names."""
    own = [index for index in among if names[index].casefold() not in _ROW_NUMBERS]
    if (index := _named(names, _POINT_NAMES, own)) is not None:
        return index
    likely = [index for index in own if label_of(names[index]).role == words.ID]
    likely += [index for index in own[:1] if label_of(names[index]).role is None]
    return next((index for index in likely if _are_like_names(columns[index])), None)


def _are_like_names(cells: Sequence[str]) -> bool:
    are_measures = any(re.fullmatch(r"-?[\d ]{6,}|-?[\d ]+[.,]\d{2,}", cell) for cell in cells[:20])
    return not are_measures and 2 * len(set(cells) - {""}) > len(cells)


def guess_height(names: Sequence[str]) -> int | None:
    """Never a precision or a tree's height. In a converted list, the other heights are in the old system."""
    if _CONVERTED_HEIGHT in names:
        return names.index(_CONVERTED_HEIGHT)
    has_trees = any(has_word(words.OF_TREES, words_of(name)) for name in names)
    labels = {
        index: label
        for index, label in enumerate(map(label_of, names))
        if label.role == words.HEIGHT and words.OF_THE_GROUND.issuperset(label.rest)
        if not (has_trees and label.is_size and not label.height_system)
    }
    best_first = sorted(labels, key=lambda at: (labels[at].height_system == "ellipsoidal", labels[at].is_size))
    return next(iter(best_first), None)
