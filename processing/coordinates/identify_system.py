"""Which system an unlabelled layer is in."""

from __future__ import annotations

import numpy as np
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingFeatureSource,
    QgsProcessingParameterPoint,
    QgsRectangle,
    QgsWkbTypes,
)

from ...core import InputError, get_system, wkb
from ...core.arrays import Pair
from ...core.diagnosis.candidates import identify
from ...core.language import tr, translatable
from ...core.systems.areas import COUNTRIES
from ..crs.conversion import rough_conversion
from ..crs.matching import is_defined
from ..framework import parameters
from ..framework.algorithm import COORDINATES, Algorithm, Results
from ..framework.job import Job
from ..layers import styles
from ..layers.batches import batches
from ..layers.fields import make_fields

_FIELDS = {"rank": int, "system": str, "swapped": bool, "latitude": float, "longitude": float, "reason": str}
_SAMPLE = 2000


class IdentifySystem(Algorithm):
    ID = "identifysystem"
    TITLE = translatable("Identify an unknown system")
    GROUP = COORDINATES
    TAGS = "guess detect crs missing wrong swapped axes"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "For a layer with no CRS or a wrong one: ranks the systems and axis orders that put it in Estonia or "
                "Finland. Each is a point where the middle of the data would land, with the reason. Look at them over "
                "a map."
            ),
            tr(
                "A place that the data is known to be near sharpens the ranking. Some systems are too alike for "
                "numbers to separate, such as L-EST97 and TM-Baltic93, and the reason says so."
            ),
            tr("Example: eastings near 3 385 000 and northings near 6 675 000 are YKJ, in Helsinki."),
        ]

    def declare(self) -> None:
        self.add(
            parameters.input_layer(parameters.ANY_GEOMETRY),
            QgsProcessingParameterPoint("NEAR", tr("A place that it is near"), optional=True),
            parameters.output_layer(tr("Candidate systems"), parameters.POINTS),
        )

    def execute(self, job: Job) -> Results:
        near, (east, north) = _near(job), _sample(job, job.source())
        if not len(east):
            raise InputError(tr("The layer has no coordinates."))
        candidates = identify(east, north, near)
        output = job.outputs.sink(
            "OUTPUT",
            make_fields(_FIELDS),
            QgsWkbTypes.Type.Point,
            QgsCoordinateReferenceSystem("EPSG:4326"),
            style=lambda layer: styles.labelled(layer, "system"),
        )
        rows = [[n, c.system.name, c.swapped, c.latitude, c.longitude, c.reason] for n, c in enumerate(candidates, 1)]
        output.add_rows(rows, wkb.points(*(np.array([row[k] for row in rows]) for k in (4, 3))))
        for rank, candidate in enumerate(candidates[:5], 1):
            job.info(f"{rank}. {candidate.label}: {candidate.reason}")
        if not candidates:
            job.warn(
                tr(
                    "No system puts these coordinates in Estonia or Finland. For a local grid, run 'Fit to control "
                    "points'."
                )
            )
        return {}


def _sample(job: Job, source: QgsProcessingFeatureSource) -> Pair:
    """Finite vertices, evenly from the whole layer."""
    kept, seen, stride = np.empty(0, complex), 0, 1
    for _, vertices in batches(job, source, attributes=False):
        finite = np.isfinite(vertices.east) & np.isfinite(vertices.north)
        points = vertices.east[finite] + 1j * vertices.north[finite]
        kept, seen = np.append(kept, points[-seen % stride :: stride]), seen + len(points)
        while len(kept) > _SAMPLE:
            kept, stride = kept[::2], stride * 2
    return kept.real, kept.imag


def _near(job: Job) -> tuple[float, float] | None:
    value = job.value("NEAR")
    if value is None:
        return None
    point = job.algorithm.parameterAsPoint(job.parameters, "NEAR", job.context)
    crs = job.algorithm.parameterAsPointCrs(job.parameters, "NEAR", job.context)
    readings = [(point.x(), point.y())]
    if is_defined(crs):
        conversion = rough_conversion(
            crs, get_system("ETRS89"), job.context.transformContext(), QgsRectangle(point, point)
        )
        longitude, latitude = conversion(np.array([point.x()]), np.array([point.y()]))
        readings.insert(0, (float(longitude[0]), float(latitude[0])))
    for reading in readings:
        if any(country.box.contains(*reading) for country in COUNTRIES):
            return reading
    raise InputError(tr("The place (NEAR) is not in Estonia or Finland. Give it as east,north [CRS]."))
