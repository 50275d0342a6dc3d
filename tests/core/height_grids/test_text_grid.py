"""Grids as text: the forms that are read, the gaps, and the files that are refused."""

import random
from pathlib import Path

import numpy as np
import pytest
from made_up_grids import geoid, gravsoft, height_change, rows, written

from gauss_lambert.core import InputError
from gauss_lambert.core.height_grids.text_grid import read_text_grid
from support import between_crs

POINTS = np.random.default_rng(1).uniform((21.4, 57.4), (28.6, 59.9), (200, 2)).T
ROWS = rows()


@pytest.fixture
def read(tmp_path):
    return lambda lines, **options: read_text_grid(Path(written(tmp_path / "grid.txt", lines, **options)))


def with_commas(lines):
    return [line.replace(".", ",") for line in lines]


def with_value(value, form="{lat:.2f};{lon:.2f};{value}"):
    """At 58.5° N, 25° E."""
    return rows(lambda lon, lat: value if (lon, lat) == (25, 58.5) else f"{geoid(lon, lat):.4f}", form)


FORMS = {
    "latitude first": ROWS,
    "longitude first": rows(form="{lon:.2f}\t{lat:.2f}\t{value:.4f}"),
    "from the south": ROWS[::-1],
    "by columns": sorted(ROWS, key=lambda line: line.split()[1]),
    "shuffled": random.Random(1).sample(ROWS, len(ROWS)),
    "titles and a footer": ["EST-GEOID 2017", "© Maa-amet, 2018", "13 21", "", "B L N", *ROWS, "", "END"],
    "comments": ["# 57 60 20 30 0.25 0.5", *ROWS[:30], "# 1 2 3", *ROWS[30:]],
    "a running number": ["nr,B,L,N", *rows(form="{n},{lat:g},{lon:g},{value:g}")],
    "a running number at the end": rows(form="{lat:g},{lon:g},{value:g},{n}"),
    "numbers that don't run": rows(form="{n}7 {lat:g} {lon:g} {value:g}"),
    "a column of remarks": ["Step 0.25 by 0.5 degrees, 2017", *rows(form="{lat:g};{lon:g};{value:g};land")],
    "names": rows(form="node_{n} {lon:.2f} {lat:.2f} {value:.4f}"),
    "decimal commas": with_commas(ROWS),
    "a spreadsheet": ["Laius;Pikkus;Kõrgus;", *with_commas(rows(form="{lat:g};{lon:g};{value:g};")), ";;;"],
    "quoted": with_commas(rows(form='"{lat:g}","{lon:g}","{value:g}"')),
    "commas and blanks": rows(form="{lat:g}, {lon:g}, {value:g}"),
    "degree signs": rows(form="{lat:g}°N {lon:g}°E {value:g}"),
    "a repeated row": [*ROWS, ROWS[5]],
    "GRAVSOFT": gravsoft(),
    "GRAVSOFT with a title and commas": ["Eesti geoid", *with_commas(gravsoft())],
    "GRAVSOFT with a value to a line": [gravsoft()[0], *" ".join(gravsoft()[1:]).split()],
}


@pytest.mark.parametrize("form", FORMS)
def test_each_form_gives_the_function_back(read, form):
    assert read(FORMS[form])(*POINTS) == pytest.approx(geoid(*POINTS), abs=1e-4)


@pytest.mark.parametrize(("encoding", "end"), [("utf-8-sig", "\r\n"), ("utf-16", "\r\n"), ("cp1257", "\r")])
@pytest.mark.parametrize("form", ["latitude first", "a spreadsheet", "GRAVSOFT"])
def test_encodings_and_line_ends(read, form, encoding, end):
    grid = read(FORMS[form], encoding=encoding, end=end)
    assert grid(*POINTS) == pytest.approx(geoid(*POINTS), abs=1e-4)
    assert np.isfinite(grid.nodes.values).all()


@pytest.mark.parametrize("decimals", [3, 4, 7])
def test_the_land_boards_half_minutes_however_they_are_rounded(read, decimals):
    latitudes, longitudes = 57 + np.arange(40, 361) / 120, 24 + np.arange(20, 60) / 60
    form = f"{{lat:.{decimals}f}} {{lon:.{decimals}f}} {{value:.6f}}"
    grid = read(rows(height_change, form, latitudes, longitudes))
    assert grid.nodes.values.shape == (321, 40)
    assert grid(np.array([24.7524]), np.array([59.0256])) == pytest.approx(0.2142, abs=1e-5)


@pytest.mark.parametrize("form", ["{lat:.0f} {lon:.0f} {value}", "{n};{lon:,.1f};{lat:,.1f};{value}"])
def test_metres_are_l_est97(read, form):
    def plane(east, north):
        return 19 - (east - 550_000) * 5e-6 - (north - 6_500_000) * 1e-5

    grid = read(rows(plane, form, range(6_350_000, 6_680_000, 10_000), range(330_000, 800_000, 10_000)))
    assert grid(*POINTS) == pytest.approx(plane(*between_crs(4258, 3301, *POINTS)), abs=1e-6)


@pytest.mark.parametrize(
    "code", ["9999", "-9999.000", "999.999", "-88.8888", "1.70141e38", "0.000", "NaN", "", "-", None]
)
def test_a_gap_stays_a_gap(read, code):
    grid = read([line for line in with_value(code) if "None" not in line])
    values = grid(np.array([25, 25.4, 25.5, 25]), np.array([58.5, 58.3, 58.5, 58.8]))
    assert values == pytest.approx([np.nan, np.nan, geoid(25.5, 58.5), geoid(25, 58.8)], nan_ok=True)


def test_a_gap_in_gravsoft(read):
    grid = read(gravsoft(lambda lon, lat: 999.999 if (lon, lat) == (25, 58.5) else geoid(lon, lat)))
    assert np.argwhere(np.isnan(grid.nodes.values)).tolist() == [[6, 10]]


def test_a_file_may_list_only_the_nodes_near_the_country(read):
    near = [line for line in ROWS if np.hypot(float(line[:5]) - 58.5, (float(line[6:11]) - 25) / 3) < 1.3]
    values = read(near)(np.array([25.1, 21.6]), np.array([58.6, 57.3]))
    assert values == pytest.approx([geoid(25.1, 58.6), np.nan], nan_ok=True)


def test_there_is_no_value_beyond_the_outer_nodes(read):
    assert read(ROWS)(np.array([30, 30.01]), np.array([57, 57])) == pytest.approx([geoid(30, 57), np.nan], nan_ok=True)


@pytest.mark.parametrize("form", ["latitude first", "by columns", "a running number", "GRAVSOFT"])
def test_a_file_cut_at_any_byte_never_gives_a_wrong_value(tmp_path, form):
    content, path, refused = "\n".join(FORMS[form]).encode(), tmp_path / "cut.txt", 0
    sizes = [*range(len(content) // 2, len(content) // 2 + 120), *range(len(content) - 30, len(content))]
    for size in sizes:
        path.write_bytes(content[:size])
        try:
            grid = read_text_grid(path)
        except InputError as error:
            refused += "cut short" in str(error)
        else:
            # With a varying count of decimals, nothing shows that the last one is lost.
            errors = np.abs(grid.nodes.values.ravel() - geoid(*grid.places))
            assert (errors > 1e-4).sum() <= (form == "a running number")
    assert refused > 0.8 * len(sizes)


SCATTERED = [f"{lat:.3f} {lon:.3f} 19.0" for lon, lat in POINTS.T]


@pytest.mark.parametrize(
    ("lines", "cause"),
    [
        ([], "holds no grid"),
        (["Dear customer,", "the model is attached."], "holds no grid"),
        (ROWS[:100], "cut short at line 100"),
        (ROWS[:15], "lie on one line"),
        (gravsoft()[:-1], "13 × 21 = 273 values, but 268 follow. The file is cut short"),
        ([*gravsoft(), "19.0"], "but 274 follow.$"),
        (["20 30 57 60 0.5 0.25", *gravsoft()[1:]], "starts with the longitudes"),
        ([*gravsoft()[:5], "19.1 l9.2", *gravsoft()[5:]], "Line 6 of grid.txt has no number"),
        ([*ROWS[:40], "59.63 25.00 18.0", *ROWS[41:]], "59.63 on line 41 is out of step"),
        (rows(latitudes=[57, 57.5, 58, 58.5, 58.8, 59.1, 59.4, 59.7]), "not a regular grid"),
        (SCATTERED, "not a regular grid"),
        ([*ROWS, "60.00 20.00 17.0"], "Lines 1 and 274 of grid.txt give two values"),
        ([*ROWS[:40], "59.75 29.50", *ROWS[41:]], "Line 41 of grid.txt has 2 columns, but the others have 3"),
        (with_value("19.2x"), "Line 137 of grid.txt has no number"),
        (["6O.00 20.00 20.2", *ROWS[1:]], "Line 1 of grid.txt has no number"),
        (rows(form="{n} {lat} {lon}"), "2 columns of numbers"),
        (rows(form="{value} {lon} {lat} {n}"), "must come before the value"),
        (rows(form="{lat} {lon} {value} 0.005"), "4 columns of numbers"),
        (rows(latitudes=[47, 48, 49], longitudes=[6, 7]), r"\(47 … 49 and 6 … 7\).*another country"),
        (rows(latitudes=range(20, 71, 10), longitudes=range(20, 71, 10)), "either column may be the latitude"),
        (["PK\x03\x04\x00\x00\x01"], "If it is an archive, unpack it"),
    ],
)
def test_a_refusal_names_the_cause(read, lines, cause):
    with pytest.raises(InputError, match=cause):
        read(lines)
