from gauss_lambert.core import InputError
from gauss_lambert.core.notices import Code, notice_of, worded


class Example(Code):
    BAD = "'{text}' is bad. Name another ({NORTH_COLUMN})."
    ON_LINE = "Line {line}: {problem}"


def test_each_window_names_the_setting_in_its_own_way_and_users_text_stays():
    notice = Example.ON_LINE(line=3, problem=Example.BAD(text="NORTH_COLUMN {x}"))
    assert str(notice) == "Line 3: 'NORTH_COLUMN {x}' is bad. Name another (NORTH_COLUMN)."
    assert notice.worded(str.title) == "Line 3: 'NORTH_COLUMN {x}' is bad. Name another (North_Column)."


def test_another_tools_parameter():
    notice = Example.BAD(text="a").with_ids({"NORTH_COLUMN": "TO_NORTH"})
    assert (notice.settings, str(notice)) == (("TO_NORTH",), "'a' is bad. Name another (TO_NORTH).")


def test_an_error_carries_its_notice():
    error = InputError(Example.BAD(text=["a", "b"]))
    assert (notice_of(error).code, str(error)) == (Example.BAD, "'a, b' is bad. Name another (NORTH_COLUMN).")
    assert (worded(error, str.lower)[-15:], notice_of(InputError("plain"))) == ("(north_column).", None)
