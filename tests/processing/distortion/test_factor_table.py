"""factortable."""

from pathlib import Path

import pytest

from support import reference, refusal, run


def table(**options):
    return run("factortable", **{"SYSTEM": "L-EST97", **options}).records()


def minutes(row):
    return round(float(row["lat_deg"]) * 60 + float(row["lat_min"]), 1)


def test_annexes_3_and_4_to_their_last_digit():
    ours = {(round(row["latitude"] * 60, 1), row["height_m"]): row for row in table()}
    annex_3, annex_4 = reference("lest_combined_factor.csv"), reference("lest_combined_ppm.csv")
    assert len(annex_3) == len(ours)
    for row in annex_3:
        mine = ours[minutes(row), float(row["height_m"])]
        assert f"{mine['combined']:.7f}" == row["combined_factor"]
        assert mine["north"] / 1000 + 2.5 == pytest.approx(float(row["x_km"]), abs=0.1)
    for row in annex_4:
        assert round(ours[minutes(row), float(row["height_m"])]["ppm"]) == int(row["ppm"])


def test_table_2_1():
    rows = table(FROM=58 + 2 / 3, TO=58 + 2 / 3, HEIGHT_TO=325, HEIGHT_STEP=25)
    printed = [0, 4, 8, 12, 16, 20, 23, 27, 31, 35, 39, 43, 47, 51]
    assert [round((1 - row["height_k"]) * 1e6) for row in rows] == printed


def test_table_2_2_with_its_misprints_corrected():
    ours, printed = table(TOWNS=True), reference("lest_towns.csv")
    assert len(ours) == len(printed) == 85
    moved = {}
    for mine, row in zip(ours, printed):
        if round(mine["latitude"] * 60, 1) == minutes(row):
            assert mine["combined"] == pytest.approx(float(row["combined_factor"]), abs=0.15e-6)
            assert mine["ppm"] == pytest.approx(int(row["ppm"]), abs=0.65)
        else:
            moved[mine["town"]] = round(mine["latitude"] - minutes(row) / 60)
    assert moved == {"Petseri": -1, "Saku": 1, "Viimsi": 1}


def test_transverse_mercator_goes_by_distance_and_gives_table_1_1(tmp_path):
    result = run("factortable", SYSTEM="ETRS-TM35FIN", HEIGHT_TO=0, REPORT=str(tmp_path / "a.html"))
    rows = {row["dist_km"]: row for row in result.records()}
    assert (rows[0]["ppm"], rows[0]["one_to_n"], rows[0]["sheet_cm"]) == pytest.approx((-400, 2500, 25))
    assert rows[200]["ppm"] == pytest.approx(90, abs=1)
    assert "1:2 500" in Path(result["REPORT"]).read_text(encoding="utf-8")
    assert table(SYSTEM="ETRS-GK27")[0]["one_to_n"] is None


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"SYSTEM": "TM-Baltic93", "TOWNS": True}, "only latitudes"),
        ({"SYSTEM": "ETRS-LAEA"}, "not conformal"),
        ({"STEP": 0}, "positive step"),
        ({"FROM": 60, "TO": 58}, "positive step"),
        ({"STEP": 1e-12}, "larger steps"),
        ({"TO": 95}, "beyond"),
    ],
)
def test_refusals(options, cause):
    assert cause in refusal("factortable", **{"SYSTEM": "L-EST97", **options})
