"""Whether a grid can be Estonia's, and its stored form."""

import io
import zipfile
from pathlib import Path

import numpy as np
import pytest
from made_up_grids import geoid, height_change, rows, written

from gauss_lambert.core import InputError
from gauss_lambert.core.height_grids import plausibility
from gauss_lambert.core.height_grids.file_format import file_content, grid_in
from gauss_lambert.core.height_grids.text_grid import read_text_grid
from gauss_lambert.core.routes.grid_kinds import GEOID, HEIGHT_GRID


@pytest.fixture
def grid(tmp_path):
    def make(function, factor=1, name="grid.txt", **area):
        lines = rows(lambda lon, lat: factor * function(lon, lat), **area)
        return read_text_grid(Path(written(tmp_path / name, lines)))

    return make


def doubts(grid, kind):
    return " ".join(plausibility.check(grid, kind) + plausibility.check_for_all_work(grid, kind))


def test_only_the_values_in_estonia_count(grid):
    assert grid(geoid).nodes.values.min() < 15
    assert doubts(grid(geoid), GEOID) == doubts(grid(height_change), HEIGHT_GRID) == ""


@pytest.mark.parametrize(
    ("function", "factor", "kind", "cause"),
    [
        (height_change, 1, GEOID, "looks like the grid of EH2000 − BK77"),
        (geoid, 1, HEIGHT_GRID, "looks like the geoid, or like a grid in centimetres"),
        (geoid, 100, GEOID, "in centimetres"),
        (geoid, 1000, GEOID, "in millimetres"),
        (geoid, -1, GEOID, "sign seems to be the opposite"),
        (geoid, 2, GEOID, "must be 15 to 22 m. Check that it is the right grid"),
        (height_change, 100, HEIGHT_GRID, "in centimetres"),
        (height_change, 1000, HEIGHT_GRID, "in millimetres"),
        (height_change, -1, HEIGHT_GRID, "sign seems to be the opposite"),
    ],
)
def test_the_likely_mistake_is_named(grid, function, factor, kind, cause):
    with pytest.raises(InputError, match=cause):
        doubts(grid(function, factor), kind)


@pytest.mark.parametrize("latitudes", [np.arange(61, 70), np.arange(59, 70), np.arange(55.5, 58.1, 0.25)])
def test_a_neighbours_geoid_is_not_installed(grid, latitudes):
    with pytest.raises(InputError, match="another country"):
        doubts(grid(lambda *_: 19, latitudes=latitudes), GEOID)


def test_one_wild_node_is_refused_and_one_odd_node_is_a_doubt(grid):
    def with_node(value):
        return grid(lambda lon, lat: value if (lon, lat) == (25, 58.5) else geoid(lon, lat))

    with pytest.raises(InputError, match=r"192 m at 58\.5000° N, 25\.0000° E"):
        doubts(with_node(192), GEOID)
    assert "the value 22.5 m" in doubts(with_node(22.5), GEOID)


def test_the_doubts_about_a_grid_that_may_be_right(grid):
    assert "covers only" in doubts(grid(geoid, latitudes=np.arange(58.5, 60.1, 0.25)), GEOID)
    assert "BK77 heights" in doubts(grid(geoid, name="EST-GEOID2011.txt"), GEOID)
    assert "differs by 0.058 m" in doubts(grid(lambda *_: 0.2), HEIGHT_GRID)


def test_a_stored_grid_comes_back_and_no_changed_byte_changes_it(grid):
    given = grid(geoid, name="Jõgeva.txt", latitudes=[58, 59], longitudes=[24, 25, 26])
    content, refused = file_content(given), 0
    for place in range(len(content) + 1):
        try:
            back = grid_in(content[:place] + bytes(byte ^ 0x55 for byte in content[place:][:1]) + content[place + 1 :])
        except InputError:
            refused += 1
        else:
            assert (back.name, back.system, back.has_cells) == (given.name, given.system, False)
            assert np.array_equal(
                [*back.places, back.nodes.values.ravel()], [*given.places, given.nodes.values.ravel()]
            )
    assert len(content) / 2 < refused < len(content)


def stored(header):
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        archive.writestr("grid.json", header)
        archive.writestr("values.bin", np.array([18, 19, 20, 21], "<f8").tobytes())
    return content.getvalue()


def test_format_version_1_opens_and_a_later_one_says_so():
    header = """{"format": "Gauss-Lambert height grid", "format_version": 1, "name": "a.txt", "system": "ETRS89",
        "has_cells": false, "rows": 2, "columns": 2, "first_east": 24, "first_north": 59, "east_step": 2,
        "north_step": -1}"""
    assert grid_in(stored(header))(np.array([25, 24]), np.array([59, 58])).tolist() == [18.5, 20]
    with pytest.raises(InputError, match="format version 2"):
        grid_in(stored('{"format_version": 2}'))
