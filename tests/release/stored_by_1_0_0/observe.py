"""What QGIS and the plugin make of the stored files. The same code asks release 1.0.0 and today's plugin."""

import processing
from osgeo import gdal
from qgis.core import (
    NULL,
    QgsApplication,
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeature,
    QgsGeometry,
    QgsProcessingModelAlgorithm,
    QgsProject,
    QgsVectorLayer,
)

TARTU, TAMPERE = (26.72, 58.38), (23.76, 61.5)


def _moved(source, target, point):
    result = QgsCoordinateTransform(source, target, QgsProject.instance()).transform(*point)
    return [result.x(), result.y()]


def _place_in(crs):
    """Coordinates in the country of a CRS, found without a datum shift."""
    place = TAMPERE if "KKJ" in crs.description() else TARTU
    return _moved(QgsCoordinateReferenceSystem(crs.geographicCrsAuthId()), crs, place)


def _vertices(layer):
    return [axis for feature in layer.getFeatures() for v in feature.geometry().vertices() for axis in (v.x(), v.y())]


def _reprojected(layer):
    parameters = {"INPUT": layer, "TARGET": "ETRS-TM35FIN", "OUTPUT": "TEMPORARY_OUTPUT"}
    return _vertices(processing.run("gausslambert:reproject", parameters)["OUTPUT"])


def _memory_layer(crs, wkt):
    layer, feature = QgsVectorLayer(wkt.partition("(")[0], "input", "memory"), QgsFeature()
    layer.setCrs(crs)
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    layer.dataProvider().addFeatures([feature])
    layer.updateExtents()
    return layer


def user_crss():
    """Where QGIS and the plugin put a point of each user CRS."""
    found, grid = {}, QgsCoordinateReferenceSystem("EPSG:3301")
    for entry in QgsApplication.coordinateReferenceSystemRegistry().userCrsList():
        point = (25.5, 58.5) if entry.name == "Estonia1937" else (50000, 6500000 if "-GK" in entry.name else 60000)
        layer = _memory_layer(entry.crs, "Point({} {})".format(*point))
        found[f"USER:{entry.id} {entry.name}"] = _moved(entry.crs, grid, point) + _reprojected(layer)
    return found


def pins():
    """Where each pinned operation of the open project takes a point."""
    found = {}
    for pair in sorted(QgsProject.instance().transformContext().coordinateOperations()):
        source, target = map(QgsCoordinateReferenceSystem, pair)
        found[" > ".join(pair)] = _moved(source, target, _place_in(source))
    return found


def project(path):
    """Open a project. Each layer gives its point as QGIS draws it, and as the plugin converts it."""
    opened = QgsProject.instance()
    assert opened.read(str(path)), opened.error()
    layers = {
        layer.name(): _moved(layer.crs(), opened.crs(), _vertices(layer)) + _reprojected(layer)
        for layer in opened.mapLayers().values()
    }
    return {"layers": layers, "pins": pins()}


def _run_model(path, outputs, **parameters):
    model = QgsProcessingModelAlgorithm()
    assert model.fromFile(str(path))
    assert model.validate() == (True, [])
    for destination in model.destinationParameterDefinitions():
        parameters[destination.name()] = next(str(one) for one in outputs if one.stem == destination.description())
    processing.run(model, parameters)


def _columns(path):
    layer = QgsVectorLayer(str(path))
    found = {
        name: [None if f[name] == NULL else f[name] for f in layer.getFeatures()] for name in layer.fields().names()
    }
    return {**found, "CRS": [layer.crs().authid()], "vertices": _vertices(layer)}


def models(folder, scratch):
    """The outputs of both example models."""
    points, sheets, ppm = scratch / "points.gpkg", scratch / "sheets.gpkg", scratch / "ppm.tif"
    archive = str(folder / "archive_list.csv")
    _run_model(folder / "archive_list_to_sheet_names.model3", [points], list=archive, source="Gauss-Lambert-North")
    road = _memory_layer(QgsCoordinateReferenceSystem("EPSG:3301"), "LineString(501000 6501000, 507000 6502000)")
    _run_model(folder / "sheets_and_scale_factor.model3", [sheets, ppm], layer=road)
    raster = gdal.Open(str(ppm))
    return {
        "points": _columns(points),
        "sheets": _columns(sheets),
        "ppm": {"placement": list(raster.GetGeoTransform()), "column": raster.ReadAsArray()[:, -1].tolist()},
    }
