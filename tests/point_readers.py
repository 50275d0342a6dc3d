"""Files of points, as readers other than the plugin's see them. A point is name, north, east, height and code."""

import csv
import io
from pathlib import Path
from xml.etree import ElementTree

from totalopenstation.formats import landxml, leica_gsi, sokkia_sdr33

LANDXML = "{http://www.landxml.org/schema/LandXML-1.2}"
SUFFIXES = [".gsi", ".sdr", ".gt", ".xml", ".csv", ".txt"]


def _number(text):
    return float(text) if text.strip() else None


def _gsi(text):
    """Total Open Station passes over a point without a height."""
    for one in leica_gsi.FormatParser(text).raw_line:
        yield one.point_name, one.geometry.y, one.geometry.x, one.geometry.z, "".join(one.properties["attrib"])


def _sdr33(text):
    """By the columns in Spectra's Focus 6 manual. Total Open Station takes only numbered points with heights."""
    for line in text.splitlines()[2:]:
        assert (line[:4], len(line)) == ("08KI", 84)
        name, *numbers, code = (line[start : start + 16].strip() for start in range(4, 84, 16))
        point = name, *map(_number, numbers), code
        if name.isdigit() and numbers[2]:
            theirs = sokkia_sdr33.FormatParser(text).get_point(line)
            assert (theirs.id, theirs.geometry.y, theirs.geometry.x, theirs.geometry.z) == (int(name), *point[1:4])
        yield point


def _gt(text):
    """By the example in 3D-Win's help: four fields of 8 characters, then north, east and height in 14 each."""
    for line in text.splitlines():
        assert len(line) == 74
        code, name = line[16:24].strip(), line[24:32].strip()
        yield name, *(_number(line[start : start + 14]) for start in (32, 46, 60)), "" if code == "0" else code


def _landxml(text):
    for one in ElementTree.fromstring(text).findall(f"{LANDXML}CgPoints/{LANDXML}CgPoint"):
        yield one.get("name"), *[*map(float, one.text.split(" ")), None][:3], one.get("code", "")


def landxml_by_total_open_station(path):
    """It looks for points only in a survey, and wants a feature for each, so the same elements are put in one."""
    root = ElementTree.parse(path).getroot()
    points = root.find(f"{LANDXML}CgPoints")
    for one in points:
        one.set("featureRef", "any")
    ElementTree.SubElement(points, f"{LANDXML}Feature", name="any")
    ElementTree.SubElement(root, f"{LANDXML}Survey").append(points)
    features = landxml.FormatParser(ElementTree.tostring(root, encoding="unicode")).points
    return [(one.point_name, *map(float, one.geometry.coords[0])) for one in features]


def _plain(text):
    for name, *numbers, code in csv.reader(io.StringIO(text)):
        yield name, *map(_number, numbers), code


def points_in(path):
    path = Path(path)
    suffix, data = path.suffix.lower(), path.read_bytes()
    assert data.count(b"\n") == data.count(b"\r") == data.count(b"\r\n")
    assert data.endswith(b"\r\n")
    read = {".gsi": _gsi, ".sdr": _sdr33, ".gt": _gt, ".xml": _landxml}.get(suffix, _plain)
    return list(read(data.decode("ascii" if suffix in (".gsi", ".sdr", ".gt") else "utf-8")))
