"""Inserted blocks, and the files that a drawing only refers to.

A block takes the turn and the scale of its insertion point. That is not enough for a large one, such as a whole map. If
it is inserted only once, its own entities are then converted too.
"""

from __future__ import annotations

import numpy as np

from ...core.geodesy.drawn_shapes import AID, OUTLINE, Affine, Place, Plane, Vector
from .contents import Block, Entity
from .mover import Mover
from .tags import Tags

_SCALES = 41, 42, 43
_POINT = 10, 20, 30


def _outline(block: Block, mover: Mover) -> list[Vector]:
    if block.outline is None:
        # So a block that holds itself comes to an end.
        block.outline = []
        surveyor = Mover(mover.contents, mover.move)
        for entity in block.entities:
            mover.move(entity, surveyor)
        points = np.reshape(surveyor.asked, (-1, 4))
        east, north, z, _ = points[points[:, 3] != AID].T
        if len(east):
            middle = np.hypot(east - np.median(east), north - np.median(north)).argmin()
            ends = [end for axis in (east, north, z) for end in (axis.argmin(), axis.argmax())]
            block.outline = [(complex(east[at], north[at]), float(z[at])) for at in dict.fromkeys([middle, *ends])]
            block.has_heights = bool(z.any())
    return block.outline


def _put(tags: Tags, mover: Mover, insertion: Vector, place: Place, scales: list[float]) -> None:
    mover.set_vector(tags, 10, insertion, (2,), (0j, 0.0))
    for code, scale in zip(_SCALES, scales):
        mover.set(tags, code, scale, (*_POINT, *range(41, code)), 1)
    if place.turn_deg:
        mover.set(tags, 50, (tags.number(50) + place.turn_deg) % 360, (*_POINT, *_SCALES))


def reference(entity: Entity, mover: Mover) -> Place | None:
    """Another file. At 0, 0 it is in the map's own coordinates, and it will fit again when it is converted itself."""
    tags = entity[0]
    xy, z = tags.vector(10)
    if not xy:
        return None
    place = mover.plane(tags).place(xy, z)
    _put(tags, mover, (place.xy, place.z), place, [tags.number(code, 1) * abs(place.a) for code in _SCALES])
    return place


def insert(entity: Entity, mover: Mover) -> Place | None:
    tags = entity[0]
    block = mover.contents.block_of(tags)
    if block and block.is_external:
        return reference(entity, mover)
    plane, (xy, z), angle = mover.plane(tags), tags.vector(10), tags.number(50)
    base, scales = block.tags.vector(10) if block else (0j, 0.0), [tags.number(code, 1) for code in _SCALES]
    old = Affine.of_block(base, scales, angle, (xy, z))
    outline = [old(*point) for point in _outline(block, mover)] if block else []
    grid = complex(tags.number(44) * (tags.whole(70, 1) - 1), tags.number(45) * (tags.whole(71, 1) - 1))
    if grid:
        last_cell = Affine.of_block((0j, 0.0), (1, 1, 1), angle, (0j, 0.0))(grid, 0)[0]
        outline += [(point[0] + last_cell, point[1]) for point in outline]
    own = plane.place(xy, z)
    others = [plane.place(*point, OUTLINE) for point in outline]
    if not mover.is_writing:
        return own
    is_enough = own.miss(others) * mover.unit <= mover.tolerance
    is_single = block and mover.contents.uses[block.name] == 1 and not grid and all(scales) and not plane.normal[0]
    has_own_heights = block and block.has_heights and mover.changes_heights and not z
    opens = is_single and (not is_enough or has_own_heights)
    anchor = own if opens or is_enough else _best_anchor(own, others)
    scale = abs(anchor.a)
    # Heights don't scale with the map. A flat block keeps its scales equal, which a CAD program may insist on.
    scales = [scales[0] * scale, scales[1] * scale, scales[2] * (1 if block and block.has_heights else scale)]
    height = own.z if anchor is own else z + anchor.z - outline[others.index(anchor)][1]
    insertion = anchor.carry(xy), height
    _put(tags, mover, insertion, anchor, scales)
    for at in tags.positions((44, 45)):
        mover.put(tags, at, float(tags.values[at]) * scale)
    if block and opens:
        new = Affine.of_block(base, scales, angle + anchor.turn_deg, insertion)
        mover.open(block, _in_world(old, plane), _in_world(new, plane), mover.contents.clips.get(tags.text(5), []))
    else:
        mover.miss = anchor.miss(others)
    mover.has_far_point = anchor.stays and not opens
    return anchor


def _best_anchor(own: Place, others: list[Place]) -> Place:
    """The insertion point, unless the block is drawn far from it."""
    near = [one for one in others if not one.stays]
    size = max(abs(one.old - near[0].old) for one in near)
    return near[0] if own.stays or abs(own.old - near[0].old) > 2 * size else own


def _in_world(placing: Affine, plane: Plane) -> Affine:
    """A level plane is either the map's own, or its mirror image."""
    return placing if plane.normal[1] >= 0 else Affine(0, -1, z_scale=-1).after(placing)


def clip(entity: Entity, mover: Mover) -> Place | None:
    """The border that cuts a block whose own entities are converted. Its first matrix leads from it into the block."""
    tags = entity[0]
    corners, matrix = tags.positions((10,)), tags.positions((40,))[-24:-12]
    if not corners or len(matrix) < 12:
        return None
    x, y, _, shift = (complex(float(tags.values[a]), float(tags.values[b])) for a, b in zip(matrix, matrix[4:8]))
    points = [x * xy.real + y * xy.imag + shift for xy, _ in map(tags.vector_at, corners)]
    middle = mover.place(sum(points) / len(points), 0, AID)
    mover.miss = middle.miss([mover.place(point, 0, AID) for point in points])
    mover.carry_matrix(tags, matrix, middle)
    return middle
