"""The height systems to convert between, which are those of one country, and the installed grids that serve."""

from __future__ import annotations

from collections.abc import Callable
from typing import NamedTuple

from qgis.PyQt.QtCore import QSignalBlocker
from qgis.PyQt.QtWidgets import QWidget

from ...core import DataFileError, GaussLambertError, System, Transformation, get_system
from ...core.language import tr
from ...core.routes.grid_kinds import ESTONIAN_GRIDS
from ...core.routes.heights import ELLIPSOIDAL, UNCHANGED, grids_between
from ...core.systems.areas import Area
from ...processing.framework.choice_words import height_title
from ...processing.official_data import installed_transformation
from .. import settings
from .controls import Message, choice_box, fill, labelled, offer, select
from .installed_grid import InstalledGrid


class HeightChange(NamedTuple):
    source: str = UNCHANGED
    target: str = UNCHANGED
    remark: str = ""
    """What the input has said of the source, where the user has said nothing."""

    @property
    def parameters(self) -> dict[str, str]:
        """As the algorithms take it."""
        return {} if self.source == self.target else {"SOURCE_HEIGHT": self.source, "TARGET_HEIGHT": self.target}

    def operation(self, system: System, target: System | None = None, method: str = "best") -> Transformation:
        """It changes the heights of points in the system. Without a ``target``, it leaves their positions."""
        try:
            return installed_transformation(system, target or system, method, self.source, self.target)
        except DataFileError as error:
            if not self.parameters:
                raise
            raise DataFileError(tr("The height needs Finland's official files.")) from error


class Stated(NamedTuple):
    """What an input says of its heights: their system, and the label or the column's name that says so."""

    system: str = ""
    label: str = ""


class HeightChoice(QWidget):
    """A height stays unchanged until the user or the input says what it is.

    Each country's choice is kept apart from the other's, so the two can never mix.
    """

    def __init__(self, stored: settings.HeightSettings, changed: Callable[[], None]) -> None:
        super().__init__()
        self._stored, self._changed = stored, changed
        self._country: Area | None = None
        self._stated = Stated()
        self._chosen: dict[tuple[Area, str], str] = {}
        """The user's word on the source, by the country and by what the input had stated."""
        self.source = choice_box(tr("Source heights"), {}, self._source_changed)
        self.target = choice_box(tr("Target heights"), {}, self._target_changed)
        self.earlier = Message()
        self.grids = {kind: InstalledGrid(kind, is_brief=True) for kind in ESTONIAN_GRIDS}
        systems = labelled((tr("From"), self.source), (tr("Into"), self.target))
        fill(self, systems, self.earlier, *self.grids.values(), margin=0, stretch=False)

    def recall(self) -> None:
        """Go on with the sources that the user chose last time."""
        self._chosen = {(country, ""): source.get() for country, (source, _) in self._stored.items()}

    def forget(self) -> None:
        """What the user said was about another input."""
        self._chosen = {}

    def change_in(self, country: Area | None, stated: Stated) -> HeightChange:
        """Offer the country's systems, and give what is chosen there."""
        self._country = country
        self.setVisible(country is not None)
        if country is None:
            return HeightChange()
        self._stated = stated if stated.system in self._stored[country][0].options else Stated()
        chosen = self._chosen.get((country, self._stated.system))
        if chosen or not self._stated.system:
            return self._show(country, chosen or UNCHANGED)
        words = {"label": stated.label, "system": height_name(stated.system)}
        change = self._show(country, stated.system)
        try:
            change.operation(get_system("ETRS89"))
        except GaussLambertError:
            # A model is missing, and the user may want only the positions.
            remark = tr("By '{label}', the height is {system}. To convert it, choose that height system.", **words)
            return self._show(country, UNCHANGED)._replace(remark=remark)
        remark = tr("By '{label}', the height is {system}. If it is not, choose its height system.", **words)
        return change._replace(remark=remark if change.parameters else "")

    def _show(self, country: Area, source: str) -> HeightChange:
        last_source, target = self._stored[country]
        for box, setting, value in (self.source, last_source, source), (self.target, target, target.get()):
            offer(box, {name: height_title(name) for name in setting.options})
            with QSignalBlocker(box):
                select(box, value)
        self.target.setEnabled(source != UNCHANGED)
        is_news = source == UNCHANGED != last_source.get()
        self.earlier.say(tr("Your last choice was {system}.", system=height_name(last_source.get())) if is_news else "")
        ends = source, target.get()
        for kind, grid in self.grids.items():
            grid.setVisible(kind in grids_between(*ends))
        return HeightChange() if UNCHANGED in ends else HeightChange(*ends)

    def choose(self, source: str, target: str) -> None:
        """As if the user had, for an input that states nothing."""
        if self._country:
            self._chosen[self._country, ""] = source
            for setting, value in zip(self._stored[self._country], (source, target)):
                setting.set(value)

    def _source_changed(self) -> None:
        if self._country:
            self._chosen[self._country, self._stated.system] = self.source.currentData()
            self._stored[self._country][0].set(self.source.currentData())
        self._changed()

    def _target_changed(self) -> None:
        if self._country:
            self._stored[self._country][1].set(self.target.currentData())
        self._changed()


def height_name(system: str) -> str:
    """For the middle of a sentence."""
    return tr("ellipsoidal") if system == ELLIPSOIDAL else system
