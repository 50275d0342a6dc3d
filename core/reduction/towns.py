"""The Estonian towns of the Estonian map system paper, table 2.2. Tallinn has four entries.

The paper prints Petseri, Saku and Viimsi a degree off, and spells Kuressaare with one s: those are corrected.
Nuia is now Karksi-Nuia. It gives no longitudes, so the table serves only the cones.
"""

from __future__ import annotations

from typing import NamedTuple


class Town(NamedTuple):
    name: str
    degrees: int
    minutes: float
    ellipsoidal_height_m: float

    @property
    def latitude_deg(self) -> float:
        return self.degrees + self.minutes / 60


TOWNS = (
    Town("Abja-Paluoja", 58, 7.5, 86),
    Town("Aegviidu", 59, 17.2, 88),
    Town("Ahja", 58, 12.6, 68),
    Town("Antsla", 57, 49.7, 104),
    Town("Aseri", 59, 27.1, 42),
    Town("Elva", 58, 13.3, 65),
    Town("Haapsalu", 58, 56.5, 27),
    Town("Häädemeeste", 58, 5.0, 26),
    Town("Järva-Jaani", 59, 2.5, 119),
    Town("Järvakandi", 58, 46.4, 75),
    Town("Jõgeva", 58, 44.6, 94),
    Town("Jõhvi", 59, 21.5, 75),
    Town("Kadrina", 59, 20.5, 111),
    Town("Kallaste", 58, 40.0, 59),
    Town("Kanepi", 57, 59.0, 165),
    Town("Karksi-Nuia", 58, 6.0, 122),
    Town("Kehra", 59, 20.5, 69),
    Town("Keila", 59, 18.3, 56),
    Town("Kilingi-Nõmme", 58, 9.0, 81),
    Town("Kiviõli", 59, 21.3, 67),
    Town("Koeru", 58, 57.8, 115),
    Town("Kohila", 59, 9.8, 77),
    Town("Kohtla-Järve", 59, 24.2, 82),
    Town("Kose", 59, 11.1, 74),
    Town("Kunda", 59, 30.0, 72),
    Town("Kuressaare", 58, 15.2, 26),
    Town("Kuusalu", 59, 26.7, 57),
    Town("Kärdla", 58, 59.7, 23),
    Town("Laura", 57, 34.5, 188),
    Town("Lavassaare", 58, 31.0, 38),
    Town("Lihula", 58, 41.0, 37),
    Town("Loksa", 59, 34.8, 24),
    Town("Maardu", 59, 28.8, 53),
    Town("Mustla", 58, 14.1, 81),
    Town("Mustvee", 58, 51.0, 51),
    Town("Mõisaküla", 58, 5.6, 96),
    Town("Mõniste", 57, 37.0, 91),
    Town("Märjamaa", 58, 54.1, 56),
    Town("Narva", 59, 22.5, 41),
    Town("Nõo", 58, 16.4, 85),
    Town("Orissaare", 58, 33.0, 25),
    Town("Otepää", 58, 3.5, 171),
    Town("Paide", 58, 53.2, 81),
    Town("Paldiski", 59, 21.0, 32),
    Town("Palivere", 58, 58.2, 51),
    Town("Petseri", 57, 49.0, 105),
    Town("Puhja", 58, 20.3, 80),
    Town("Puka", 58, 3.3, 140),
    Town("Puurmani", 58, 34.5, 62),
    Town("Põltsamaa", 58, 39.2, 77),
    Town("Põlva", 58, 3.6, 75),
    Town("Pärnu", 58, 22.6, 26),
    Town("Pärnu-Jaagupi", 58, 36.5, 46),
    Town("Raasiku", 59, 22.1, 60),
    Town("Rakke", 58, 59.3, 114),
    Town("Rakvere", 59, 21.0, 91),
    Town("Rapla", 58, 59.9, 82),
    Town("Roosna-Alliku", 59, 1.6, 99),
    Town("Räpina", 58, 6.0, 60),
    Town("Saku", 59, 18.1, 61),
    Town("Saue", 59, 19.3, 54),
    Town("Sillamäe", 59, 23.7, 38),
    Town("Sindi", 58, 24.4, 33),
    Town("Suure-Jaani", 58, 32.0, 93),
    Town("Tallinn", 59, 21.5, 69),
    Town("Tallinn", 59, 26.0, 44),
    Town("Tallinn", 59, 28.5, 20),
    Town("Tallinn", 59, 26.0, 59),
    Town("Tamsalu", 59, 9.6, 141),
    Town("Tapa", 59, 15.8, 116),
    Town("Tartu", 58, 22.3, 70),
    Town("Tihemetsa", 58, 8.7, 89),
    Town("Tõrva", 58, 0.0, 76),
    Town("Tori", 58, 28.8, 41),
    Town("Valga", 57, 46.6, 76),
    Town("Varstu", 57, 38.5, 104),
    Town("Viimsi", 59, 30.0, 56),
    Town("Viljandi", 58, 22.1, 106),
    Town("Virtsu", 58, 35.0, 24),
    Town("Võhma", 58, 37.8, 74),
    Town("Võru", 57, 50.5, 97),
    Town("Võsu", 59, 34.5, 25),
    Town("Vändra", 58, 39.3, 57),
    Town("Värska", 57, 57.5, 56),
    Town("Väike-Maarja", 59, 7.6, 130),
)
