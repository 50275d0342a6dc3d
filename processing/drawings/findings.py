"""What the conversion of a drawing has to tell: all that it left, or could not get exactly right, with counts."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Mapping

import numpy as np

from ...core.arrays import Array
from ...core.language import spaced, tr
from ..framework.job import Job
from .contents import DIMENSIONS, Block, Contents
from .entities import MOVES, UNDERLAYS
from .tags import NAME, Tags

_MOST_NAMES = 20


def counted(counts: Mapping[str, int]) -> dict[str, str]:
    """The values ``count`` and ``kinds`` of a message."""
    names = [f"{kind} ({spaced(count)})" for kind, count in Counter(counts).most_common()]
    return {
        "count": spaced(sum(counts.values())),
        "kinds": ", ".join(names[:_MOST_NAMES] + (["…"] if len(names) > _MOST_NAMES else [])),
    }


class Findings:
    """Each counter is by the kind of entity, or by the name of a block."""

    def __init__(self) -> None:
        self.moved: Counter[str] = Counter()
        self.flat: Counter[str] = Counter()
        self.partly_flat: Counter[str] = Counter()
        self.kept_heights: Counter[str] = Counter()
        self.dynamic: Counter[str] = Counter()
        self.underlays: Counter[str] = Counter()
        self.carried: Counter[str] = Counter()
        """What can't be converted, but goes with the block that holds it."""
        self.unknown: Counter[str] = Counter()
        self.references: Counter[str] = Counter()
        self.far: Counter[str] = Counter()
        self.missed: Counter[str] = Counter()
        self.worst_miss_m = 0.0
        self.failed: dict[str, Counter[str]] = defaultdict(Counter)
        """By the reason."""
        self.old_corners: list[Array] = []
        """Points that span what was converted, on the old map."""

    def note_contents(self, contents: Contents) -> None:
        """Count what the model shows and is not converted. The blocks must have been opened by now."""
        for entity in contents.model:
            self._note_if_foreign(entity[0], contents)
        for block in contents.blocks_shown_by(contents.model):
            name = contents.file.readable(block.tags.text(NAME))
            if block.kept_heights:
                self.kept_heights[name] = block.kept_heights
            if block.is_dynamic and block.is_opened:
                self.dynamic[name] = 1
            for entity in block.entities:
                self._note_if_foreign(entity[0], contents, block)

    def _note_if_foreign(self, tags: Tags, contents: Contents, holder: Block | None = None) -> None:
        name, is_carried = tags.kind, holder is not None and not holder.is_opened
        if name not in MOVES:
            # Even an opened block takes it along.
            counter, is_carried = self.unknown, holder is not None
        elif name in UNDERLAYS:
            counter = self.underlays
        elif name == "INSERT" and (block := contents.block_of(tags)) and block.is_external:
            counter, name = self.references, contents.file.readable(block.tags.text(NAME))
            is_carried |= holder is not None and not tags.vector(10)[0]
        else:
            return
        (self.carried if is_carried else counter)[name] += 1

    def note_old_points(self, points: Array) -> None:
        if len(points):
            self.old_corners += [np.min(points[:, :2], axis=0), np.max(points[:, :2], axis=0)]

    def tell(self, job: Job, changes_heights: bool, scale: float) -> None:
        """``scale`` is the conversion's, in the middle of the drawing."""
        job.info(tr("Entities that are converted, {count} in all: {kinds}.", **counted(self.moved)))
        self.tell_of_others(job)
        for reason, counts in self.failed.items():
            text = tr(
                "Entities that keep their old coordinates, {count} in all: {kinds}. The cause: {reason}.",
                reason=reason,
                **counted(counts),
            )
            job.warn(text)
        if self.far:
            text = tr(
                "Entities with points far from the rest and outside the system's area, {count} in all: {kinds}. Those "
                "points keep their numbers. A legend at 0, 0 is a common case.",
                **counted(self.far),
            )
            job.warn(text)
        if self.missed:
            text = tr(
                "Entities that are too large to follow the conversion to 1 mm and keep their shape, {count} in all: "
                "{kinds}. A part of one is up to {miss} m off. If that matters, explode or divide them first.",
                miss=spaced(self.worst_miss_m, 4 if self.worst_miss_m < 0.01 else 3),
                **counted(self.missed),
            )
            job.warn(text)
        self._tell_of_sizes(job, scale)
        if changes_heights:
            self._tell_of_heights(job)

    def _tell_of_heights(self, job: Job) -> None:
        if self.flat == self.moved:
            job.warn(tr("The drawing is flat, so it has no heights to change. Every height stays 0."))
        elif self.flat:
            text = tr(
                "Entities at the height 0 are taken to have no height, and stay at 0, {count} in all: {kinds}.",
                **counted(self.flat),
            )
            job.warn(text)
        if self.partly_flat:
            text = tr(
                "Entities with some points at the height 0, {count} in all: {kinds}. In lines and 3D polylines those "
                "points stay at 0. In surfaces and other shapes they change with the rest.",
                **counted(self.partly_flat),
            )
            job.warn(text)
        if self.kept_heights:
            text = tr(
                "3D blocks that are inserted at the height 0 and keep their old heights, {count} in all: {kinds}. "
                "That is right for a symbol. If one holds true heights, explode it first.",
                **counted(self.kept_heights),
            )
            job.warn(text)

    def tell_of_others(self, job: Job) -> None:
        if self.unknown:
            text = tr(
                "Entities that can't be converted and keep their old coordinates, {count} in all: {kinds}. Explode "
                "them in a CAD program first, or move them there afterwards.",
                **counted(self.unknown),
            )
            job.warn(text)
        if self.references:
            text = tr(
                "External references, whose files are not converted, {count} in all: {kinds}. One at 0, 0 stays there, "
                "so convert its file too. Any other follows its insertion point.",
                **counted(self.references),
            )
            job.warn(text)
        if self.underlays:
            text = tr(
                "Underlays, whose files are not converted, {count} in all: {kinds}. Each follows its insertion point. "
                "If that is far from the drawing, as at 0, 0, place the underlay anew in a CAD program.",
                **counted(self.underlays),
            )
            job.warn(text)
        if self.carried:
            text = tr(
                "Blocks hold things that can't be converted, {count} in all: {kinds}. These only go where their block "
                "goes, so in a block that stays at 0, 0 they keep their old coordinates. Check that they fit.",
                **counted(self.carried),
            )
            job.warn(text)
        if self.dynamic:
            text = tr(
                "Dynamic blocks that are converted entity by entity, {count} in all: {kinds}. A CAD program may put "
                "the old shape back when you change or reset one.",
                **counted(self.dynamic),
            )
            job.warn(text)

    def _tell_of_sizes(self, job: Job, scale: float) -> None:
        dimensions = sum(self.moved[kind] for kind in DIMENSIONS)
        if dimensions and abs(scale - 1) > 1e-6:
            text = tr(
                "Dimensions keep their texts, {count} in all. Lengths are now {scale} times as long, so a CAD program "
                "may show other values when it redraws them.",
                count=spaced(dimensions),
                scale=f"{scale:.7g}",
            )
            job.warn(text)
        if abs(scale - 1) > 0.01:
            text = tr(
                "The unit changes: lengths are now {scale} times as long. Heights, thicknesses, line types and the "
                "sizes in styles are not scaled.",
                scale=f"{scale:.7g}",
            )
            job.warn(text)
