"""A draft that has lost its end, or a piece in the middle, is never taken for a whole one."""

import pytest

from gauss_lambert.core import InputError
from gauss_lambert.processing.outputs.checking.read_back import check_table
from gauss_lambert.processing.outputs.formats import layer_format
from support import layer, run

COUNT = 600
TEXTS = ["geojson", "geojsonl", "gml", "kml", "gpx", "csv", "dxf"]


def whole(path):
    places = [f"Point({500000 + n} 6500000)" for n in range(COUNT)]
    source = layer("Point", "EPSG:3301", places, "name:string(20)", [(f"<Placemark}}\n{n}",) for n in range(COUNT)])
    run("addsheetnames", INPUT=source, DIVISION="Estonia", SCALE="1:10000", OUTPUT=str(path))
    check_table(path, layer_format(path), path.stem, COUNT, 2)
    return path


@pytest.mark.parametrize(
    ("main", "part"),
    [
        *zip(TEXTS, TEXTS),
        ("shp", "shp"),
        ("shp", "dbf"),
        ("shp", "shx"),
        ("fgb", "fgb"),
        ("xlsx", "xlsx"),
        ("mif", "mid"),
    ],
)
def test_a_lost_end(tmp_path, main, part):
    path, file = whole(tmp_path / f"a.{main}"), tmp_path / f"a.{part}"
    data = file.read_bytes()
    for length in (len(data) - 4, len(data) // 2):
        file.write_bytes(data[:length])
        with pytest.raises(InputError):
            check_table(path, layer_format(path), "a", COUNT, 2)


@pytest.mark.parametrize("suffix", TEXTS)
def test_a_lost_piece(tmp_path, suffix):
    path = whole(tmp_path / f"a.{suffix}")
    data = path.read_bytes()
    middle = len(data) // 2
    path.write_bytes(data[:middle] + data[middle + 4096 :])
    with pytest.raises(InputError):
        check_table(path, layer_format(path), "a", COUNT, 2)
