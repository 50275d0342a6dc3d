"""From a column's new role to the parameters of `convertlist`."""

import pytest

from gauss_lambert.ui.list_tab.roles import with_role

PLAIN = ["id", "north", "east", "height", ""]


@pytest.mark.parametrize(
    ("roles", "column", "role", "expected"),
    [
        (PLAIN, 2, "north", {"NORTH": "3", "EAST": "2"}),
        (PLAIN, 4, "east", {"NORTH": "2", "EAST": "5"}),
        (PLAIN, 3, "north", {"NORTH": "4", "EAST": "3", "HEIGHT": "none"}),
        (PLAIN, 4, "height", {"HEIGHT": "5"}),
        (PLAIN, 0, "", {"ID": "none"}),
        (PLAIN, 4, "position", {"NORTH": "5", "EAST": "5"}),
        (["", "position", ""], 2, "north", {"NORTH": "3"}),
    ],
)
def test_only_what_the_change_settles_is_set(roles, column, role, expected):
    assert with_role({}, roles, column, role) == {f"{name}_COLUMN": value for name, value in expected.items()}


def test_a_column_gives_up_the_role_that_it_was_given_before():
    chosen = {"NORTH_COLUMN": "2", "EAST_COLUMN": "3"}
    assert with_role(chosen, PLAIN, 1, "id") == {"EAST_COLUMN": "3", "ID_COLUMN": "2"}


def test_a_column_of_another_named_pair_brings_its_partner():
    names = ["nr", "Proj X", "Proj Y", "Teostus X", "Teostus Y"]
    assert with_role({}, PLAIN, 3, "north", names) == {"NORTH_COLUMN": "4", "EAST_COLUMN": "5", "HEIGHT_COLUMN": "none"}
