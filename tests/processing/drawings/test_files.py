"""The file keeps all but the numbers that move, and a file that can't be converted is refused."""

import ezdxf
import numpy as np
import pytest
from cad_drawings import HERE, SITE_PLAN, converted, converted_file, gap_m, in_tm35fin, sampler, saved, turn_and_scale
from ezdxf.lldxf.tagger import binary_tags_loader
from ezdxf.lldxf.types import DOUBLE
from osgeo import ogr
from qgis.core import QgsProcessingException

from gauss_lambert.processing.drawings.convert_drawing import MOST_MEGABYTES
from support import ROOT, Log, between_crs, by_proj, refusal

POINT = b"0|POINT|8|0|10|2489300|20|6822100|"


def written(folder, entities=POINT, before=b"", after=b"", line_end=b"\n"):
    text = before + b"0|SECTION|2|ENTITIES|" + entities + b"0|ENDSEC|" + after + b"0|EOF|"
    (folder / "old.dxf").write_bytes(text.replace(b"|", line_end))
    return folder / "old.dxf"


def tags_of(path):
    data = path.read_bytes()
    if data.startswith(b"AutoCAD Binary"):
        return [tuple(tag) for tag in binary_tags_loader(data)]
    lines = data.removeprefix(b"\xef\xbb\xbf").splitlines()
    return list(zip(map(int, lines[::2]), lines[1::2]))


def all_but_decimals(path):
    return [tag for tag in tags_of(path) if tag[0] not in DOUBLE]


def refused(path, folder, **parameters):
    given = {"SOURCE": "KKJ2", "TARGET": "ETRS-TM35FIN", "OUTPUT": str(folder / "new.dxf"), **parameters}
    message = refusal("convertdrawing", INPUT=str(path), **given)
    assert [one for one in folder.iterdir() if one != path] == []
    return message


def test_the_site_plan(tmp_path):
    result = converted(SITE_PLAN, tmp_path)
    assert [one.dxftype() for one in result.model] == [one.dxftype() for one in result.old.modelspace()]
    assert max(map(gap_m, result.old.modelspace(), result.model)) < 0.001
    assert all_but_decimals(tmp_path / "new.dxf") == all_but_decimals(SITE_PLAN)
    assert (result["ACCURACY_M"], result["OPERATION"].splitlines()[0]) == (2, "KKJ, zone 2 → ETRS-TM35FIN")


def test_the_site_plan_by_the_official_triangles(tmp_path, nls):
    pipeline = (
        "+proj=pipeline +step +inv +proj=tmerc +lon_0=24 +x_0=2500000 +ellps=intl "
        "+step +proj=tmerc +lon_0=27 +x_0=3500000 +ellps=intl "
        f"+step +proj=tinshift +file={nls}/fi_nls_ykj_etrs35fin.json"
    )
    result = converted(SITE_PLAN, tmp_path)
    for old, new in zip(result.old.modelspace(), result.model):
        assert gap_m(old, new, lambda *point: by_proj(pipeline, *point)) < 0.001


@pytest.mark.parametrize("form", ["asc", "bin"])
@pytest.mark.parametrize("version", ["R12", "R2000", "R2004", "R2007", "R2010", "R2013", "R2018"])
def test_every_version_keeps_its_kinds_layers_colours_texts_and_data(tmp_path, version, form):
    path = saved(sampler(version, without=["mesh", "helix"]), tmp_path, fmt=form)
    result = converted(path, tmp_path)
    assert all_but_decimals(tmp_path / "new.dxf") == all_but_decimals(path)
    assert gap_m(result.old.modelspace()[6], result.model[6]) < 0.0003
    assert len(result.new.audit().fixes) == len(result.old.audit().fixes)


def test_a_drawing_that_does_not_move_keeps_every_value_but_its_extents(tmp_path):
    path = saved(sampler(), tmp_path)
    converted_file(path, tmp_path, TARGET="KKJ2")
    old, new = tags_of(path), tags_of(tmp_path / "new.dxf")
    changed = [one for one, other in zip(old, new) if one != other and abs(float(one[1]) - float(other[1])) > 1e-6]
    assert (len(old), {abs(float(value)) for _, value in changed}) == (len(new), {1e20})


def test_gdal_reads_faces_with_their_heights_and_a_line_keeps_its_width(tmp_path):
    def vertices(path):
        source = ogr.Open(str(path))
        return np.array([one.GetGeometryRef().GetGeometryRef(0).GetPoints() for one in source.GetLayer()]).reshape(
            -1, 3
        )

    systems, faces = {"SOURCE": "ETRS-TM35FIN", "TARGET": "ETRS-GK25"}, ROOT / "tests" / "data" / "faces.dxf"
    east, north, z = vertices(faces).T
    new = vertices(converted_file(faces, tmp_path, **systems)["OUTPUT"])
    assert pytest.approx(np.array([*between_crs(3067, 3879, east, north), z]), abs=1e-4) == new.T
    converted_file(faces.with_name("wide_line.dxf"), tmp_path, **systems)
    assert float(dict(tags_of(tmp_path / "new.dxf"))[43]) == pytest.approx(0.6, abs=0.001)


@pytest.mark.parametrize("line_end", [b"\n", b"\r\n"])
@pytest.mark.parametrize(
    ("version", "page", "text"),
    [
        (b"AC1009", b"ANSI_1257", "Võru šahti".encode("cp1257")),
        (b"AC1012", b"ANSI_1252", "Pyhäjärvi".encode("cp1252")),
        (b"AC1014", b"ANSI_1251", "Нарва".encode("cp1251")),
        (b"AC1015", b"ANSI_1252", rb"\U+0161aht"),
        (b"AC1018", b"ANSI_1252", rb"\U+017eest"),
        (b"AC1027", b"ANSI_1252", "Võru Нарва".encode()),
    ],
)
def test_versions_code_pages_and_line_ends_stay(tmp_path, version, page, text, line_end):
    header = b"0|SECTION|2|HEADER|9|$ACADVER|1|%s|9|$DWGCODEPAGE|3|%s|0|ENDSEC|" % (version, page)
    label = b"0|TEXT|8|0|10|2489300|20|6822100|40|2|1|%s X=6822100|" % text
    path = written(tmp_path, label + label.replace(text, b"\x81\x85\xff "), header, line_end=line_end)
    result = converted_file(path, tmp_path)
    assert all_but_decimals(tmp_path / "new.dxf") == all_but_decimals(path)
    data = (tmp_path / "new.dxf").read_bytes()
    assert data.count(b"\r\n") == (data.count(b"\n") if line_end == b"\r\n" else 0)
    shown = text.decode("utf-8" if version == b"AC1027" else f"cp{page[5:].decode()}")
    shown = shown.replace(r"\U+0161", "š").replace(r"\U+017e", "ž")
    assert f"'{shown} X=6822100'" in result.warnings


def test_comments_and_all_that_is_unknown_stay_and_unknown_entities_are_counted(tmp_path):
    others = b"0|3DSOLID|1|abc|0|3DSOLID|0|ACAD_PROXY_ENTITY|310|00FF|0|AECC_COGO_POINT|10|2489300.50|20|6822100.50|"
    before = b"\xef\xbb\xbf999|by hand|0|SECTION|2|HEADER|9|$OURS|40|1.50|0|ENDSEC|"
    after = b"0|SECTION|2|OBJECTS|0|OURS|10|2489301.0|20|6822101.0|0|ENDSEC|0|SECTION|2|THUMBNAILIMAGE|310|00|0|ENDSEC|"
    path = written(tmp_path, POINT + b"999|note|299|1|" + others, before, after)
    result = converted_file(path, tmp_path)
    old, new = tags_of(path), tags_of(tmp_path / "new.dxf")
    assert [one[1] for one, other in zip(old, new) if one != other] == [b"2489300", b"6822100"]
    assert (len(new), (tmp_path / "new.dxf").read_bytes()[:3]) == (len(old), b"\xef\xbb\xbf")
    assert "4 in all: 3DSOLID (2), ACAD_PROXY_ENTITY (1), AECC_COGO_POINT (1)." in result.warnings
    assert "hold old coordinates are not changed, 1 in all: OURS (1)" in result.warnings


def test_a_table_turns_and_loses_only_the_picture_of_its_old_place(tmp_path):
    table = b"0|ACAD_TABLE|100|AcDbEntity|92|1|310|00|100|AcDbBlockReference|2|*T1|10|2489300|20|6822100|30|0|"
    converted_file(written(tmp_path, table + b"100|AcDbTable|11|1|21|0|31|0|92|3|"), tmp_path)
    tags = tags_of(tmp_path / "new.dxf")
    values = {code: float(value) for code, value in tags if code in DOUBLE}
    assert (values[10], values[20]) == pytest.approx(in_tm35fin(HERE.x, HERE.y), abs=1e-4)
    assert np.degrees(np.arctan2(values[21], values[11])) == pytest.approx(turn_and_scale()[0])
    assert [tag for tag in tags if tag[0] in (92, 310)] == [(92, b"3")]


def test_a_line_whose_coordinates_come_in_another_order(tmp_path):
    converted_file(written(tmp_path, b"0|LINE|10|2489300|11|2489400|20|6822100|21|6822200|"), tmp_path)
    values = {code: float(value) for code, value in tags_of(tmp_path / "new.dxf") if code in DOUBLE}
    assert (values[11], values[21]) == pytest.approx(in_tm35fin(2489400, 6822200), abs=1e-4)


@pytest.mark.parametrize(
    ("content", "advice"),
    [
        (b"AC1027" + bytes(250), "Save it as DXF"),
        (b"", "ends too early"),
        (b"Point;X;Y\n1;2;3\n", "is not a DXF file"),
        (bytes(range(256)), "is not a DXF file"),
        (SITE_PLAN.read_bytes()[:15_000], "damaged"),
        (b"AutoCAD Binary DXF\r\n\x1a\x00\x00SECTION\x00\x0a\x01", "ends too early"),
        (SITE_PLAN.read_bytes().replace(b"2489400.0", b"2489400,0"), "ARC 3B lacks a number"),
        (SITE_PLAN.read_bytes().replace(b" 20\n6822160.0\n", b""), "CIRCLE 3C lacks a number"),
        (b"0\nSECTION\n2\nENTITIES\n0\n3DSOLID\n0\nENDSEC\n0\nEOF\n", "holds nothing that can be converted"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
@pytest.mark.parametrize("name", ["plan.dxf", "plan.dwg"])
def test_a_file_that_cannot_be_converted_is_refused_with_the_cause(tmp_path, content, advice, name):
    (tmp_path / name).write_bytes(content)
    assert advice in refused(tmp_path / name, tmp_path)


def test_lost_and_spoilt_lines_never_give_a_traceback(tmp_path):
    tags, random = tags_of(saved(sampler(), tmp_path)), np.random.default_rng(24)
    for _ in range(40):
        spoilt = list(tags)
        for at in random.integers(len(tags), size=12):
            spoilt[at] = (999, b"") if at % 2 else (tags[at][0], [b"0", b"-1", b"nan", b"1e300", b"x"][at % 5])
        (tmp_path / "old.dxf").write_bytes(b"".join(b"%d\n%s\n" % tag for tag in spoilt))
        try:
            converted_file(tmp_path / "old.dxf", tmp_path)
        except QgsProcessingException as error:
            assert "Traceback" not in str(error)


def test_a_file_beyond_the_limit_is_refused_unread(tmp_path):
    with (tmp_path / "large.dxf").open("wb") as stream:
        stream.truncate(MOST_MEGABYTES * 10**6 + 100_000)
    assert f"the limit is {MOST_MEGABYTES} MB" in refused(tmp_path / "large.dxf", tmp_path)
    assert f"{MOST_MEGABYTES} MB" in (ROOT / "docs" / "drawings.md").read_text(encoding="utf-8")


def test_the_source_must_be_said_and_the_result_is_a_new_dxf(tmp_path):
    path = written(tmp_path)
    before = path.read_bytes()
    assert "is not set" in refused(path, tmp_path, SOURCE=None)
    assert "ETRS-TM35FIN" in refused(path, tmp_path, TARGET="WGS84")
    assert "must end in .dxf" in refused(path, tmp_path, OUTPUT=str(tmp_path / "new.dwg"))
    refused(path, tmp_path, OUTPUT=str(path))
    assert path.read_bytes() == before


def test_a_temporary_result_is_a_dxf(tmp_path):
    result = converted_file(written(tmp_path), tmp_path, OUTPUT="TEMPORARY_OUTPUT")
    assert len(ezdxf.readfile(result["OUTPUT"]).modelspace()) == 1


@pytest.mark.parametrize("percent", [1, 40, 60, 90])
def test_a_cancel_at_any_stage_leaves_nothing(tmp_path, percent):
    path, log = written(tmp_path, POINT * 12_000), Log(cancel_at=percent)
    converted_file(path, tmp_path, log=log)
    assert (list(tmp_path.iterdir()), max(log.percents) < percent + 15) == ([path], True)
