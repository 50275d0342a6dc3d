"""A drawing that is open as a layer."""

import shutil

from osgeo import gdal

from support import ROOT


def test_its_texts_come_out_right_and_its_spline_is_named(desktop, tmp_path):
    path = shutil.copy(ROOT / "tests/data/site_plan.dxf", tmp_path)
    desktop.add_layer(f"{path}|layername=entities|geometrytype=Point", "plan")
    desktop.open("Convert a layer…")
    desktop.choose("Source system", "KKJ, zone 2")
    desktop.choose("Target system", "ETRS-TM35FIN")
    desktop.write("Converted layer", str(tmp_path / "plan.gpkg"))
    assert "left out: splines of fit points (1)" in desktop.run_and_close()
    dataset = gdal.OpenEx(str(tmp_path / "plan.gpkg"))
    assert [row["Text"] for row in dataset.GetLayer(0)][:3] == ["Pyhäjärvi", "Pyhäjärvi 2", "17"]
