"""Layers, runs and reference files for the tests."""

import csv
import json
import threading
from contextlib import contextmanager
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import numpy as np
import pyproj
import pytest
from osgeo import gdal, gdal_array
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsGeometry,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import Qt

ROOT = Path(__file__).resolve().parent.parent
# H. Muischneek's example (1947), east first, and the same point in L-EST97 by PROJ.
PAPER_POINT = (-4759.72, -32800.92)
PAPER_POINT_LEST = (553011.675, 6518829.698)
# From the National Land Survey of Finland's service, as quoted in PROJ's tests.
YKJ_POINT, YKJ_POINT_TM35FIN = (3210000, 6700000), (209948.3217, 6697187.0009)


def shared(name):
    path = ROOT.parent / "shared" / name
    if not path.exists():
        pytest.skip(f"../shared/{name} is absent")
    return path


def reference(name):
    with shared(f"reference/{name}").open(encoding="utf-8", newline="") as stream:
        return list(csv.DictReader(stream))


def by_proj(pipeline, *axes):
    return pyproj.Transformer.from_pipeline(pipeline).transform(*axes)


def between_crs(source, target, *axes):
    return pyproj.Transformer.from_crs(source, target, always_xy=True).transform(*axes)


def gap_m(system, one, other):
    """The largest distance between two sets of points."""
    east, north = np.subtract(one[0], other[0]), np.subtract(one[1], other[1])
    if system.is_geographic:
        east, north = east * np.cos(np.radians(one[1])) * 111700, north * 111700
    return np.hypot(east, north).max()


def write_network(path, columns, vertices, triangles):
    """A triangulation file in PROJ's format."""
    document = {
        "file_type": "triangulation_file",
        "format_version": "1.0",
        "transformed_components": ["horizontal" if "target_x" in columns else "vertical"],
        "vertices_columns": ["source_x", "source_y", *columns],
        "triangles_columns": ["idx_vertex1", "idx_vertex2", "idx_vertex3"],
        "vertices": vertices,
        "triangles": triangles,
    }
    path.write_text(json.dumps(document), encoding="utf-8")
    return path


def small_network(folder):
    """Two triangles over south-western Finland, under the official file's name."""
    vertices = [
        [3200000, 6690000, 199950, 6687190],
        [3300000, 6690000, 299910, 6687191],
        [3300000, 6790000, 299912, 6787150],
        [3200000, 6790000, 199949, 6787152],
    ]
    path = folder / "fi_nls_ykj_etrs35fin.json"
    return write_network(path, ["target_x", "target_y"], vertices, [[0, 1, 2], [0, 2, 3]])


def layer(kind, crs, geometries, fields="", rows=None):
    """A memory layer from WKT. `fields` is like "name:string,size:double"."""
    uri = "&".join(f"field={field}" for field in fields.split(",") if field)
    result = QgsVectorLayer(f"{kind}?{uri}", "input", "memory")
    result.setCrs(QgsCoordinateReferenceSystem(crs) if crs else QgsCoordinateReferenceSystem())
    features = []
    for index, wkt in enumerate(geometries):
        feature = QgsFeature(result.fields())
        if wkt is not None:
            feature.setGeometry(QgsGeometry.fromWkt(wkt) if isinstance(wkt, str) else wkt)
            assert not feature.geometry().isNull(), wkt
        if rows:
            feature.setAttributes(list(rows[index]))
        features.append(feature)
    assert result.dataProvider().addFeatures(features)[0]
    result.updateExtents()
    return result


def point_layer(crs, *points):
    kind = "PointZ" if len(points[0]) == 3 else "Point"
    return layer(kind, crs, [f"{kind}({' '.join(str(float(value)) for value in point)})" for point in points])


def coordinates(features):
    """Every vertex of a layer, as rows of east and north."""
    features = features.getFeatures() if isinstance(features, QgsVectorLayer) else features
    return np.array([(v.x(), v.y()) for feature in features for v in feature.geometry().vertices()])


def records(table):
    names = table.fields().names()
    return [
        {name: None if value == NULL else value for name, value in zip(names, feature.attributes())}
        for feature in table.getFeatures()
    ]


def write_raster(path, values, geotransform, crs, nodata=None):
    bands = np.array(values, ndmin=3)
    kind = gdal_array.NumericTypeCodeToGDALTypeCode(bands.dtype)
    dataset = gdal.GetDriverByName("GTiff").Create(str(path), bands.shape[2], bands.shape[1], len(bands), kind)
    dataset.SetGeoTransform(geotransform)
    if crs:
        dataset.SetProjection(pyproj.CRS(crs).to_wkt())
    for number, band in enumerate(bands, 1):
        dataset.GetRasterBand(number).WriteArray(band)
        if nodata is not None:
            dataset.GetRasterBand(number).SetNoDataValue(nodata)
    return str(path)


def cell_centres(dataset):
    west, width, _, north, _, height = dataset.GetGeoTransform()
    columns, rows = np.meshgrid(np.arange(dataset.RasterXSize) + 0.5, np.arange(dataset.RasterYSize) + 0.5)
    return west + columns * width, north + rows * height


class Log(QgsProcessingFeedback):
    def __init__(self, cancel_at=None):
        super().__init__()
        self.lines, self.warnings, self.percents = [], [], []
        self.cancel_at = cancel_at
        self.progressChanged.connect(self.note_progress, Qt.ConnectionType.DirectConnection)

    def note_progress(self, percent):
        self.percents.append(percent)
        if self.cancel_at is not None and percent >= self.cancel_at:
            self.cancel()

    def pushInfo(self, text):
        self.lines.append(text)

    def pushWarning(self, text):
        self.lines.append(text)
        self.warnings.append(text)

    def reportError(self, text, fatalError=False):
        self.pushWarning(text)


def when_under_way(act):
    """A log that does something once, when the run is a third done."""
    log = Log(cancel_at=30)

    def once():
        log.cancel_at = None
        act()

    log.cancel = once
    return log


class Run(dict):
    """An algorithm's results, with its `log` and `warnings` as text."""

    def layer(self, name="OUTPUT"):
        value = self[name]
        return QgsVectorLayer(value, name) if isinstance(value, str) else value

    def records(self, name="OUTPUT"):
        return records(self.layer(name))


def run(algorithm, log=None, context=None, **parameters):
    import processing

    log = log or Log()
    identifier = algorithm if ":" in algorithm else f"gausslambert:{algorithm}"
    results = Run(processing.run(identifier, {"OUTPUT": "TEMPORARY_OUTPUT", **parameters}, None, log, context))
    results.log, results.warnings = "\n".join(log.lines), "\n".join(log.warnings)
    return results


def refusal(algorithm, **parameters):
    """The message of a run that must fail, cleanly."""
    with pytest.raises(QgsProcessingException) as caught:
        run(algorithm, **parameters)
    assert "Traceback" not in str(caught.value)
    return str(caught.value)


def loaded(algorithm, output="OUTPUT", **parameters):
    """An output as the toolbox would load it: styled."""
    context, log = QgsProcessingContext(), Log()
    context.setProject(QgsProject.instance())
    wanted = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    instance = QgsApplication.processingRegistry().createAlgorithmById(f"gausslambert:{algorithm}")
    results, succeeded = instance.run({"OUTPUT": "TEMPORARY_OUTPUT", **parameters, output: wanted}, context, log)
    assert succeeded, log.lines
    result = QgsProcessingUtils.mapLayerFromString(results[output], context)
    context.layerToLoadOnCompletionDetails(results[output]).postProcessor().postProcessLayer(result, context, log)
    return context.temporaryLayerStore().takeMapLayer(result)


@contextmanager
def serving(folder):
    """A folder's files over HTTP, on loopback."""

    class Quiet(SimpleHTTPRequestHandler):
        def log_message(self, *arguments):
            pass

    with ThreadingHTTPServer(("127.0.0.1", 0), partial(Quiet, directory=str(folder))) as server:
        threading.Thread(target=server.serve_forever, args=(0.01,)).start()
        try:
            yield f"http://127.0.0.1:{server.server_port}/"
        finally:
            server.shutdown()
