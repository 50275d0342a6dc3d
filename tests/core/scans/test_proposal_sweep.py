"""Random sheets, each good and spoiled in every way. `SWEEP_SHEETS=120 scripts/test THIS_FILE -s` prints the rates."""

import os
from collections import Counter, defaultdict
from dataclasses import replace

import numpy as np
from drawn_sheets import Scan, estonian, finnish, soviet
from grey_sheets import drawn, mirrored, sheet_of, turned

from gauss_lambert.core.scans.grid_rivals import neighbours, parent_and_quarters
from gauss_lambert.core.scans.proposal import propose
from gauss_lambert.core.scans.sheet_frame import Frame

SHEETS = int(os.environ.get("SWEEP_SHEETS", "3"))


def random_scan(number):
    random = np.random.default_rng(number)

    def digits(*ranges):
        return [int(random.integers(low, high + 1)) for low, high in ranges]

    if number % 3 == 0:
        sheet = soviet(*digits((34, 35), (1, 144), *[(1, 4)] * random.integers(4)))
    elif number % 3 == 1:
        sheet = finnish("{}{}{}{}{:02d}".format(*digits((1, 4), (1, 5), (1, 4), (1, 4), (1, 12))))
    else:
        sheet = estonian("".join(map(str, digits((5, 6), (3, 4), (1, 8), (1, 8), *[(1, 4)] * random.integers(2)))))
    return Scan(
        sheet,
        dpi=random.choice([90, 120, 150]),
        turn_deg=random.uniform(-3, 3),
        shrink=tuple(random.uniform(0.992, 1, 2)),
        fold_mm=random.choice([0, 0, 0.5, 1]),
        stains=random.integers(6),
        sea=random.choice([0, 0, 0.3, 0.6]),
        grain=random.uniform(2, 8),
        has_dark_bed=random.random() < 0.3,
        cross_mm=random.choice([0, 3, 5]) if sheet.style == "finnish" else 0,
        seed=number,
    )


def cases(scan):
    """What was done, the image, the name that is given, and the true corners if that name and way up are right."""
    random, image, sheet = np.random.default_rng(scan.seed), drawn(scan), sheet_of(scan)
    yield "good", image, sheet, scan.corners
    for label, others in (
        ("a neighbour's name", neighbours(sheet)),
        ("another scale's name", parent_and_quarters(sheet)),
    ):
        for other in random.permutation(len(others))[:2]:
            yield label, image, others[other], None
    yield "upside down", turned(image, scan.corners, 2)[0], sheet, None
    yield "on its side", turned(image, scan.corners, random.choice([1, 3]))[0], sheet, None
    yield "mirrored", mirrored(image, scan.corners)[0], sheet, None
    for label, spoiled in (
        ("no inner frame", replace(scan, has_inner_frame=False)),
        ("margins cut", replace(scan, margin_mm=random.uniform(-12, 4))),
        ("no grid", replace(scan, has_grid=False)),
    ):
        yield label, drawn(spoiled), sheet, spoiled.corners if spoiled.has_grid else None


def outcome(scan, image, sheet, corners):
    proposal = propose(image, Frame.of_sheet(sheet), sheet)
    is_right = corners is not None and proposal.corners is not None
    is_right = is_right and np.abs(proposal.corners - corners).max() < 1.5 * scan.dpi / 25.4
    if proposal.doubt:
        return "review, right corners" if is_right else "review"
    return "placed rightly" if is_right else "wrong, unproven" if is_warned(proposal.check) else "WRONG"


def is_warned(check):
    """Every Soviet sheet has its twin in the other zone, which excuses none of these cases."""
    return bool(check.unproven) and not all(str(one)[:4] in ("O-34", "O-35") for one in check.unproven.values["rivals"])


def test_good_sheets_are_placed_and_none_is_wrong_in_silence():
    counts = defaultdict(Counter)
    for scan in map(random_scan, range(SHEETS)):
        for label, *case in cases(scan):
            counts[label, scan.sheet.style][result := outcome(scan, *case)] += 1
            if result == "WRONG" or (label == "good" and result != "placed rightly"):
                print(label, result, case[1], scan)
    for key in sorted(counts):
        print(*key, dict(counts[key]))
    assert not any(count["WRONG"] for count in counts.values())
    assert sum(count["placed rightly"] for (label, _), count in counts.items() if label == "good") >= 0.9 * SHEETS
