"""Results, as titled tables with notes, and the card that holds a tab's answer."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any, NamedTuple

from qgis.PyQt.QtCore import Qt
from qgis.PyQt.QtWidgets import QFrame, QWidget

from ...core.language import tr
from ...core.notices import Notice
from .controls import RichText, colour, fill
from .formats import in_words


class Section(NamedTuple):
    title: str
    rows: Sequence[Sequence[str]] = ()
    note: str = ""
    warnings: Sequence[Notice | str] = ()
    link: str = ""
    """What the section's 'copy' link reports."""
    header: Sequence[str] = ()
    stressed: bool = False


class Readout(RichText):
    def __init__(self) -> None:
        super().__init__()
        self.sections: Sequence[Section] = ()

    def present(self, sections: Sequence[Section] = ()) -> None:
        self.sections = sections
        # The Tab key stops here only if there is a link to follow.
        has_links, flags = any(section.link for section in sections), Qt.TextInteractionFlag
        self.setTextInteractionFlags(flags.TextBrowserInteraction if has_links else flags.TextSelectableByMouse)
        self._render()

    def resizeEvent(self, event: Any) -> None:
        super().resizeEvent(event)
        if event.size().width() != event.oldSize().width():
            self._render()

    def _render(self) -> None:
        self._show("".join(self._html(section, is_first=not place) for place, section in enumerate(self.sections)))

    def _html(self, section: Section, *, is_first: bool) -> str:
        html = ""
        if section.title:
            link = ""
            if section.link:
                style = f"color: {colour(self, 'link')}"
                link = f' &nbsp;<a href="{escape(section.link)}" style="{style}">{escape(tr("copy"))}</a>'
            html = f'<div style="margin-top: {0 if is_first else 6}px"><b>{escape(section.title)}</b>{link}</div>'
        if section.rows:
            table = self._table(section, names_above=False)
            html += self._table(section, names_above=True) if self.is_too_wide(table) else table
        return html + self._paragraphs(in_words(section.note), [in_words(text) for text in section.warnings])

    def _table(self, section: Section, *, names_above: bool) -> str:
        def line(cells: Sequence[str], style: str) -> str:
            name, *values = map(escape, cells)
            right = "".join(f'<td align="right" style="white-space: nowrap; {style}">&nbsp;{v}</td>' for v in values)
            if names_above:
                return (f'<tr><td colspan="{len(values)}">{name}</td></tr>' if name else "") + f"<tr>{right}</tr>"
            return f'<tr><td valign="middle">{name}</td>{right}</tr>'

        style = f"font-weight: bold; font-size: large; color: {colour(self, 'answer')}" if section.stressed else ""
        lines = [line(section.header, "font-style: italic")] if section.header else []
        return (
            f'<table width="100%" cellspacing="0">{"".join(lines + [line(row, style) for row in section.rows])}</table>'
        )


class Card(QFrame):
    """The tint is see-through, so that it suits any theme."""

    def __init__(self, *widgets: QWidget, tint: str = "43, 123, 196") -> None:
        super().__init__()
        self.setObjectName("card")
        self.setStyleSheet(
            f"#card {{ background: rgba({tint}, 28); border: 1px solid rgba({tint}, 130); border-radius: 4px }}"
        )
        fill(self, *widgets, stretch=False)
