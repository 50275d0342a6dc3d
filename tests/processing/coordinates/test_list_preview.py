import math

from list_support import CASES

from gauss_lambert.processing.coordinates.lists.list_preview import preview_list


def test_roles_rows_and_doubts():
    signs = preview_list({"INPUT": CASES / "03-sign-columns.csv", "SOURCE": "Gauss-Lambert-North"}, most_rows=2)
    assert signs.roles == ["id", "north", "north", "east", "east"]
    assert [row.north for row in signs.rows] == [-21450.3, 15230.8]
    squares = preview_list({"INPUT": CASES / "22-ykj-squares.csv", "SOURCE": "YKJ"})
    assert (squares.roles, "centre of its square" in str(squares.doubts[0])) == (["id", "position", "", ""], True)


def test_a_refused_list_still_has_its_cells():
    refused = preview_list({"INPUT": CASES / "22-ykj-squares.csv", "SOURCE": "L-EST97"})
    assert ("YKJ square" in str(refused.refusal), refused.names[1], refused.rows[0].cells[1]) == (
        True,
        "ruutu",
        "690:343",
    )
    assert math.isnan(refused.rows[0].east)
