import pytest


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Põlva Šoti", "cp1257"),
        ("Põlva Šoti", "cp1252"),
        ("Põlva Šoti", "cp775"),
        ("Jää Öö", "cp1252"),
        ("Kärkelä Töyrylä", "cp850"),
        ("Kärkelä Töyrylä", "mac_roman"),
        ("Горка", "cp1251"),
        ("Горка", "cp866"),
    ],
)
@pytest.mark.parametrize("system", ["L-EST97", "ETRS-TM35FIN"])
def test_code_pages(read, name, encoding, system):
    points = read(f"name;N;E\n{name};6700000;500000".encode(encoding), system)
    assert (next(iter(points)).cells[0], points.doubts) == (name, [])


def test_where_two_pages_make_sense_it_is_a_guess(read):
    assert "is a guess" in str(read("Töyry;6438000;680000".encode("mac_roman")).doubts[0])
