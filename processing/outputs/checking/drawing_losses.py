"""What a drawing loses on its way through a layer. No trial shows it, as it is gone before anything is written."""

from __future__ import annotations

from collections import Counter

from ....core.language import spaced, tr


def drawing_losses(kinds: Counter[str]) -> str:
    """For a DXF file that is written from one with these entities."""
    changes = {
        tr("texts become bare points"): ("TEXT", "MTEXT", "ATTRIB"),
        tr("blocks are exploded"): ("INSERT",),
        tr("dimensions and leaders fall apart"): ("DIMENSION", "LEADER", "MLEADER", "MULTILEADER"),
        tr("arcs, circles and splines become straight pieces"): ("ARC", "CIRCLE", "ELLIPSE", "SPLINE"),
        tr("hatches lose their patterns"): ("HATCH",),
        tr("3D faces become flat hatches, and lose the heights of their corners"): ("3DFACE",),
    }
    counts = {change: sum(kinds[name] for name in names) for change, names in changes.items()}
    found = "; ".join(f"{change} ({spaced(count)})" for change, count in counts.items() if count)
    sentences = (
        tr(
            "This tool does not keep a drawing whole. Colours, line types, widths, the arcs of polylines, layouts and "
            "extended data are lost."
        ),
        tr("In this drawing, {changes}.", changes=found) if found else "",
        tr("To keep them all, use 'Convert a CAD drawing'."),
    )
    return " ".join(filter(None, sentences))
