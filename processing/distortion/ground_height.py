"""The height of the ground above the ellipsoid, from whatever the user has."""

from __future__ import annotations

import numpy as np
from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterRasterLayer

from ...core import InputError, System
from ...core.arrays import Array
from ...core.language import spaced, tr
from ...core.reduction.lines import ESTONIAN_GEOID_M
from ...core.routes.heights import ELLIPSOIDAL, n2000_geoid
from ...core.systems.areas import ESTONIA, FINLAND
from ..crs.raster_sampler import RasterSampler
from ..framework import parameters
from ..framework.job import Job
from ..official_data import data_folders, read_geoid

SEA_LEVEL = "sea-level"
HEIGHT_KINDS = (SEA_LEVEL, ELLIPSOIDAL)
# Beyond these, a height is a code for "none", such as −9999.
_LOWEST_M, _HIGHEST_M = -5000, 10_000


def height_parameters() -> list[QgsProcessingParameterDefinition]:
    return [
        parameters.number("HEIGHT", tr("Height of the ground (m)"), optional=True),
        QgsProcessingParameterRasterLayer("DEM", tr("Or heights from a DEM"), optional=True),
    ]


def geoid_parameter() -> QgsProcessingParameterDefinition:
    """``Geoid.of_run`` reads it."""
    return QgsProcessingParameterRasterLayer("GEOID", tr("Geoid heights"), optional=True)


def geoid_parameters() -> list[QgsProcessingParameterDefinition]:
    return [parameters.choice("HEIGHTS", tr("The heights are"), HEIGHT_KINDS, SEA_LEVEL), geoid_parameter()]


def heights_help() -> str:
    return tr(
        "Sea-level heights take the geoid height from the geoid raster, or else from Finland's installed model, or "
        "else 19 m. With no height, results are on the ellipsoid."
    )


def _sampler(job: Job, name: str, system: System) -> RasterSampler | None:
    if job.value(name) is None:
        return None
    sampler = RasterSampler(job.raster(name), system, job.context.transformContext(), job.check_cancelled)
    for warning in sampler.warnings:
        job.warn(f"{sampler.name}: {warning}")
    return sampler


class Geoid:
    """The user's raster, or else Finland's installed model where it reaches, or else Estonia's mean."""

    def __init__(self, system: System, raster: RasterSampler | None = None) -> None:
        self._system, self._raster = system, raster
        self._file = n2000_geoid(data_folders())
        path = None if raster or system.area.country == ESTONIA else self._file.find(data_folders())
        self._model = read_geoid(path) if path else None
        self._used_model = self._used_mean = self._used_mean_in_finland = False

    @classmethod
    def of_run(cls, job: Job, system: System) -> Geoid:
        """For an algorithm that declares ``geoid_parameter``."""
        return cls(system, _sampler(job, "GEOID", system))

    def __call__(self, east: Array, north: Array) -> Array:
        if self._raster:
            return self._raster(east, north)
        if self._system.area.country == ESTONIA:
            self._used_mean = True
            return np.full(len(east), ESTONIAN_GEOID_M)
        longitude, latitude = self._system.to_geographic(east, north)
        heights = self._model(longitude, latitude) if self._model else np.full(len(east), np.nan)
        gaps = np.isnan(heights) & np.isfinite(longitude)
        self._used_model |= bool(np.isfinite(heights).any())
        self._used_mean |= bool(gaps.any())
        self._used_mean_in_finland |= not self._model and bool((gaps & (latitude > FINLAND.box.south + 0.8)).any())
        return np.where(gaps, ESTONIAN_GEOID_M, heights)

    @property
    def notes(self) -> list[str]:
        """Where the heights so far came from, and what error that can leave."""
        notes = []
        if self._raster:
            notes.append(
                tr("Geoid heights are from '{layer}'. An error of 6.4 m in them is 1 ppm.", layer=self._raster.name)
            )
        if self._used_model:
            notes.append(tr("Geoid heights are from {model}, which leaves under 0.1 ppm.", model=self._file.model))
        if self._used_mean_in_finland:
            notes.append(
                tr(
                    "The geoid height is taken as 19 m. In Finland it is 14 to 32 m, which leaves up to 2 ppm. Run "
                    "'Install Finland's official files' for the real one."
                )
            )
        elif self._used_model and self._used_mean:
            notes.append(tr("Beyond that model the geoid height is taken as 19 m, which can leave 2 ppm or more."))
        elif self._used_mean:
            notes.append(tr("The geoid height is taken as 19 m, Estonia's mean, which leaves about 0.5 ppm there."))
        if notes and self._system.datum.shifts:
            notes.append(
                tr(
                    "Geoid heights are above GRS80, so on the datum {datum} the height factor is approximate, by a "
                    "few ppm.",
                    datum=self._system.datum.name,
                )
            )
        return notes


class Ground:
    """The parameters ``HEIGHT``, ``DEM``, ``HEIGHTS`` and ``GEOID`` of a run."""

    def __init__(self, job: Job, system: System, shift_m: float = 0) -> None:
        """``shift_m`` is the height shift of the layer's own system."""
        self._job, self._constant, self._shift_m = job, job.optional_number("HEIGHT"), shift_m
        self.dem = _sampler(job, "DEM", system)
        if self.dem and self._constant is not None:
            raise InputError(tr("Give either a height (HEIGHT) or a DEM, not both."))
        if self._constant is not None and not _LOWEST_M < self._constant < _HIGHEST_M:
            raise InputError(
                tr(
                    "The height (HEIGHT) must be between {lowest} and {highest} m, not {height}.",
                    lowest=spaced(_LOWEST_M),
                    highest=spaced(_HIGHEST_M),
                    height=f"{self._constant:g}",
                )
            )
        above_sea = job.choice("HEIGHTS") == SEA_LEVEL
        self._geoid = Geoid.of_run(job, system) if above_sea else None

    @property
    def is_given(self) -> bool:
        return self.dem is not None or self._constant is not None

    def ellipsoidal(self, east: Array, north: Array, heights: Array) -> Array:
        heights = np.where((heights > _LOWEST_M) & (heights < _HIGHEST_M), heights, np.nan)
        return heights + self._geoid(east, north) if self._geoid else heights

    def of_layer(self, east: Array, north: Array, heights: Array) -> Array:
        """Ellipsoidal heights from the layer's Z or fields."""
        return self.ellipsoidal(east, north, heights + self._shift_m)

    def __call__(self, east: Array, north: Array, z: Array | None = None) -> Array:
        """Ellipsoidal heights from the DEM, the constant or Z, the first that there is."""
        if self.dem:
            return self.ellipsoidal(east, north, self.dem(east, north))
        if self._constant is not None:
            return self.ellipsoidal(east, north, np.full(len(east), self._constant))
        return np.zeros(len(east)) if z is None else self.of_layer(east, north, z)

    def report(self, *, has_z: bool = False, from_fields: bool = False) -> None:
        if self._shift_m and (from_fields or (has_z and not self.is_given)):
            self._job.info(tr("An own system's height shift of {shift} m is added.", shift=f"{self._shift_m:+g}"))
        if from_fields:
            self._job.info(tr("Heights are from the fields."))
        elif self.dem:
            self._job.info(tr("Heights are from the DEM '{layer}'.", layer=self.dem.name))
        elif self._constant is not None:
            self._job.info(tr("The height is {height} m throughout.", height=f"{self._constant:g}"))
        elif has_z:
            self._job.info(tr("Heights are from Z."))
        else:
            self._job.info(tr("No height was given, so the results are on the ellipsoid."))
            return
        self._job.info("\n".join(self._geoid.notes) if self._geoid else tr("They are taken as ellipsoidal."))
