"""What a warped raster keeps of its bands."""

from pathlib import Path

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsColorRampShader, QgsRasterLayer, QgsRasterRange, QgsRasterShader
from qgis.core import QgsSingleBandPseudoColorRenderer as Pseudocolour
from qgis.PyQt.QtGui import QColor

from support import loaded, run, write_raster

PLACE = (-5000, 10, 3, -32000, 3, -10)
OLD_TO_NEW = {"SOURCE": "Gauss-Lambert-North", "TARGET": "L-EST97"}


def warped(source, **options):
    result = run("reprojectraster", INPUT=source, **OLD_TO_NEW, **options)
    return gdal.Open(result["OUTPUT"]), result.warnings


def drawn(layer):
    """The colours that QGIS gives the corner and the centre."""
    image = layer.renderer().block(1, layer.extent(), 21, 21).image()
    return image.pixelColor(0, 0), image.pixelColor(10, 10)


def test_a_palette_is_kept_and_never_blended(tmp_path):
    path = write_raster(tmp_path / "in.tif", np.tile(np.uint8([0, 2]), (200, 100)), PLACE, None)
    palette, dataset = gdal.ColorTable(), gdal.Open(path, gdal.GA_Update)
    palette.SetColorEntry(2, (200, 10, 10, 255))
    dataset.GetRasterBand(1).SetColorTable(palette)
    del dataset
    dataset, warnings = warped(path, RESAMPLING="cubic", RESOLUTION=7)
    band = dataset.GetRasterBand(1)
    assert (band.GetColorTable().GetColorEntry(2), band.GetNoDataValue()) == ((200, 10, 10, 255), 255)
    assert (set(np.unique(band.ReadAsArray())), dataset.GetGeoTransform()[1]) == ({0, 2, 255}, 7)
    assert "palette" in warnings


def test_nodata_is_not_blended(tmp_path):
    heights = np.full((100, 100), 50, np.int16)
    heights[:50] = -9999
    dataset, _ = warped(write_raster(tmp_path / "a.tif", heights, PLACE, None, -9999), RESAMPLING="bilinear")
    assert (dataset.GetRasterBand(1).GetNoDataValue(), set(np.unique(dataset.ReadAsArray()))) == (-9999, {-9999, 50})


@pytest.mark.parametrize("method", ["nearest", "bilinear"])
def test_a_colour_that_has_the_nodata_value_in_one_band_stays(tmp_path, method):
    red = np.uint8([200, 0, 0])[:, None, None] * np.ones((30, 30), np.uint8)
    dataset, _ = warped(write_raster(tmp_path / "in.tif", red, PLACE, None, 0), RESAMPLING=method)
    assert dataset.ReadAsArray()[:, 18, 18].tolist() == [200, 0, 0]


def test_nodata_from_the_layers_properties(tmp_path):
    layer = QgsRasterLayer(write_raster(tmp_path / "in.tif", np.tile([50.0, -9999], (40, 20)), PLACE, None))
    layer.dataProvider().setUserNoDataValue(1, [QgsRasterRange(-9999, -9999)])
    dataset, _ = warped(layer, RESAMPLING="bilinear")
    assert set(np.unique(dataset.ReadAsArray().round(6))) == {-9999, 50}


def test_each_band_keeps_its_own_nodata(tmp_path):
    values = np.full((2, 60, 60), 50, np.int16)
    values[0, :30], values[1, :, :30], values[1, :, 30:] = -1, -2, -1
    stack = gdal.Translate(str(tmp_path / "in.vrt"), write_raster(tmp_path / "in.tif", values, PLACE, None))
    stack.GetRasterBand(1).SetNoDataValue(-1)
    stack.GetRasterBand(2).SetNoDataValue(-2)
    del stack
    dataset, warnings = warped(str(tmp_path / "in.vrt"), RESAMPLING="bilinear")
    for number, nodata, value in (1, -1, 50), (2, -2, -1):
        band = dataset.GetRasterBand(number)
        assert (band.GetNoDataValue(), set(np.unique(band.ReadAsArray()))) == (nodata, {nodata, value})
        assert (band.ReadAsArray() == value).sum() == pytest.approx(1800, rel=0.03)
    assert ".aux.xml" in warnings


@pytest.mark.parametrize("marked_by", ["nothing", "alpha", "mask"])
def test_a_colour_picture_gets_alpha(tmp_path, marked_by):
    colours = np.full((4, 200, 200), 255, np.uint8)
    colours[3, :100] = 0
    path = write_raster(tmp_path / "in.tif", colours[: 4 if marked_by == "alpha" else 3], PLACE, None)
    if marked_by == "mask":
        dataset = gdal.Open(path, gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(colours[3])
        del dataset
    dataset, _ = warped(path)
    assert (dataset.RasterCount, dataset.GetRasterBand(4).GetColorInterpretation()) == (4, gdal.GCI_AlphaBand)
    assert (dataset.ReadAsArray()[3] == 255).sum() == pytest.approx(
        40000 if marked_by == "nothing" else 20000, rel=0.01
    )


def test_an_infrared_band_does_not_become_alpha(tmp_path):
    path = write_raster(tmp_path / "in.tif", np.full((4, 30, 30), 9, np.uint8), PLACE, None, 0)
    dataset = gdal.Open(path, gdal.GA_Update)
    dataset.GetRasterBand(4).SetColorInterpretation(gdal.GCI_Undefined)
    del dataset
    dataset, _ = warped(path)
    assert (dataset.RasterCount, dataset.GetRasterBand(4).GetColorInterpretation()) == (4, gdal.GCI_Undefined)


@pytest.mark.parametrize("kind", ["uint16", "int16", "uint32", "int32", "float32", "complex64"])
@pytest.mark.parametrize("has_extremes", [False, True])
def test_types_are_kept_and_qgis_leaves_the_corners_empty(tmp_path, kind, has_extremes):
    values = np.full((40, 40), 1000, kind)
    if has_extremes and values.dtype.kind in "iu":
        values[0, :2] = np.iinfo(kind).min, np.iinfo(kind).max
    result = run("reprojectraster", INPUT=write_raster(tmp_path / "in.tif", values, PLACE, None), **OLD_TO_NEW)
    dataset = gdal.Open(result["OUTPUT"])
    kept = dataset.GetRasterBand(1).ReadAsArray()
    assert (kept.dtype, kept[25, 25]) == (kind, 1000)
    if kind != "complex64":
        assert [colour.alpha() for colour in drawn(QgsRasterLayer(result["OUTPUT"]))] == [0, 255]


@pytest.mark.parametrize("nodata", [None, -128])
def test_signed_bytes_keep_their_sign(tmp_path, nodata):
    path, is_new = str(tmp_path / "in.tif"), hasattr(gdal, "GDT_Int8")
    kind, options = (gdal.GDT_Int8, []) if is_new else (gdal.GDT_Byte, ["PIXELTYPE=SIGNEDBYTE"])
    dataset = gdal.GetDriverByName("GTiff").Create(path, 60, 60, 1, kind, options)
    dataset.SetGeoTransform(PLACE)
    dataset.WriteRaster(0, 0, 60, 60, np.tile(np.int8([-3, 3]), (60, 30)).tobytes())
    if nodata:
        dataset.GetRasterBand(1).SetNoDataValue(nodata)
    del dataset
    dataset, _ = warped(path, RESAMPLING="bilinear")
    band = dataset.GetRasterBand(1)
    assert band.DataType == kind
    assert is_new or band.GetMetadataItem("PIXELTYPE", "IMAGE_STRUCTURE") == "SIGNEDBYTE"
    assert (band.GetNoDataValue(), set(np.frombuffer(band.ReadRaster(), np.int8))) == (-128, {-128, *range(-3, 4)})


def test_the_attribute_table_units_and_metadata_are_kept(tmp_path):
    path = write_raster(tmp_path / "in.tif", np.ones((30, 30), np.uint8), PLACE, None)
    table, dataset = gdal.RasterAttributeTable(), gdal.Open(path, gdal.GA_Update)
    table.CreateColumn("name", gdal.GFT_String, gdal.GFU_Name)
    table.SetRowCount(2)
    table.SetValueAsString(1, 0, "Põld & <mets>")
    band = dataset.GetRasterBand(1)
    band.SetDefaultRAT(table)
    band.SetCategoryNames(["none", "field"])
    band.SetScale(0.5), band.SetOffset(10), band.SetUnitType("m"), band.SetDescription("land use")
    band.SetMetadata({"SURVEYED": "1938", "STATISTICS_MEAN": "1"})
    dataset.SetMetadataItem("TIFFTAG_COPYRIGHT", "The archive")
    del band, dataset
    dataset, warnings = warped(path, RESAMPLING="cubic")
    band = dataset.GetRasterBand(1)
    assert (band.GetDefaultRAT().GetValueAsString(1, 0), band.GetCategoryNames()) == (
        "Põld & <mets>",
        ["none", "field"],
    )
    assert (band.GetScale(), band.GetOffset(), band.GetUnitType(), band.GetDescription()) == (0.5, 10, "m", "land use")
    assert (band.GetMetadata(), dataset.GetMetadataItem("TIFFTAG_COPYRIGHT")) == ({"SURVEYED": "1938"}, "The archive")
    # From GDAL 3.12 the GeoTIFF itself holds the table.
    is_beside = b"GDALRasterAttributeTable" in Path(f"{dataset.GetDescription()}.aux.xml").read_bytes()
    assert ("the attribute table" in warnings) == is_beside
    assert "blending makes up new ones" in warnings


def test_many_bands(tmp_path):
    values = np.float32(np.arange(366)[:, None, None] * np.ones((70, 70)))
    dataset, _ = warped(write_raster(tmp_path / "in.tif", values, PLACE, None))
    assert dataset.ReadAsArray()[:, 40, 40].tolist() == list(range(366))


@pytest.mark.parametrize("bands", [1, 3])
def test_the_loaded_layer_keeps_its_look_and_metadata(tmp_path, bands):
    layer = QgsRasterLayer(
        write_raster(tmp_path / "in.tif", np.full((bands, 30, 30), 5, np.uint8), PLACE, None), "soil"
    )
    ramp, shader = QgsColorRampShader(), QgsRasterShader()
    ramp.setColorRampItemList([QgsColorRampShader.ColorRampItem(value, QColor("red")) for value in (0, 255)])
    shader.setRasterShaderFunction(ramp)
    layer.setRenderer(Pseudocolour(layer.dataProvider(), 1, shader))
    metadata = layer.metadata()
    metadata.setRights(["The archive"])
    layer.setMetadata(metadata)
    output = loaded("reprojectraster", INPUT=layer, **OLD_TO_NEW)
    corner, centre = drawn(output)
    assert (corner.alpha(), centre) == (0, QColor("red"))
    assert output.metadata().rights() == ["The archive"]
    assert output.crs().authid() == "EPSG:3301"
