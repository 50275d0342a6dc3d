"""A DXF file as a layer: its texts in the right encoding, and what GDAL leaves out of it."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cached_property

from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsProviderRegistry, QgsVectorLayer

from ...core.language import spaced, tr
from .dxf_contents import FIT_SPLINE, DxfContents
from .gdal_datasets import settings
from .ogr_source import gdal_name, reading_past_errors

# R2007. From then on a file is in UTF-8, but GDAL still goes by the code page in its header.
_FIRST_IN_UTF8 = 1021
_READ_BY_GDAL = {
    *("POINT", "LINE", "POLYLINE", "LWPOLYLINE", "MLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE"),
    *("HATCH", "SOLID", "TRACE", "3DFACE", "TEXT", "MTEXT", "ATTRIB", "ATTDEF"),
    *("INSERT", "DIMENSION", "LEADER", "MLEADER", "MULTILEADER"),
}
_NOTHING_ON_THE_GROUND = {"VIEWPORT", "WIPEOUT"}
_BEYOND_ASCII = re.compile(r"[^\x00-\x7f]+")
_Texts = dict[int, dict[int, str]]
"""Those beyond ASCII, by the feature's id and the field's index."""


class DxfSource:
    def __init__(self, layer: QgsVectorLayer, check_cancelled: Callable[[], None]) -> None:
        parts = QgsProviderRegistry.instance().decodeUri("ogr", layer.source())
        self._name, self._options = gdal_name(parts), list(parts.get("openOptions") or [])
        self._fields, self._check_cancelled = layer.fields(), check_cancelled
        self.contents = DxfContents(self._name, check_cancelled)

    @classmethod
    def behind(cls, layer: QgsVectorLayer, check_cancelled: Callable[[], None]) -> DxfSource | None:
        return cls(layer, check_cancelled) if (layer.providerType(), layer.storageType()) == ("ogr", "DXF") else None

    def is_about_a_fit_spline(self, failure: str) -> bool:
        """GDAL reports such a spline in the same words as damage, and reads on. Only the line tells them apart."""
        line = re.search(r"error at line (\d+) of", failure)
        return line is not None and int(line[1]) in self.contents.fit_spline_ends

    def warning(self, title: str) -> str:
        """Of the entities that give no feature. Empty if there are none."""
        left_out = ", ".join(
            f"{tr('splines of fit points') if kind == FIT_SPLINE else kind} ({spaced(count)})"
            for kind, count in self.contents.kinds.most_common()
            if kind not in _READ_BY_GDAL | _NOTHING_ON_THE_GROUND
        )
        if self.contents.is_binary:
            text = tr(
                "'{layer}' is a binary DXF file. QGIS leaves out its solids and meshes, and a spline of fit points "
                "can't be told from damage. Save it as a text DXF file to have them counted.",
                layer=title,
            )
        elif left_out:
            text = tr(
                "QGIS can't read these entities of the drawing '{layer}', so they are left out: {entities}.",
                layer=title,
                entities=left_out,
            )
        else:
            return ""
        return " ".join([text, tr("To convert the drawing itself, use 'Convert a CAD drawing'.")])

    def restore_texts(self, feature: QgsFeature) -> None:
        for index, text in self._texts.get(feature.id(), {}).items():
            feature[index] = text

    def with_texts_restored(self, style: str) -> str:
        """A style's categories and rules quote the texts as QGIS has read them, and would match none of the new."""
        if not self._encoding or style.isascii():
            return style
        return _BEYOND_ASCII.sub(lambda letters: self._meant_letters.get(letters[0], letters[0]), style)

    @cached_property
    def _meant_letters(self) -> dict[str, str]:
        """By the letters that QGIS has read in their place."""
        meant: dict[str, str] = {}
        for number, texts in self._read_texts(gdal.GetConfigOption("DXF_ENCODING")).items():
            for index, text in texts.items():
                right = self._texts.get(number, {}).get(index, text)
                meant.update(zip(_BEYOND_ASCII.findall(text), _BEYOND_ASCII.findall(right)))
        return meant

    @property
    def _encoding(self) -> str:
        """Empty if QGIS is known to have read the file in the right one. Older GDAL ignores the open option."""
        chosen = [option.partition("=")[2] for option in self._options if option.upper().startswith("ENCODING=")]
        if chosen or gdal.GetConfigOption("DXF_ENCODING"):
            return str(chosen[0]) if chosen else ""
        return "UTF-8" if self.contents.version >= _FIRST_IN_UTF8 else ""

    @cached_property
    def _texts(self) -> _Texts:
        """They are read again, and not decoded again, as the wrong code page drops some bytes."""
        return self._read_texts(self._encoding) if self._encoding else {}

    def _read_texts(self, encoding: str | None) -> _Texts:
        texts: _Texts = {}
        with settings(DXF_ENCODING=encoding), reading_past_errors():
            dataset = gdal.OpenEx(self._name, gdal.OF_VECTOR, ["DXF"], self._options)
            table = dataset.GetLayer(0)
            places = [
                (at, self._fields.indexOf(field.name))
                for at, field in enumerate(table.schema)
                if field.type == ogr.OFTString and self._fields.indexOf(field.name) >= 0
            ]
            for feature in table:
                self._check_cancelled()
                for at, index in places:
                    if not (value := feature.GetFieldAsBinary(at) or b"").isascii():
                        # Some programs write a code page into a file of any version, and then QGIS has it right.
                        with suppress(UnicodeDecodeError):
                            text = value.decode()
                            texts.setdefault(feature.GetFID(), {})[index] = text
        return texts
