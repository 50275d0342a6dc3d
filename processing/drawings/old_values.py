"""Old coordinates, heights and names of systems that a drawing states in words or holds as data. They are only told."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator
from functools import cache, partial

from ezdxf.tools.text import fast_plain_mtext, plain_text

from ...core import Transformation
from ...core.diagnosis.drawn_numbers import states_coordinate, states_height
from ...core.language import spaced, tr
from ...core.reading.system_names import split_heights, split_mentions
from ...core.systems.areas import Box
from ..framework.job import Job
from .contents import Contents
from .findings import counted
from .tags import Tags

_TEXT_CODES = {
    **dict.fromkeys(("TEXT", "ATTRIB", "ATTDEF", "DIMENSION"), (1,)),
    "MTEXT": (3, 1),
    **dict.fromkeys(("MULTILEADER", "MLEADER"), (302, 304)),
}
_DATA_CODES = 1000, 1010, 1020, 1040
_CONVERTED = "VPORT", "VIEW", "UCS", "LAYOUT", "GEODATA", "SPATIAL_FILTER"
_EXAMPLES, _EXAMPLE_LETTERS = 3, 40


def _texts(contents: Contents) -> Iterator[tuple[str, bool]]:
    """Each text, and whether it is a dimension's."""
    for entity in contents.everywhere():
        tags = entity[0]
        if codes := _TEXT_CODES.get(tags.kind):
            parts = [str(tags.values[at]) for at in tags.positions(codes)]
            text = ("" if tags.kind == "MTEXT" else " ").join(one for one in parts if not one.startswith("LEADER"))
            text = contents.file.readable(text)
            plain = plain_text(text) if codes == (1,) else str(fast_plain_mtext(text))
            yield " ".join(plain.split()), tags in contents.in_dimensions or tags.kind == "DIMENSION"


def _examples(texts: list[str]) -> dict[str, str]:
    shown = [f"'{text[:_EXAMPLE_LETTERS]}'" for text in list(dict.fromkeys(texts))[:_EXAMPLES]]
    return {"count": spaced(len(texts)), "examples": ", ".join(shown)}


def _names_old_system(text: str, operation: Transformation) -> bool:
    heights, rest = split_heights(text)
    if operation.height_steps and operation.height_steps[0].source in heights:
        return True
    return any(one.allows(operation.source) and not one.allows(operation.target) for one in split_mentions(rest)[0])


def _has_point_in(tags: Tags, box: Box) -> bool:
    for at in tags.positions(range(10, 19)):
        try:
            xy = tags.vector_at(at)[0]
        except ValueError:
            continue
        if abs(xy) > 2 and box.contains(xy.real, xy.imag):
            return True
    return False


def tell_of_old_values(job: Job, contents: Contents, operation: Transformation, box: Box) -> None:
    """``box`` is around the drawing, on the old map."""
    moves = not operation.source.has_grid_of(operation.target)
    coordinates, heights, names = [], [], []
    names_old_system = cache(partial(_names_old_system, operation=operation))
    for text, is_measured in _texts(contents):
        job.check_cancelled()
        if moves and states_coordinate(text, box):
            coordinates.append(text)
        elif operation.changes_heights and not is_measured and states_height(text):
            heights.append(text)
        if any(map(str.isalpha, text)) and names_old_system(text):
            names.append(text)
    if coordinates:
        text = tr(
            "Texts that look like old coordinates are not changed, {count} in all. For example: {examples}.",
            **_examples(coordinates),
        )
        job.warn(text)
    if heights:
        text = tr(
            "Texts that look like old heights are not changed, {count} in all. For example: {examples}.",
            **_examples(heights),
        )
        job.warn(text)
    if names:
        text = tr(
            "Texts that name the old system are not changed, {count} in all. For example: {examples}.",
            **_examples(names),
        )
        job.warn(text)
    if moves:
        _tell_of_data(job, contents, box)


def _tell_of_data(job: Job, contents: Contents, box: Box) -> None:
    holders = Counter(one.kind for one in contents.settings if one.kind not in _CONVERTED and _has_point_in(one, box))
    for tags, *_ in contents.everywhere():
        if tags.stop < len(tags.codes) and tags.kind != "VIEWPORT":
            # What is AutoCAD's own has been converted with its entity.
            parts = (one for one in tags.extended_data.split((1001,)) if one.text(1001) != "ACAD")
            values = (str(tags.values[at]) for part in parts for at in part.positions(_DATA_CODES))
            holders.update([tags.kind] if states_coordinate("; ".join(values), box) else [])
    if holders:
        text = tr(
            "Extended data and objects that seem to hold old coordinates are not changed, {count} in all: {kinds}. "
            "Check them in the program that made the drawing.",
            **counted(holders),
        )
        job.warn(text)
    if any(one.kind == "GEODATA" for one in contents.settings):
        job.warn(
            tr("The drawing's geographic location (GEODATA) still names the old system. Set it anew in a CAD program.")
        )
