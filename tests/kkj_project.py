"""A project in KKJ's zone 2, made by QGIS itself, with all that a conversion has to carry over."""

import zipfile
from pathlib import Path

import numpy as np
from qgis.core import (
    QgsAnnotationLineItem,
    QgsAnnotationMarkerItem,
    QgsAnnotationPointTextItem,
    QgsAttributeEditorField,
    QgsAuxiliaryLayer,
    QgsBookmark,
    QgsCategorizedSymbolRenderer,
    QgsCoordinateReferenceSystem,
    QgsEditFormConfig,
    QgsEditorWidgetSetup,
    QgsFeature,
    QgsFillSymbol,
    QgsLayerTreeModel,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsLayoutItemMap,
    QgsLayoutItemPicture,
    QgsLineString,
    QgsLineSymbol,
    QgsMapThemeCollection,
    QgsMarkerSymbol,
    QgsPalLayerSettings,
    QgsPoint,
    QgsPointXY,
    QgsPrintLayout,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsRelation,
    QgsRelationContext,
    QgsRendererCategory,
    QgsSvgMarkerSymbolLayer,
    QgsTextAnnotation,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsVectorLayerJoinInfo,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtCore import QPointF, QRectF, QSizeF
from qgis.PyQt.QtGui import QImage, QTextDocument

from support import between_crs, by_proj, layer, write_raster

KKJ2, YKJ = "EPSG:2392", "EPSG:2393"
EAST, NORTH = 2487000, 6821000
"""In Tampere."""
VIEW = (EAST - 100, NORTH - 100, EAST + 1300, NORTH + 800)
PARCELS = [(EAST + 200 * column, NORTH + 220 * row) for row in range(3) for column in range(6)]
"""Their south-west corners. Each of the 18 has a label that was placed by hand."""
WELLS = [(EAST + 150 + 300 * number, NORTH + 100 + 130 * number) for number in range(4)]
NOTE, MARKER = (EAST + 500, NORTH + 720), (EAST + 1250, NORTH + 50)
_PIN = '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 10 10"><path d="M0 0H10L5 10z" fill="#d00"/></svg>'
_LABEL = QgsPalLayerSettings.Property


def stored(memory, path, name, table=None):
    """A memory layer, written to a file. The answer opens it from there."""
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = QgsVectorFileWriter.driverForExtension(path.suffix)
    options.layerName, options.fileEncoding = table or path.stem, "UTF-8"
    if table and path.exists():
        options.actionOnExistingFile = QgsVectorFileWriter.ActionOnExistingFile.CreateOrOverwriteLayer
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(memory, str(path), memory.transformContext(), options)[0]
    return f"{path}|layername={table}" if table else str(path), name, "ogr"


def square(east, north, width, height):
    return QgsRectangle(east, north, east + width, north + height).asWktPolygon()


def label_by(target, field, **properties):
    settings = QgsPalLayerSettings()
    settings.fieldName, settings.displayAll = field, True
    if target.geometryType() == 1:
        settings.placement = QgsPalLayerSettings.Placement.Line
    for name, value in properties.items():
        given = QgsProperty.fromField(value) if isinstance(value, str) else value
        settings.dataDefinedProperties().setProperty(getattr(_LABEL, name), given)
    target.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    target.setLabelsEnabled(True)


def place_in_auxiliary_storage(project, target, key, places):
    """As QGIS's tools for moving and turning a label do. ``places`` has east, north and the angle by the key."""
    storage = project.auxiliaryStorage().createAuxiliaryLayer(target.fields().field(key), target)
    target.setAuxiliaryLayer(storage)
    kinds = _LABEL.PositionX, _LABEL.PositionY, _LABEL.LabelRotation
    for kind in kinds:
        QgsAuxiliaryLayer.createProperty(kind, target)
    for value, place in places.items():
        row = QgsFeature(storage.fields())
        row.setAttributes([None] * (storage.fields().count() - 4) + [value, *map(float, place)])
        assert storage.addFeature(row)
    assert storage.save()


def build(project, folder):
    """Fill an empty project, save it in the folder, and give its path."""
    data = Path(folder) / "vanha aineisto"
    data.mkdir(parents=True)
    (data / "pin.svg").write_text(_PIN)
    project.setCrs(QgsCoordinateReferenceSystem(KKJ2), True)
    layers = {name: QgsVectorLayer(source, name, provider) for source, name, provider in list(_vector_files(data))}
    layers["Base map"] = _raster(data)
    assert layers["Roads"].setSubsetString("\"class\" ILIKE 'main'")
    _arrange(project, layers)
    _link(project, layers)
    _style(project, layers, data)
    _annotate(project)
    _views(project)
    _layout(project, layers, data)
    path = Path(folder) / "Tampere KKJ.qgz"
    assert project.write(str(path))
    return path


def _vector_files(data):
    rows = [(n + 1, f"Pälsi {n + 1}", n % 3, e + 30.0, y + 150.0, 10.0 * (n % 3)) for n, (e, y) in enumerate(PARCELS)]
    fields = "nr:integer,name:string,usage:integer,lx:double,ly:double,turn:double"
    parcels = layer("Polygon", KKJ2, [square(*corner, 180, 200) for corner in PARCELS], fields, rows)
    yield stored(parcels, data / "kiinteistöt.shp", "Parcels")

    in_ykj = np.column_stack(between_crs(KKJ2, YKJ, *np.transpose(WELLS)))
    rows = [(f"K{number + 1}", number * 5 + 1, 4.0 * number) for number in range(len(WELLS))]
    wells = layer("Point", YKJ, [f"Point({e} {n})" for e, n in in_ykj], "code:string,parcel:integer,depth:double", rows)
    yield stored(wells, data / "kaupunki.gpkg", "Wells", "wells")

    lines = [f"LineString({EAST} {NORTH + 210 + 220 * n}, {EAST + 1200} {NORTH + 210 + 220 * n})" for n in range(3)]
    roads = layer("LineString", KKJ2, lines, "class:string", [("Main",), ("main",), ("path",)])
    yield stored(roads, data / "tiet.shp", "Roads")

    sheets = [square(EAST + 600 * number, NORTH, 600, 700) for number in range(2)]
    sheets = layer("Polygon", KKJ2, sheets, "sheet:string", [("A",), ("B",)])
    yield stored(sheets, data / "kaupunki.gpkg", "Sheets", "sheets")

    usages = layer("None", "", [None] * 3, "code:integer,title:string", [(0, "Pelto"), (1, "Metsä"), (2, "Piha")])
    yield stored(usages, data / "kaupunki.gpkg", "Usages", "usages")

    (data / "omistajat.csv").write_text("nr;owner\n" + "".join(f"{n};Omistaja {n}\n" for n in range(1, 19)), "utf-8")
    uri = (data / "omistajat.csv").as_uri() + "?type=csv&delimiter=;&geomType=none&detectTypes=yes"
    yield uri, "Owners", "delimitedtext"


def _raster(data):
    rows, columns = np.indices((240, 360))
    board = ((rows // 40 + columns // 40) % 2 * 50 + 190).astype(np.uint8)
    path = write_raster(data / "pohjakartta.tif", [board, board, board], (EAST - 300, 5, 0, NORTH + 950, 0, -5), KKJ2)
    return QgsRasterLayer(path, "Base map")


def _arrange(project, layers):
    project.addMapLayers(list(layers.values()), False)
    root = project.layerTreeRoot()
    root.addLayer(layers["Wells"])
    town = root.addGroup("Town")
    town.addLayer(layers["Roads"])
    town.addGroup("Cadastre").addLayer(layers["Parcels"])
    root.addLayer(layers["Sheets"]).setItemVisibilityChecked(False)
    root.addLayer(layers["Base map"])
    tables = root.addGroup("Tables")
    for name in ("Owners", "Usages"):
        tables.addLayer(layers[name])


def _link(project, layers):
    parcels, usages = layers["Parcels"], layers["Usages"]
    join = QgsVectorLayerJoinInfo()
    join.setJoinLayer(layers["Owners"])
    join.setJoinFieldName("nr")
    join.setTargetFieldName("nr")
    assert parcels.addJoin(join)
    parcels.addExpressionField("x(centroid($geometry))", layer("None", "", [], "middle:double").fields()[0])
    lookup = {
        "Layer": usages.id(),
        "LayerName": usages.name(),
        "LayerSource": usages.publicSource(),
        "LayerProviderName": "ogr",
        "Key": "code",
        "Value": "title",
    }
    parcels.setEditorWidgetSetup(parcels.fields().indexOf("usage"), QgsEditorWidgetSetup("ValueRelation", lookup))
    parcels.setFieldAlias(parcels.fields().indexOf("name"), "Nimi")
    form = parcels.editFormConfig()
    form.setLayout(QgsEditFormConfig.EditorLayout.TabLayout)
    form.clearTabs()
    for name in ("name", "usage"):
        form.addTab(QgsAttributeEditorField(name, parcels.fields().indexOf(name), form.invisibleRootContainer()))
    parcels.setEditFormConfig(form)
    relation = QgsRelation(QgsRelationContext(project))
    relation.setId("wells_of_parcel")
    relation.setName("Wells")
    relation.setReferencedLayer(parcels.id())
    relation.setReferencingLayer(layers["Wells"].id())
    relation.addFieldPair("parcel", "nr")
    assert relation.isValid()
    project.relationManager().addRelation(relation)


def _style(project, layers, data):
    fills = [QgsFillSymbol.createSimple({"color": colour}) for colour in ("#ffe9a0", "#9fd39a", "#f3b8b0")]
    categories = [QgsRendererCategory(number, fill, str(number)) for number, fill in enumerate(fills)]
    layers["Parcels"].setRenderer(QgsCategorizedSymbolRenderer("usage", categories))
    label_by(layers["Parcels"], "name", PositionX="lx", PositionY="ly", LabelRotation="turn")
    layers["Roads"].renderer().setSymbol(QgsLineSymbol.createSimple({"color": "#224488", "width": "1"}))
    layers["Wells"].renderer().setSymbol(QgsMarkerSymbol.createSimple({}))
    layers["Wells"].renderer().symbol().changeSymbolLayer(0, QgsSvgMarkerSymbolLayer(str(data / "pin.svg"), 4))
    label_by(layers["Wells"], "code")
    places = {one.id(): (*(np.array([*one.geometry().asPoint()]) + 25), 30) for one in layers["Wells"].getFeatures()}
    place_in_auxiliary_storage(project, layers["Wells"], "fid", places)
    assert layers["Wells"].setSubsetString('"depth" < 10')
    root = project.layerTreeRoot()
    theme = QgsMapThemeCollection.createThemeFromCurrentState(root, QgsLayerTreeModel(root))
    project.mapThemeCollection().insert("Everything", theme)


def _annotate(project):
    notes = project.mainAnnotationLayer()
    notes.setCrs(project.crs())
    notes.addItem(QgsAnnotationMarkerItem(QgsPoint(*MARKER)))
    notes.addItem(QgsAnnotationPointTextItem("Järvi", QgsPointXY(*NOTE)))
    notes.addItem(QgsAnnotationLineItem(QgsLineString([QgsPoint(EAST, NORTH - 50), QgsPoint(EAST + 900, NORTH - 50)])))
    balloon = QgsTextAnnotation()
    balloon.setDocument(QTextDocument("Portti"))
    balloon.setMapPosition(QgsPointXY(*WELLS[0]))
    balloon.setMapPositionCrs(project.crs())
    balloon.setFrameSizeMm(QSizeF(16, 8))
    # QGIS 3.44 does not save an offset that is upwards or to the left.
    balloon.setFrameOffsetFromReferencePointMm(QPointF(8, 8))
    project.annotationManager().addAnnotation(balloon)


def _views(project):
    view = QgsReferencedRectangle(QgsRectangle(*VIEW), project.crs())
    project.viewSettings().setDefaultViewExtent(view)
    project.viewSettings().setPresetFullExtent(view)
    bookmark = QgsBookmark()
    bookmark.setName("First parcel")
    bookmark.setExtent(QgsReferencedRectangle(QgsRectangle(EAST, NORTH, EAST + 180, NORTH + 200), project.crs()))
    project.bookmarkManager().addBookmark(bookmark)


def _layout(project, layers, data):
    for name in ("Plan", "Atlas"):
        layout = QgsPrintLayout(project)
        layout.initializeDefaults()
        layout.setName(name)
        frame = QgsLayoutItemMap(layout)
        frame.setId("map")
        frame.attemptSetSceneRect(QRectF(8, 20, 280, 180))
        frame.zoomToExtent(QgsRectangle(*VIEW))
        layout.addLayoutItem(frame)
        title, logo = QgsLayoutItemLabel(layout), QgsLayoutItemPicture(layout)
        title.setText("Asemakaava, KKJ" if name == "Plan" else '[% "sheet" %]')
        title.attemptSetSceneRect(QRectF(8, 5, 100, 10))
        logo.setPicturePath(str(data / "pin.svg"))
        logo.attemptSetSceneRect(QRectF(275, 5, 12, 12))
        layout.addLayoutItem(title)
        layout.addLayoutItem(logo)
        if name == "Plan":
            grid = frame.grid()
            grid.setEnabled(True)
            grid.setIntervalX(500)
            grid.setIntervalY(500)
            grid.setAnnotationEnabled(True)
            grid.setAnnotationPrecision(0)
        else:
            layout.atlas().setCoverageLayer(layers["Sheets"])
            layout.atlas().setEnabled(True)
            frame.setAtlasDriven(True)
            frame.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
        project.layoutManager().addLayout(layout)


def printed(project, name, page=0):
    """A layout's page as red, green and blue. A grid's lines are meant to move, and so are left out."""
    layout = project.layoutManager().layoutByName(name)
    layout.itemById("map").grid().setEnabled(False)
    if layout.atlas().enabled():
        assert layout.atlas().beginRender() and layout.atlas().seekTo(page)
    return pixels_of(QgsLayoutExporter(layout).renderPageToImage(0, dpi=100))


def pixels_of(image_or_path):
    image = QImage(image_or_path).convertToFormat(QImage.Format.Format_RGBA8888)
    pixels = np.frombuffer(image.constBits().asstring(image.sizeInBytes()), np.uint8)
    return pixels.reshape(image.height(), image.width(), 4)[..., :3].astype(int)


def share_that_differs(one, other):
    """Of the pixels whose colour is not found within one pixel in the other picture."""
    shifts = [np.roll(other, (down, right), (0, 1)) for down in (-1, 0, 1) for right in (-1, 0, 1)]
    outside = (one < np.min(shifts, axis=0) - 40) | (one > np.max(shifts, axis=0) + 40)
    return float(outside.any(axis=2).mean())


def in_tm35fin(points, zone=2):
    """By PROJ, with the seven parameters of JHS 153."""
    pipeline = (
        f"+proj=pipeline +step +inv +proj=tmerc +lon_0={18 + 3 * zone} +x_0={zone}500000 +ellps=intl "
        "+step +proj=push +v_3 +step +proj=cart +ellps=intl +step +proj=helmert +x=-96.0617 +y=-82.4278 +z=-121.7535 "
        "+rx=-4.80107 +ry=-0.34543 +rz=1.37646 +s=1.4964 +convention=coordinate_frame "
        "+step +inv +proj=cart +ellps=GRS80 +step +proj=pop +v_3 +step +proj=utm +zone=35 +ellps=GRS80"
    )
    return np.column_stack(by_proj(pipeline, *np.array(points, float).reshape(-1, 2).T))


def turn_deg(point):
    """How far a direction turns clockwise there, by PROJ."""
    [[east, north], [ahead_east, ahead_north]] = in_tm35fin([point, (point[0], point[1] + 100)])
    return np.degrees(np.arctan2(ahead_east - east, ahead_north - north))


def xml_of(path):
    with zipfile.ZipFile(path) as archive:
        return archive.read(next(name for name in archive.namelist() if name.endswith(".qgs"))).decode()


def contents_of(folder):
    """Every file's bytes, by its path."""
    return {path: path.is_file() and path.read_bytes() for path in folder.rglob("*")}
