"""Control points of a made-up local grid near Tartu, and their least-squares fit by the textbook's equations."""

import numpy as np

HEADER = "name;old north;old east;new north;new east"


def in_l_est(place):
    """The truth. Places are east + i·north."""
    return place * np.exp(-0.012j) * 1.00015 + 654000 + 6469000j


def _mark(name, old, error):
    new = complex(in_l_est(old) + error)
    return name, old.imag, old.real, round(new.imag, 3), round(new.real, 3)


# Each has its name, the old north and east, and the new north and east. D is 0.5 m off.
MARKS = [
    _mark("A", 4210.35 + 5120.18j, 0.008 - 0.011j),
    _mark("B", 5480.72 + 5065.44j, -0.012 + 0.004j),
    _mark("C", 5610.09 + 6130.91j, 0.005 + 0.013j),
    _mark("D", 4890.56 + 6342.27j, 0.3 - 0.4j),
    _mark("E", 4105.83 + 6018.62j, -0.006 + 0.007j),
    _mark("F", 4832.47 + 5590.05j, 0.009 - 0.010j),
]
GOOD_MARKS = [mark for mark in MARKS if mark[0] != "D"]


def list_text(marks, header=HEADER):
    return "\n".join([header, *(";".join(map(str, mark)) for mark in marks)])


def similarity_of(marks):
    """Helmert's closed form, as a function from an old place to a new."""
    x, y, north, east = np.array([mark[1:] for mark in marks], float).T
    dx, dy, dn, de = (axis - axis.mean() for axis in (x, y, north, east))
    a, b = np.array([dx @ dn + dy @ de, dx @ de - dy @ dn]) / (dx @ dx + dy @ dy)

    def move(place):
        u, v = place.imag - x.mean(), place.real - y.mean()
        return east.mean() + b * u + a * v + 1j * (north.mean() + a * u - b * v)

    return move


def miss_of(mark, others):
    """From where a similarity to the others puts it, to its given place."""
    return complex(mark[4], mark[3]) - similarity_of(others)(complex(mark[2], mark[1]))


def leave_one_out_m(marks):
    return np.sqrt(np.mean([abs(miss_of(mark, [one for one in marks if one is not mark])) ** 2 for mark in marks]))
