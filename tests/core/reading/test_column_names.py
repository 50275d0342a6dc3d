import pytest

# The coordinate columns of a download from Finland's species database.
SPECIES = {
    "Gathering.CoordinatesVerbatim": "690:343 YKJ",
    "Gathering.Conversions.WGS84_WKT": "POLYGON((25.6 62.2,25.8 62.2,25.8 62.3,25.6 62.2))",
    **{f"Gathering.Conversions.WGS84.{name}": value for name, value in (("LatMin(N)", 62.2), ("LatMax(N)", 62.3))},
    **{f"Gathering.Conversions.WGS84.{name}": value for name, value in (("LonMin(E)", 25.6), ("LonMax(E)", 25.8))},
    "Gathering.Conversions.WGS84CenterPoint.Lat(N)": 62.25,
    "Gathering.Conversions.WGS84CenterPoint.Lon(E)": 25.7,
    "Gathering.Conversions.ETRS-TM35FIN.LatMin(N)": 6897000,
    "Gathering.Conversions.ETRS-TM35FIN.LonMin(E)": 429800,
    "Gathering.Conversions.ETRS-TM35FINCenterPoint.Lat(N)": 6902100,
    "Gathering.Conversions.ETRS-TM35FINCenterPoint.Lon(E)": 434850,
    "Gathering.Conversions.YKJ.LatMin(N)": 6900000,
    "Gathering.Conversions.YKJ.LatMax(N)": 6910000,
    "Gathering.Conversions.YKJ.LonMin(E)": 3430000,
    "Gathering.Conversions.YKJ.LonMax(E)": 3440000,
    "Gathering.Conversions.YKJ_10KM.Lat(N)": 690,
    "Gathering.Conversions.YKJ_10KM.Lon(E)": 343,
    "Gathering.Interpretations.CoordinateAccuracy": 10000,
}


@pytest.mark.parametrize(
    ("system", "point"),
    [
        ("WGS84", (62.25, 25.7)),
        ("ETRS89", (62.25, 25.7)),
        ("ETRS-TM35FIN", (6902100, 434850)),
        ("YKJ", (6905000, 3435000)),
    ],
)
def test_a_centre_goes_before_the_corners_in_each_system(read, system, point):
    (found,) = read("\t".join(SPECIES) + "\n" + "\t".join(map(str, SPECIES.values())), system)
    assert (found.north, found.east) == point


@pytest.mark.parametrize(
    "names",
    [
        "B kraad;minut;sekund;L kraad;minut;sekund",
        "Leveys;minuutti;sekunti;Pituus;minuutti;sekunti",
        "lat;latmin;latsec;lon;lonmin;lonsec",
    ],
)
def test_minutes_and_seconds_under_any_name(read, names):
    (found,) = read(f"{names}\n58;22;30;26;45;0", "WGS84")
    assert (found.north, found.east) == (58.375, 26.75)


@pytest.mark.parametrize(
    "content",
    [
        "Laji;Pituus;Paino;Lat;Lon\nahven;21.5;61.2;<N>;<E>",
        "species,n,lat,lon\nPica,3,<N>,<E>",
        "Liik;Pikkus;Laius;N;E\nkivi;24.5;59.2;<N>;<E>",
        "Laius;Lon\n<N>;<E>",
    ],
)
def test_a_length_or_a_count_is_no_coordinate(read, content):
    (found,) = read(content, "WGS84")
    assert (found.north, found.east) == (58.375, 26.75)


def test_a_base_station_is_not_the_point(read):
    (found,) = read("Name,Longitude,Latitude,Base longitude,Base latitude\n1,<E>,<N>,26.7,58.3", "WGS84")
    assert (found.north, found.east) == (58.375, 26.75)
