import pytest

from support import ROOT, between_crs, coordinates, layer, refusal, run


def names(result):
    return [row["sheet"] for row in result.records()]


def test_names_from_text_go_on_past_a_bad_one():
    result = run("sheetsbyname", NAMES="63843, 61.935\nl4133a; 2123 09 c, 668:338, 63-843")
    assert [(row["sheet"], row["division"], row["zone"]) for row in result.records()] == [
        ("63.843", "Estonia", None), ("L4133A", "Finland", None),
        ("2123 09 C", "Finland-KKJ", 2), ("668:338", "YKJ-squares", None),
    ]  # fmt: skip
    assert (result["REJECTED_COUNT"], "'61.935' is not a sheet name: after" in result.warnings) == (1, True)
    finnish = list(result["OUTPUT"].getFeatures())[1]
    corner = between_crs(3067, 3301, finnish["east_min"], finnish["north_min"])
    assert coordinates([finnish])[0] == pytest.approx(corner, abs=1e-4)


def test_names_from_a_field():
    table = layer("None", None, [None] * 3, "name:double", [(63843.0,), (None,), (2123.0,)])
    assert run("sheetsbyname", INPUT=table, FIELD="name")["REJECTED_COUNT"] == 2
    result = run("sheetsbyname", INPUT=table, FIELD="name", DIVISION="Finland-KKJ")
    assert (names(result), result["OUTPUT"].crs().authid()) == (["2123"], "EPSG:2393")
    assert "Give names" in refusal("sheetsbyname", INPUT=table)


def test_short_names_between_spaces_are_not_joined():
    assert names(run("sheetsbyname", NAMES="63 64 74, 631 632")) == ["63", "64", "74", "631", "632"]


def test_names_as_they_are_found():
    result = run("sheetsbyname", INPUT=str(ROOT / "tests/data/12c_names.csv"), FIELD="name")
    assert names(result)[:6] == ["1142 08", "1142 05", "L4133A", "588543", "O-35-54", "740:335"]
    assert (len(names(result)), result["REJECTED_COUNT"]) == (30, 0)
    soviet = result.records()[4]
    assert [soviet[key] for key in ("east_min", "east_max", "north_min", "north_max")] == pytest.approx(
        [26.5, 27, 58 + 20 / 60, 58 + 40 / 60]
    )


def test_like_complaints_share_one_line_of_the_log():
    result = run("sheetsbyname", NAMES=", ".join([*(f"P-35-{n}" for n in range(1, 145)), "O-35-54-B", "61.935"]))
    beyond, ambiguous, slip, total, empty = result.warnings.splitlines()
    assert ("only O-34 and O-35" in beyond, "(143 more): 'P-35-2', " in beyond) == (True, True)
    assert ("Which do you mean" in ambiguous, "after 61.93" in slip, "empty" in empty) == (True, True, True)
    assert (total, result["REJECTED_COUNT"]) == ("Bad names: 146.", 146)


def test_a_shift_that_is_used_beyond_its_country_warns():
    assert run("sheetsbyname", NAMES="63, O-35-54").warnings == ""
    assert "outside Estonia, where the shift of Pulkovo 1942" in run("sheetsbyname", NAMES="63, O-34-138").warnings
