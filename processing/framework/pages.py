"""Printable pages. Every text is escaped on its way in."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from html import escape

_STYLE = """
body { font: 10pt/1.35 sans-serif; color: #111; background: #fff; max-width: 180mm; margin: 12mm auto; }
h1 { font-size: 15pt; margin: 0 0 .4em; }
h2 { font-size: 11.5pt; margin: 1.2em 0 .3em; break-after: avoid; }
p { margin: .35em 0; }
table { border-collapse: collapse; margin: .4em 0; font-variant-numeric: tabular-nums; }
th, td { border: 1px solid #aaa; padding: 0 .55em; text-align: right; white-space: nowrap; }
th { background: #eee; white-space: normal; }
tr { break-inside: avoid; }
.text { text-align: left; }
.marked { font-weight: bold; background: #fdf0dc; }
.warning { border-left: 3px solid #d9730d; padding-left: .6em; }
pre { white-space: pre-wrap; overflow-wrap: anywhere; background: #f4f4f4; padding: .5em; }
@media print { body { margin: 0; font-size: 8.5pt; line-height: 1.25; } }
"""


class Page:
    def __init__(self, title: str) -> None:
        self._title = escape(title)
        self._parts = [f"<h1>{self._title}</h1>"]

    def heading(self, text: str) -> None:
        self._parts.append(f"<h2>{escape(text)}</h2>")

    def paragraph(self, text: str) -> None:
        self._parts.append("<p>{}</p>".format(escape(text).replace("\n", "<br>")))

    def warning(self, text: str) -> None:
        self._parts.append(f'<p class="warning">{escape(text)}</p>')

    def code(self, text: str) -> None:
        self._parts.append(f"<pre>{escape(text)}</pre>")

    def table(
        self, header: Sequence[str], rows: Iterable[Sequence[str]], text_columns: int = 1, marked: Iterable[int] = ()
    ) -> None:
        """The first ``text_columns`` are set left, and the rows numbered in ``marked`` stand out."""

        def cells(tag: str, texts: Sequence[str]) -> str:
            left = ' class="text"'
            return "".join(f"<{tag}{left * (n < text_columns)}>{escape(text)}</{tag}>" for n, text in enumerate(texts))

        marks = dict.fromkeys(marked, ' class="marked"')
        body = "\n".join(f"<tr{marks.get(n, '')}>{cells('td', row)}</tr>" for n, row in enumerate(rows))
        self._parts.append(f"<table><thead><tr>{cells('th', header)}</tr></thead><tbody>\n{body}\n</tbody></table>")

    def __str__(self) -> str:
        head = f'<meta charset="utf-8"><title>{self._title}</title><style>{_STYLE}</style>'
        return "<!DOCTYPE html>\n<html><head>{}</head><body>\n{}\n</body></html>\n".format(head, "\n".join(self._parts))
