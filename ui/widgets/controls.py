"""The small widgets that the tabs are made of. They take their colours from the palette."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from html import escape
from typing import NamedTuple, TypeVar

from qgis.PyQt.QtCore import QSize, Qt
from qgis.PyQt.QtGui import QPalette
from qgis.PyQt.QtWidgets import (
    QComboBox,
    QFormLayout,
    QHBoxLayout,
    QLabel,
    QLineEdit,
    QSizePolicy,
    QToolButton,
    QVBoxLayout,
    QWidget,
)

from ...core import InputError
from ...core.language import tr
from ...processing.framework.resources import icon
from ..settings import Setting

Value = TypeVar("Value")
_SPACING = 4
# For a light theme and a dark one.
_COLOURS = {"error": ("#b3261e", "#ff8a80"), "warning": ("#8a4b00", "#ffc266"), "note": ("#555555", "#bdbdbd")}
_LINK_COLOURS = ("#1f63a8", "#8ec5ff")


def is_dark(widget: QWidget) -> bool:
    # A style sheet may change only the text's colour, so that is the one to ask.
    widget.ensurePolished()
    return bool(widget.palette().color(QPalette.ColorRole.WindowText).lightness() > 128)


def _paragraph(widget: QWidget, kind: str, text: str) -> str:
    lines = escape(text).replace("\n", "<br>")
    return f'<div style="color: {_COLOURS[kind][is_dark(widget)]}">{lines}</div>'


class _Text(QLabel):
    """Wraps to any width, can be selected, and hides itself when it is empty."""

    def __init__(self) -> None:
        super().__init__()
        self.setTextFormat(Qt.TextFormat.RichText)
        self.setWordWrap(True)
        self.setMinimumWidth(1)
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.hide()

    def _show(self, html: str) -> None:
        self.setText(html)
        self.setVisible(bool(html))


class Message(_Text):
    """What was understood, or what is wrong, beside a field."""

    def say(self, note: str = "", *, warnings: Sequence[str] = (), error: str = "") -> None:
        parts = [("note", note), *(("warning", text) for text in warnings), ("error", error)]
        self._show("".join(_paragraph(self, kind, text) for kind, text in parts if text))


class Section(NamedTuple):
    title: str
    rows: Sequence[Sequence[str]] = ()
    note: str = ""
    warnings: Sequence[str] = ()
    link: str = ""
    """What the section's 'copy' link reports."""
    header: Sequence[str] = ()
    stressed: bool = False


class Readout(_Text):
    def __init__(self) -> None:
        super().__init__()
        self.setTextInteractionFlags(Qt.TextInteractionFlag.TextBrowserInteraction)
        self.sections: Sequence[Section] = ()

    def present(self, sections: Sequence[Section] = ()) -> None:
        self.sections = sections
        self._show("".join(map(self._html, sections)))

    def _html(self, section: Section) -> str:
        def line(cells: Sequence[str], style: str) -> str:
            name, *values = map(escape, cells)
            right = "".join(f'<td align="right" style="white-space: nowrap; {style}">&nbsp;{v}</td>' for v in values)
            return f"<tr><td>{name}</td>{right}</tr>"

        link = ""
        if section.link:
            colour = _LINK_COLOURS[is_dark(self)]
            link = f' &nbsp;<a href="{escape(section.link)}" style="color: {colour}">{escape(tr("copy"))}</a>'
        html = f'<div style="margin-top: 6px"><b>{escape(section.title)}</b>{link}</div>' if section.title else ""
        if section.rows:
            style = "font-weight: bold; font-size: large" if section.stressed else ""
            lines = [line(section.header, "font-style: italic")] if section.header else []
            html += '<table width="100%" cellspacing="0">{}</table>'.format(
                "".join(lines + [line(r, style) for r in section.rows])
            )
        notes = [("note", section.note), *(("warning", text) for text in section.warnings)]
        return html + "".join(_paragraph(self, kind, text) for kind, text in notes if text)


class Field(QLineEdit):
    """A box to type in, with a message to put under it."""

    def __init__(self, name: str, hint: str, changed: Callable[[], None]) -> None:
        super().__init__()
        self.setAccessibleName(name)
        self.setPlaceholderText(hint)
        self.setClearButtonEnabled(True)
        self.message = Message()
        self.is_bad = False
        self.textChanged.connect(lambda: changed())

    def read(self, parse: Callable[[str], Value]) -> Value | None:
        """None if the box is empty, or if it is bad, which its message then says."""
        self.is_bad = False
        self.message.say()
        try:
            return parse(self.text()) if self.text().strip() else None
        except InputError as error:
            self.fail(str(error))
            return None

    def fail(self, error: str) -> None:
        self.is_bad = True
        self.message.say(error=error[:1].upper() + error[1:])


def narrow_combo() -> QComboBox:
    """One that is as wide as there is room for, and not as its longest entry."""
    box = QComboBox()
    box.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    box.setMinimumContentsLength(4)
    box.setMaxVisibleItems(25)
    box.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
    return box


def setting_box(
    setting: Setting, name: str, changed: Callable[[], None], labels: Mapping[str, str] | None = None
) -> QComboBox:
    """A choice that is stored as soon as it is made."""
    box = narrow_combo()
    box.setAccessibleName(name)
    for option in setting.options:
        box.addItem(labels[option] if labels else option, option)
    select(box, setting.get())

    def store() -> None:
        setting.set(box.currentData())
        changed()

    box.currentIndexChanged.connect(lambda: store())
    return box


def select(box: QComboBox, option: str) -> None:
    box.setCurrentIndex(max(box.findData(option), 0))


def tool_button(icon_name: str, name: str, clicked: Callable[[], None], *, checkable: bool = False) -> QToolButton:
    button = QToolButton()
    button.setIcon(icon(icon_name))
    button.setIconSize(QSize(20, 20))
    button.setToolTip(name)
    button.setAccessibleName(name)
    button.setAutoRaise(True)
    button.setCheckable(checkable)
    button.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
    button.clicked.connect(lambda: clicked())
    return button


def side_by_side(*widgets: QWidget, stretch: bool = False) -> QWidget:
    row = QWidget()
    layout = QHBoxLayout(row)
    layout.setContentsMargins(0, 0, 0, 0)
    layout.setSpacing(3)
    for widget in widgets:
        layout.addWidget(widget)
    if stretch:
        layout.addStretch()
    row.setFocusProxy(widgets[0])
    return row


def labelled(*rows: tuple[str, QWidget]) -> QWidget:
    widget = QWidget()
    form = QFormLayout(widget)
    form.setContentsMargins(0, 0, 0, 0)
    form.setVerticalSpacing(_SPACING)
    form.setFieldGrowthPolicy(QFormLayout.FieldGrowthPolicy.AllNonFixedFieldsGrow)
    for label, field in rows:
        form.addRow(label, field)
    return widget


def stacked(*widgets: QWidget) -> QWidget:
    """Widgets that are shown and hidden together. A form would clip a long message."""
    stack = QWidget()
    fill(stack, *widgets, margin=0, stretch=False)
    return stack


def fill(parent: QWidget, *widgets: QWidget, margin: int = 6, stretch: bool = True) -> None:
    layout = QVBoxLayout(parent)
    layout.setContentsMargins(margin, margin, margin, margin)
    layout.setSpacing(_SPACING)
    for widget in widgets:
        layout.addWidget(widget)
    if stretch:
        layout.addStretch(1)
