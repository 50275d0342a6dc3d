"""A drawing's tags, sorted into the model, the paper, the blocks and the rest."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field

from ...core.geodesy.drawn_shapes import Vector
from .dxf_file import DxfFile
from .tags import Tags

_MODEL, _PAPER = ("*MODEL_SPACE", "$MODEL_SPACE"), ("*PAPER_SPACE", "$PAPER_SPACE")
_IS_EXTERNAL = 4
DIMENSIONS = "DIMENSION", "ARC_DIMENSION", "LARGE_RADIAL_DIMENSION"

Entity = list[Tags]
"""Its own tags, and then those of its vertices."""


@dataclass
class Block:
    tags: Tags
    entities: list[Entity] = field(default_factory=list)
    outline: list[Vector] | None = None
    """A point in its middle, and then its outermost ones. They are found when it is first inserted."""
    has_heights: bool = False
    is_converted: bool = False

    @property
    def name(self) -> str:
        return self.tags.text(2).upper()

    @property
    def is_external(self) -> bool:
        return bool(self.tags.whole(70) & _IS_EXTERNAL)


class Contents:
    def __init__(self, file: DxfFile, check_cancelled: Callable[[], None]) -> None:
        self.file = file
        self.model: list[Entity] = []
        self.paper: list[Entity] = []
        self.blocks: dict[str, Block] = {}
        self.settings: list[Tags] = []
        """The rows of the tables, and the objects."""
        self._sort(check_cancelled)
        self.uses = Counter(self._inserted())
        drawn = (self.block_of(entity[0]) for entity in self.everywhere() if entity[0].kind in DIMENSIONS)
        self.in_dimensions = {entity[0] for block in drawn if block for entity in block.entities}
        """The lines and the texts that show dimensions."""
        owners = {one.text(5): _owner(one) for one in self.settings if one.kind == "DICTIONARY"}
        self.clips: dict[str, list[Tags]] = defaultdict(list)
        """By the handle of the inserted block that they cut."""
        for one in self.settings:
            if one.kind == "SPATIAL_FILTER":
                self.clips[owners.get(owners.get(_owner(one), ""), "")].append(one)

    def _sort(self, check_cancelled: Callable[[], None]) -> None:
        section, sheets = "", set()
        entities: list[Entity] = []
        for tags in self.file.records[1:]:
            check_cancelled()
            kind = tags.kind
            if kind in ("SECTION", "ENDSEC"):
                section, entities = tags.text(2), []
            elif section in ("TABLES", "OBJECTS"):
                self.settings.append(tags)
                if kind == "BLOCK_RECORD" and tags.text(2).upper().startswith(_PAPER):
                    sheets.add(tags.text(5))
            elif section not in ("BLOCKS", "ENTITIES") or kind in ("SEQEND", "ENDBLK", "EOF"):
                continue
            elif kind == "BLOCK":
                entities = self._start_block(Block(tags))
            elif kind == "VERTEX" and entities:
                entities[-1].append(tags)
            else:
                if section == "ENTITIES" and kind != "ATTRIB":
                    entities = self.paper if tags.text(67) == "1" or _owner(tags) in sheets else self.model
                entities.append([tags])

    def _start_block(self, block: Block) -> list[Entity]:
        if block.name.startswith(_MODEL):
            return self.model
        if block.name.startswith(_PAPER):
            return self.paper
        self.blocks[block.name] = block
        return block.entities

    def _inserted(self) -> Iterator[str]:
        return (entity[0].text(2).upper() for entity in self.everywhere() if entity[0].kind == "INSERT")

    def everywhere(self) -> Iterator[Entity]:
        yield from self.model
        yield from self.paper
        for block in self.blocks.values():
            yield from block.entities

    def block_of(self, tags: Tags) -> Block | None:
        return self.blocks.get(tags.text(2).upper())


def _owner(tags: Tags) -> str:
    """Its handle. Those of any reactors come before it."""
    owners = tags.part(0, tags.find(100) or 0).positions((330,))
    return str(tags.values[owners[-1]]).strip() if owners else "-"
