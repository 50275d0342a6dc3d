"""A whole survey: from the field book and the known points to coordinates, with all that checks them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

from .accuracies import Accuracies
from .averaging import Averaged, averaged
from .blunders import Blunder, Causes, find_blunders, likeliest_causes
from .field_book import GON, FieldBook
from .misreadings import refuse_mirror, refuse_other_unit
from .network import Known, Network
from .preparation import Prepared, prepared
from .reductions import Site
from .sights import Sights
from .traverses import Traverse, traverses_of


class Settings(NamedTuple):
    site: Site = Site()
    accuracies: Accuracies = Accuracies()
    unit: str = GON
    left_out_rows: Sequence[range] = ()
    applied_scale: float | None = None


class Survey(NamedTuple):
    book: FieldBook
    prepared: Prepared
    averaged: Averaged
    network: Network
    traverses: list[Traverse]
    causes: Causes
    """Of any misfit in the positions."""
    height_blunders: list[Blunder]


def computed(
    read: Callable[[str], FieldBook], known: Known, settings: Settings, keep_going: Callable[[], None] = lambda: None
) -> Survey:
    """``read`` gives the field book with its angles taken in a unit."""
    site, accuracies, unit = settings.site, settings.accuracies, settings.unit

    def steps(book: FieldBook, known: Known) -> tuple[Prepared, Averaged, Network]:
        ready = prepared(book.sightings, settings.left_out_rows, settings.applied_scale, is_plane=site.system is None)
        means = averaged(ready.sightings, accuracies)
        return ready, means, Network(Sights(means.means), known, site, accuracies, keep_going)

    book = read(unit)
    ready, means, network = steps(book, known)
    refuse_other_unit(read, book, unit, network, lambda *given: steps(*given)[2])
    refuse_mirror(book, network, lambda *given: steps(*given)[2])

    height_blunders = find_blunders(network.heights.residuals, lambda rows: network.heights_without(rows).residuals)
    causes = likeliest_causes(network)
    return Survey(book, ready, means, network, traverses_of(network), causes, height_blunders)
