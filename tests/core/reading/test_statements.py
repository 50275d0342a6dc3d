import pytest

from gauss_lambert.core import get_system
from gauss_lambert.core.reading.system_names import system_doubts


@pytest.mark.parametrize(
    ("title", "right", "wrong"),
    [
        ("EPSG:3879+3900", "ETRS-GK25", "ETRS-GK24"),
        ("EPSG:2392 - KKJ", "KKJ2 KKJ-zones KKJ2-short", "KKJ3 KKJ"),
        ("Koordinaatit KKJ", "KKJ KKJ2 YKJ", "ETRS89 ETRS-TM35FIN"),
        ("EUREF-FIN / TM35FIN, N2000", "ETRS-TM35FIN ETRS-TM35", "ETRS-GK27 YKJ"),
        ("WGS 84", "WGS84 ETRS89", "KKJ Pulkovo1942"),
        ("Система СК-42", "Pulkovo1942-zone5", "L-EST97"),
        ("L-Est'97", "L-EST97 L-EST92", "TM-Baltic93"),
        ("Gauss-Lambert, 1938", "Gauss-Lambert-North Gauss-Lambert-South-offset", "L-EST97"),
        ("Gauss-Lambert-North", "Gauss-Lambert-North", "Gauss-Lambert-South"),
        ("EPSG:3857", "", "L-EST97"),
        ("Mõõtis Ants Lestberg 1942, EPSG:3900", "L-EST97 KKJ", ""),
    ],
)
def test_a_title_is_doubted_only_where_it_contradicts_the_source(title, right, wrong):
    assert [name for name in f"{right} {wrong}".split() if system_doubts(title, get_system(name))] == wrong.split()


def test_a_title_that_passes_for_a_header(read):
    assert "EPSG:4123" in str(read("Points in EPSG:4123\n1 62.24 25.75\n2 62.25 25.76", "ETRS89").doubts[0])


def test_darwin_cores_datum_column(read):
    points = read("decimalLatitude,decimalLongitude,geodeticDatum\n<N>,<E>,WGS84\n<N>,<E>,EPSG:4123", "WGS84")
    assert [str(doubt)[:38] for doubt in points.doubts] == ["The file says EPSG:4123 (KKJ, degrees)"]


@pytest.mark.parametrize("title", ["Angle unit: gon", "Date format ddmm", "Radian Ltd"])
def test_a_titles_unit_may_be_that_of_something_else(read, title):
    points = read(f"{title}\nPoint;Latitude;Longitude\n1;60.16985;24.93838", "ETRS89")
    assert [(point.north, point.east) for point in points] == [(60.16985, 24.93838)]
    assert "fit only as degrees" in str(points.doubts[0])
