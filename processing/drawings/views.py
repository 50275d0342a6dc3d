"""What looks at the model or bounds it: viewports, saved views, user coordinate systems, the extents and the limits."""

from __future__ import annotations

import cmath
import math
from collections.abc import Iterator

from ...core.geodesy.drawn_shapes import AID, OWN, UP, Place, Plane, Vector, nearest_on_line
from .contents import Contents, Entity
from .mover import Mover, Rule
from .tags import Tags

_NOWHERE: Vector = (0j, 0.0)
# The codes of the centre, the direction, the target and the twist, and then those of the sizes.
_VIEWS = {"VIEWPORT": (12, 16, 17, 51, (45,)), "VPORT": (12, 16, 17, 51, (40, 45)), "VIEW": (10, 11, 12, 50, (40, 41))}
# Up to R14 a viewport's view is in its extended data. These are a later one's codes for the values there.
_OLD_VIEWPORT = 17, 27, 37, 16, 26, 36, 51, 45, 12, 22
_GEODATA = Rule(aids=(10, 13), directions=(12,), normals=())


def _is_model_layout(tags: Tags) -> bool:
    return tags.kind == "LAYOUT" and tags.split((100,))[-1].text(1).upper() == "MODEL"


def _shows_model(tags: Tags) -> bool:
    """A layout's first viewport shows the paper itself."""
    is_life_size = abs(tags.vector(12)[0] - tags.vector(10)[0]) + abs(tags.number(45) - tags.number(41)) < 1e-3
    return tags.kind == "VIEWPORT" and tags.whole(69) != 1 and not is_life_size


def views_of(contents: Contents) -> Iterator[Entity]:
    yield from (entity for entity in contents.paper if _shows_model(entity[0]))
    for tags in contents.settings:
        is_of_paper = tags.kind == "VIEW" and tags.whole(70) & 1
        if (tags.kind in ("VPORT", "VIEW", "UCS", "GEODATA") and not is_of_paper) or _is_model_layout(tags):
            yield [tags]
    if contents.file.header:
        yield [next(iter(contents.file.header.values()))]


class Views:
    def __init__(self, middle: Vector) -> None:
        """``middle`` is the drawing's, on the old map."""
        self._middle = middle

    def move(self, entity: Entity, mover: Mover) -> Place | None:
        tags = entity[0]
        if tags.kind == "GEODATA":
            return mover.follow(tags, _GEODATA, place=mover.place(*self._middle, AID))
        if tags.kind == "SECTION":
            self._header(mover.contents.file.header, mover)
        elif tags.kind == "UCS":
            self._axes([(tags, 10), (tags, 11), (tags, 12)], mover)
        elif tags.kind == "LAYOUT":
            own = tags.split((100,))[-1]
            self._axes([(own, 13), (own, 16), (own, 17)], mover)
            self._limits([(own, 10), (own, 11)], mover)
        else:
            self._axes([(tags, 110), (tags, 111), (tags, 112)], mover)
            return self._view(_old_view(tags) or tags, mover)
        return None

    def _view(self, tags: Tags, mover: Mover) -> Place:
        """The centre is counted from the target, along the axes of the screen."""
        centre_code, direction_code, target_code, twist_code, sizes = _VIEWS[tags.kind]
        plane, twist = Plane(tags.vector(direction_code, UP), mover.place), tags.number(twist_code)
        target = tags.vector(target_code)
        centre = plane.old.from_world(*target)[0] + tags.vector(centre_code)[0] * cmath.rect(1, -math.radians(twist))
        seen = nearest_on_line(plane.old.to_world(centre, 0), plane.old.z, self._middle)
        place = plane.place(*plane.old.from_world(*seen), OWN if tags.kind == "VIEWPORT" else AID)
        if target[0]:
            moved = mover.place(*target, AID)
            target = moved.xy, moved.z
        if place.stays:
            return place
        # A sheet must show the same piece as before. On the screen, north stays up if it was.
        if twist or tags.kind == "VIEWPORT":
            twist = (twist - place.turn_deg) % 360
        centre = (place.xy - plane.new.from_world(*target)[0]) * cmath.rect(1, math.radians(twist))
        mover.set(tags, centre_code, centre.real, (68, 69, 70))
        mover.set(tags, centre_code + 10, centre.imag, (68, 69, 70))
        mover.set_vector(tags, direction_code, plane.normal, (), UP)
        mover.set_vector(tags, target_code, target, (), _NOWHERE)
        mover.set(tags, twist_code, twist, range(40, twist_code))
        mover.follow(tags, Rule(lengths=sizes, normals=()), place=place)
        return place

    def _axes(self, vectors: list[tuple[Tags, int]], mover: Mover) -> None:
        """A user coordinate system's origin and two axes. The world's own stays the world's."""
        (tags, code), *axes = vectors
        origin = tags.vector(code)
        if origin[0] or axes[0][0].vector(axes[0][1], (1, 0.0)) != (1, 0.0):
            place = mover.place(*(origin if origin[0] else self._middle), AID)
            if origin[0]:
                mover.set_vector(tags, code, (place.xy, place.z), (), origin)
            for axis, axis_code in axes:
                mover.follow(axis, Rule(directions=(axis_code,), normals=()), place=place._replace(b=0))

    def _limits(self, vectors: list[tuple[Tags, int]], mover: Mover) -> None:
        """Limits that start at the origin are a template's."""
        low, high = (tags.vector(code)[0] for tags, code in vectors)
        corners = low, high, complex(low.real, high.imag), complex(high.real, low.imag)
        places = [mover.place(corner, 0, AID) for corner in corners] if low else []
        if places and not any(place.stays for place in places):
            for (tags, code), end in zip(vectors, (min, max)):
                xy = complex(end(one.xy.real for one in places), end(one.xy.imag for one in places))
                mover.set_vector(tags, code, (xy, 0.0), (), (xy, 0.0))

    def _header(self, header: dict[str, Tags], mover: Mover) -> None:
        for name in header.keys() & {"$INSBASE", "$VIEWCTR"}:
            mover.follow(header[name], Rule(aids=(10,)))
        for names, move in (("$UCSORG", "$UCSXDIR", "$UCSYDIR"), self._axes), (("$LIMMIN", "$LIMMAX"), self._limits):
            if header.keys() >= set(names):
                move([(header[name], 10) for name in names], mover)


def _old_view(tags: Tags) -> Tags | None:
    data = next((one for one in tags.extended_data.split((1001,)) if one.text(1000) == "MVIEW"), None)
    if data is None or tags.kind != "VIEWPORT" or tags.find(12):
        return None
    codes = [-1] * len(tags.codes)
    for at, code in zip(data.positions((1010, 1020, 1030, 1040)), _OLD_VIEWPORT):
        codes[at] = code
    return Tags(codes, tags.values, tags.added, data.start, data.stop)


def set_extents(contents: Contents, corners: tuple[Vector, Vector], mover: Mover) -> None:
    header = contents.file.header
    stored = [(header[name], 10, corner) for name, corner in zip(("$EXTMIN", "$EXTMAX"), corners) if name in header]
    for layout in filter(_is_model_layout, contents.settings):
        stored += [(layout.split((100,))[-1], code, corner) for code, corner in zip((14, 15), corners)]
    for tags, code, corner in stored:
        mover.set_vector(tags, code, corner, (), corner)
