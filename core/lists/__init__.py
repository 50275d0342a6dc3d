"""Coordinate lists as they really come: text, CSV and xlsx."""

from .layout import Layout, Overrides
from .reader import CoordinateList, Point
from .writer import open_writer

__all__ = ["CoordinateList", "Layout", "Overrides", "Point", "open_writer"]
