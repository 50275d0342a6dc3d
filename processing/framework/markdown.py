"""Turns the Markdown that the manual is written in into HTML.

It knows headings, paragraphs, lists, tables, quotes, fenced code, links, pictures and emphasis. Raw HTML stays text.
QGIS ships no Markdown library, and Qt's reader gives headings no anchors.
"""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterator
from html import escape, unescape
from itertools import takewhile
from typing import NamedTuple

_HEADING = re.compile(r"(#{1,6}) +(.+)")
_ITEM = re.compile(r"(?:[-*]|(\d+)\.) +")
_TABLE_RULE = re.compile(r"\|[-:| ]+")
_INLINE = re.compile(
    r"(?P<ticks>`+)(?P<code>.+?)(?P=ticks)"
    r"|\\(?P<escaped>[^\w\s])"
    r"|(?P<picture>!)?\[(?P<label>(?:[^][]|\[[^][]*\])*)\]\((?P<target>[^()\s]+)\)"
    r"|<(?P<address>https?://[^\s>]+)>"
    r"|\*\*(?P<strong>\S.*?)\*\*"
    r"|\*(?P<emphasis>[^\s*](?:.*?[^\s*])?)\*"
)


class Heading(NamedTuple):
    level: int
    anchor: str
    text: str


class Document:
    def __init__(self, markdown: str, address_of: Callable[[str], str] = str) -> None:
        """``address_of`` turns the target of a link or a picture into the address to write."""
        self._address_of = address_of
        self._anchors: Counter[str] = Counter()
        self.headings: list[Heading] = []
        self.html = self._blocks(markdown.splitlines())

    def _blocks(self, lines: list[str]) -> str:
        parts = []
        while lines:
            html, used = self._block(lines)
            parts.append(html)
            lines = lines[used:]
        return "\n".join(filter(None, parts))

    def _block(self, lines: list[str]) -> tuple[str, int]:
        """The first block, and how many lines it takes."""
        first = lines[0]
        if not first.strip():
            return "", 1
        if first.startswith("```"):
            code = list(takewhile(lambda line: not line.startswith("```"), lines[1:]))
            return "<pre><code>{}</code></pre>".format(escape("\n".join(code))), len(code) + 2
        if first.startswith("    "):
            code = list(takewhile(lambda line: line.startswith("    "), lines))
            return "<pre><code>{}</code></pre>".format(escape("\n".join(line[4:] for line in code))), len(code)
        if first.startswith(">"):
            quote = list(takewhile(lambda line: line.startswith(">"), lines))
            return f"<blockquote>{self._blocks([line[1:].strip() for line in quote])}</blockquote>", len(quote)
        if heading := _HEADING.fullmatch(first):
            return self._heading(len(heading[1]), heading[2]), 1
        if len(lines) > 1 and _TABLE_RULE.fullmatch(lines[1]):
            rows = list(takewhile(lambda line: line.startswith("|"), lines))
            return self._table(rows[0], rows[2:]), max(len(rows), 2)
        if item := _ITEM.match(first):
            return self._list(lines, item[1])
        text = [first, *takewhile(_continues_paragraph, lines[1:])]
        return f"<p>{self._inline(' '.join(line.strip() for line in text))}</p>", len(text)

    def _heading(self, level: int, markdown: str) -> str:
        html = self._inline(markdown)
        text = unescape(re.sub("<[^>]*>", "", html))
        # As GitHub names them, so that one link serves both.
        name = re.sub(r"\s", "-", re.sub(r"[^\w\s-]", "", text.lower()))
        anchor = f"{name}-{self._anchors[name]}" if self._anchors[name] else name
        self._anchors[name] += 1
        self.headings.append(Heading(level, anchor, text))
        return f'<h{level} id="{anchor}">{html}</h{level}>'

    def _table(self, header: str, rows: list[str]) -> str:
        def row(line: str, tag: str) -> str:
            cells = (cell.strip().replace("\\|", "|") for cell in re.split(r"(?<!\\)\|", line.strip())[1:-1])
            return "<tr>{}</tr>".format("".join(f"<{tag}>{self._inline(cell)}</{tag}>" for cell in cells))

        return "\n".join(["<table>", row(header, "th"), *(row(line, "td") for line in rows), "</table>"])

    def _list(self, lines: list[str], first_number: str | None) -> tuple[str, int]:
        items = list(_items(lines, is_numbered=first_number is not None))
        start, end = (f'<ol start="{first_number}">', "</ol>") if first_number else ("<ul>", "</ul>")
        return "\n".join([start, *(f"<li>{self._blocks(item)}</li>" for item in items), end]), sum(map(len, items))

    def _inline(self, text: str) -> str:
        parts, done = [], 0
        for match in _INLINE.finditer(text):
            parts += [_plain(text[done : match.start()]), self._span(match)]
            done = match.end()
        return "".join(parts) + _plain(text[done:])

    def _span(self, match: re.Match[str]) -> str:
        if match["code"]:
            return f"<code>{escape(match['code'])}</code>"
        if match["target"] or match["address"]:
            address = escape(self._address_of(match["target"] or match["address"]))
            if match["picture"]:
                return f'<img src="{address}" alt="{escape(match["label"])}">'
            return f'<a href="{address}">{self._inline(match["label"] or match["address"] or "")}</a>'
        if match["strong"]:
            return f"<strong>{self._inline(match['strong'])}</strong>"
        return f"<em>{self._inline(match['emphasis'])}</em>" if match["emphasis"] else escape(match["escaped"])


def _plain(text: str) -> str:
    # A coordinate stays on one line.
    return re.sub(r"(?<=\d) (?=\d{3}\b)", "\N{NO-BREAK SPACE}", escape(text, quote=False))


def _continues_paragraph(line: str) -> bool:
    # Of the numbers only 1 starts a list here, since a wrapped sentence may end with "1942." at a line's start.
    return bool(line.strip()) and not re.match(r"```|>|\||#{1,6} |(?:[-*]|1\.) ", line)


def _items(lines: list[str], *, is_numbered: bool) -> Iterator[list[str]]:
    """The lines of each item of the list that the lines start with, without its marker and its indent."""
    while lines and (marker := _ITEM.match(lines[0])) and bool(marker[1]) == is_numbered:
        indent = marker.end()
        rest = takewhile(lambda line: not line[:1].strip(), lines[1:])
        item = [lines[0][indent:], *(re.sub(rf"^ {{1,{indent}}}", "", line) for line in rest)]
        yield item
        lines = lines[len(item) :]
