"""Converting all that a drawing holds: the model, then the blocks that it opens, and then the views."""

from __future__ import annotations

from pathlib import Path

import numpy as np

from ...core import GaussLambertError, InputError
from ...core.arrays import Array
from ...core.geodesy.drawn_shapes import AID, OWN
from ...core.language import tr
from ..crs.conversion import Conversion
from ..framework.job import Job
from .contents import Contents, Entity
from .drawing_site import Site
from .dxf_file import DxfFile, damaged
from .entities import MOVES, UNDERLAYS, move_entity
from .findings import Findings
from .mover import MODEL, Move, Mover, Space
from .old_values import tell_of_old_values
from .views import Views, set_extents, views_of

TOLERANCE_M = 0.001
_LEAST_HEIGHT = 1e-6
_ENTITIES_A_STEP = 1000
_MILLIMETRES, _METRES = 4, 6
Work = list[tuple[Entity, Space]]


def convert_drawing(job: Job, path: Path, draft: Path, flat: Conversion) -> Conversion:
    """``flat`` converts only positions. The answer has the change of heights too."""
    site = Site(job, flat)
    operation = site.conversion.operation
    with job.part(0, 0.3):
        file = DxfFile(path, job.progress)
    try:
        drawing = WholeDrawing(job, Contents(file, job.check_cancelled), site)
        drawing.convert()
    except GaussLambertError:
        raise
    except (ValueError, ArithmeticError) as error:
        raise damaged(path, error) from error
    drawing.found.tell(job, operation.changes_heights, site.scale)
    job.warn_of_points(site.conversion.cautions)
    tell_of_old_values(job, drawing.contents, operation, site.surroundings(drawing.found.old_corners))
    with job.part(0.8, 0.2):
        file.write(draft, job.progress)
    return site.conversion


class WholeDrawing:
    def __init__(self, job: Job, contents: Contents, site: Site) -> None:
        self._job, self.contents, self._site = job, contents, site
        operation = site.conversion.operation
        self._unit_m = operation.target.projection.unit_m
        self._mover = Mover(contents, move_entity, TOLERANCE_M / self._unit_m, operation.changes_heights)
        self.found = Findings()
        self._new_points: list[Array] = []

    def convert(self) -> None:
        job, mover, header = self._job, self._mover, self.contents.file.header
        work: Work = [(entity, MODEL) for entity in self.contents.model]
        with job.part(0.3, 0.2):
            points, starts = self._survey(work, move_entity)
        if not len(points):
            self._note_kinds(work)
            self.found.tell_of_others(job)
        self._site.settle(points, "$INSUNITS" in header and header["$INSUNITS"].whole(70) == _MILLIMETRES)
        self._site.conversion.report(job)
        with job.part(0.5, 0.3):
            self._move(work, move_entity, points, starts)
            while work := mover.opened:
                mover.opened = []
                self._move(work, move_entity, *self._survey(work, move_entity))
        if not self.found.moved:
            reasons = "; ".join(self.found.failed)
            raise InputError(tr("No part of the drawing can be converted: {reason}.", reason=reasons))
        views, work = Views(self._site.middle), [(view, MODEL) for view in views_of(self.contents)]
        with job.part(0.8, 0):
            self._move(work, views.move, *self._survey(work, views.move))
        low, high = np.min(self._new_points, axis=0), np.max(self._new_points, axis=0)
        mover.begin(MODEL, iter(()))
        set_extents(self.contents, ((complex(*low[:2]), float(low[2])), (complex(*high[:2]), float(high[2]))), mover)
        if self._site.unit_m != self._unit_m and "$INSUNITS" in header and (at := header["$INSUNITS"].find(70)):
            header["$INSUNITS"].values[at] = _METRES if self._unit_m == 1 else 0

    def _survey(self, work: Work, move: Move) -> tuple[Array, Array]:
        """The points that the entities ask for, and the index of each entity's first one."""
        mover, starts = self._mover, [0]
        del mover.asked[:]
        for index, (entity, space) in enumerate(work):
            if index % _ENTITIES_A_STEP == 0:
                self._job.progress(index, len(work))
            mover.begin(space)
            self._run(move, entity)
            starts.append(len(mover.asked) // 4)
        return np.array(mover.asked).reshape(-1, 4), np.array(starts)

    def _run(self, move: Move, entity: Entity) -> None:
        try:
            move(entity, self._mover)
        except (ValueError, ArithmeticError, RecursionError) as error:
            cause = tr(
                "{kind} {handle} lacks a number, or has one that can't be read.",
                kind=entity[0].kind,
                handle=entity[0].text(5),
            )
            raise damaged(self.contents.file.path, cause) from error

    def _move(self, work: Work, move: Move, points: Array, starts: Array) -> None:
        has_heights = _have_heights(work, points, starts)
        if move is move_entity:
            self._note_kinds(work)
        for first in range(0, len(work), _ENTITIES_A_STEP * 5):
            self._job.progress(first, len(work))
            part = slice(first, first + _ENTITIES_A_STEP * 5)
            bounds = starts[part.start : part.stop + 1]
            self._move_some(work[part], move, points[bounds[0] : bounds[-1]], bounds - bounds[0], has_heights[part])

    def _move_some(self, work: Work, move: Move, points: Array, starts: Array, has_heights: Array) -> None:
        if not len(points):
            return
        mover, found, is_model = self._mover, self.found, move is move_entity
        motions = self._site.motions(points, np.repeat(has_heights, np.diff(starts)))
        fails = np.isnan(motions.xy + motions.rise)
        failing, moving = _any_of_each(fails, starts), _any_of_each(~motions.stays, starts)
        answers = list(zip(*(part.tolist() for part in motions)))
        for index, ((entity, space), start, stop) in enumerate(zip(work, starts.tolist(), starts[1:].tolist())):
            kind = entity[0].kind
            if failing[index]:
                reason = self._site.why_not(points[start + fails[start:stop].argmax()], has_heights[index])
                found.failed[reason][kind] += 1
            elif moving[index]:
                mover.begin(space, iter(answers[start:stop]))
                self._run(move, entity)
                if (miss_m := mover.finish() * self._unit_m) > TOLERANCE_M:
                    found.missed[kind] += 1
                    found.worst_miss_m = max(found.worst_miss_m, miss_m)
                if mover.has_far_point:
                    found.far[kind] += 1
                if is_model and entity[0] not in self.contents.in_dimensions:
                    found.note_moved(kind, has_heights[index])
            elif stop > start and (is_model or kind == "VIEWPORT"):
                found.far[kind] += 1
        drawn = (points[:, 3] != AID) & ~np.repeat(failing, np.diff(starts))
        if is_model and drawn.any():
            new = np.column_stack([motions.xy.real, motions.xy.imag, points[:, 2] + motions.rise])[drawn]
            self._new_points += [new.min(axis=0), new.max(axis=0)]
            found.note_old_points(points[drawn & ~motions.stays])

    def _note_kinds(self, work: Work) -> None:
        for (tags, *_), _ in work:
            kind = tags.kind
            if kind not in MOVES:
                self.found.unknown[kind] += 1
            elif kind in UNDERLAYS:
                self.found.references[kind] += 1
            elif kind == "INSERT" and (block := self.contents.block_of(tags)) and block.is_external:
                self.found.references[self.contents.file.readable(block.tags.text(2))] += 1


def _any_of_each(marked: Array, starts: Array) -> Array:
    """For each entity, whether one of its points is marked."""
    counts: Array = np.diff(np.concatenate([[0], np.cumsum(marked)])[starts]) > 0
    return counts


def _have_heights(work: Work, points: Array, starts: Array) -> Array:
    """An entity that is all at 0 has none. But a face at 0 must stay joined to the other faces of its surface."""
    has_heights = _any_of_each((np.abs(points[:, 2]) > _LEAST_HEIGHT) & (points[:, 3] == OWN), starts)
    is_face = np.array([entity[0].kind == "3DFACE" for entity, _ in work], bool)
    result: Array = has_heights | (is_face & (has_heights & is_face).any())
    return result
