"""The report of the window's fit, and the file that it goes to."""

from __future__ import annotations

import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from qgis.PyQt.QtWidgets import QFileDialog, QWidget

from ...core.language import tr
from ...core.systems.own.definition import route_description
from ...processing.coordinates.control_points.fit_report import pipeline, report_page
from ...processing.framework.pages import Signature, save_page
from ..settings import FileSetting
from ..widgets.background import KeepGoing
from ..widgets.question import agrees
from .solution import Solution

_REPORT_FOLDER = FileSetting("report_folder")


class Subject(NamedTuple):
    """A fit, with what the window knows of its points."""

    solution: Solution
    inputs: Sequence[str]
    """Lines that say where they came from."""
    doubts: Sequence[str]
    """The reader's."""
    omissions: Sequence[str]
    """That ticked rows are incomplete."""


def ask_for_path(parent: QWidget, system_name: str) -> Path | None:
    kinds = {"PDF (*.pdf)": ".pdf", "HTML (*.html *.htm)": ".html"}
    start = Path(_REPORT_FOLDER.get() or Path.home()) / (re.sub(r"[^\w-]+", " ", system_name).strip() or tr("Report"))
    name, kind = QFileDialog.getSaveFileName(parent, tr("Report"), str(start), ";;".join(kinds))
    if not name:
        return None
    path = Path(name)
    _REPORT_FOLDER.set(str(path.parent))
    if path.suffix.lower() in (".pdf", ".html", ".htm"):
        return path
    # The file dialog has asked only about the name as it was typed.
    path = path.with_name(path.name + kinds.get(kind, ".pdf"))
    is_free = not path.exists() or agrees(parent, tr("{name} exists already. Replace it?", name=path.name))
    return path if is_free else None


def write_report(
    path: Path, subject: Subject, signature: Signature, unit: str, name: str, keep_going: KeepGoing
) -> Path:
    solution = subject.solution
    points, target, source = solution.problem
    title = tr("Fit to control points in {system}", system=target.title)
    page = report_page(
        solution.fit,
        points,
        target,
        source=source,
        route_description=route_description(source, target) if source else "",
        pipeline=None if source else pipeline(solution.fit, None),
        inputs=subject.inputs,
        notices=[*subject.doubts, *subject.omissions, *solution.misplaced, *solution.warnings],
        signature=signature,
        angle_unit=unit,
        left_out_errors=solution.left_out_errors,
        title=f"{name}: {title}" if name else title,
        keep_going=keep_going,
    )
    save_page(page, path, keep_going)
    return path
