"""What a run has said so far, for a page that is read without the log."""

from __future__ import annotations

from typing import NamedTuple

from ..outputs.run_log import RunLog


class Said(NamedTuple):
    warnings: list[str]
    notes: list[str]


def said_in(log: RunLog) -> Said:
    warnings = list(dict.fromkeys(f"{layer}: {text}" if layer else text for layer, text in log.warnings))
    return Said(warnings, [line for line in dict.fromkeys(log.lines) if line not in warnings])
