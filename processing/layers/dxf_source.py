"""A DXF file as a layer: its texts in the right encoding, and what GDAL leaves out of it."""

from __future__ import annotations

import re
from collections.abc import Callable
from contextlib import nullcontext, suppress
from functools import cached_property

from osgeo import gdal, ogr
from qgis.core import QgsFeature, QgsProviderRegistry, QgsVectorLayer

from ...core.language import spaced, tr
from .dxf_contents import FIT_SPLINE, DxfContents
from .gdal_datasets import settings
from .ogr_source import gdal_name
from .rasters import gdal_errors

# R2007. From then on a file is in UTF-8, but GDAL still goes by the code page in its header.
_FIRST_IN_UTF8 = 1021
_READ_BY_GDAL = {
    *("POINT", "LINE", "POLYLINE", "LWPOLYLINE", "MLINE", "ARC", "CIRCLE", "ELLIPSE", "SPLINE"),
    *("HATCH", "SOLID", "TRACE", "3DFACE", "TEXT", "MTEXT", "ATTRIB", "ATTDEF"),
    *("INSERT", "DIMENSION", "LEADER", "MLEADER", "MULTILEADER"),
}
_NOTHING_ON_THE_GROUND = {"VIEWPORT", "WIPEOUT"}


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

    def left_out(self) -> str:
        """The entities that give no feature, with their counts."""
        return ", ".join(
            f"{tr('splines of fit points') if kind == FIT_SPLINE else kind} ({spaced(count)})"
            for kind, count in self.contents.kinds.most_common()
            if kind not in _READ_BY_GDAL | _NOTHING_ON_THE_GROUND
        )

    def restore_texts(self, feature: QgsFeature) -> None:
        for index, text in self._texts.get(feature.id(), ()):
            feature[index] = text

    @property
    def _encoding(self) -> str:
        """Empty if QGIS is known to have read the file in the right one. Older GDAL ignores the open option."""
        chosen = [option.partition("=")[2] for option in self._options if option.upper().startswith("ENCODING=")]
        if chosen or gdal.GetConfigOption("DXF_ENCODING"):
            return str(chosen[0]) if chosen else ""
        return "UTF-8" if self.contents.version >= _FIRST_IN_UTF8 else ""

    @cached_property
    def _texts(self) -> dict[int, list[tuple[int, str]]]:
        """Those beyond ASCII, by the feature's id. They are read again, as the wrong code page drops some bytes."""
        texts: dict[int, list[tuple[int, str]]] = {}
        if not self._encoding:
            return texts
        # An exception at a spline would cost the feature after it. Damage is found when QGIS reads the file.
        no_exceptions = ogr.ExceptionMgr(useExceptions=False) if hasattr(ogr, "ExceptionMgr") else nullcontext()
        with settings(DXF_ENCODING=self._encoding), no_exceptions, gdal_errors(is_harmless=lambda _: True):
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
                            texts.setdefault(feature.GetFID(), []).append((index, text))
        return texts
