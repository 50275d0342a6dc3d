"""Where a point lies, in words. A wrong coordinate looks like a right one, but a wrong town does not."""

from __future__ import annotations

import numpy as np

from ...core import System
from ...core.geodesy import geodesic
from ...core.geodesy.ellipsoid import GRS80
from ...core.geodesy.projections import Geographic
from ...core.language import tr
from ...core.systems.areas import COUNTRIES, ESTONIA, FINLAND, Area

# The latitude and longitude of well-known places that are spread over each country, to about 2 km.
# fmt: off
LANDMARKS = {
    ESTONIA: {
        "Tallinn": (59.44, 24.75), "Tartu": (58.38, 26.72), "Narva": (59.38, 28.19), "Pärnu": (58.39, 24.50),
        "Jõhvi": (59.36, 27.42), "Viljandi": (58.36, 25.59), "Rakvere": (59.35, 26.36), "Kuressaare": (58.25, 22.49),
        "Võru": (57.84, 27.00), "Valga": (57.78, 26.04), "Haapsalu": (58.94, 23.54), "Paide": (58.89, 25.56),
        "Rapla": (59.00, 24.80), "Jõgeva": (58.75, 26.39), "Põlva": (58.06, 27.06), "Kärdla": (59.00, 22.75),
        "Paldiski": (59.35, 24.05), "Loksa": (59.58, 25.72), "Mustvee": (58.85, 26.95), "Lihula": (58.68, 23.84),
        "Orissaare": (58.56, 23.08), "Kilingi-Nõmme": (58.15, 24.96), "Põltsamaa": (58.65, 25.97),
        "Otepää": (58.06, 26.50), "Tapa": (59.26, 25.96), "Vändra": (58.65, 25.04), "Värska": (57.96, 27.64),
    },
    FINLAND: {
        "Helsinki": (60.17, 24.94), "Espoo": (60.21, 24.66), "Turku": (60.45, 22.27), "Tampere": (61.50, 23.76),
        "Oulu": (65.01, 25.47), "Jyväskylä": (62.24, 25.75), "Kuopio": (62.89, 27.68), "Lahti": (60.98, 25.66),
        "Pori": (61.49, 21.80), "Joensuu": (62.60, 29.76), "Lappeenranta": (61.06, 28.19), "Vaasa": (63.10, 21.62),
        "Hämeenlinna": (61.00, 24.46), "Seinäjoki": (62.79, 22.84), "Rovaniemi": (66.50, 25.73),
        "Mikkeli": (61.69, 27.27), "Kotka": (60.47, 26.95), "Kouvola": (60.87, 26.70), "Porvoo": (60.39, 25.66),
        "Salo": (60.39, 23.13), "Hanko": (59.83, 22.97), "Mariehamn": (60.10, 19.94), "Rauma": (61.13, 21.51),
        "Forssa": (60.81, 23.62), "Kokkola": (63.84, 23.13), "Kajaani": (64.23, 27.73), "Savonlinna": (61.87, 28.88),
        "Iisalmi": (63.56, 27.19), "Varkaus": (62.32, 27.87), "Lieksa": (63.32, 30.02), "Kuhmo": (64.13, 29.52),
        "Ylivieska": (64.07, 24.54), "Viitasaari": (63.07, 25.86), "Keuruu": (62.26, 24.71), "Kemi": (65.74, 24.56),
        "Kristiinankaupunki": (62.27, 21.38), "Suomussalmi": (64.89, 28.91), "Pudasjärvi": (65.36, 27.00),
        "Kuusamo": (65.96, 29.19), "Kemijärvi": (66.71, 27.43), "Pello": (66.77, 23.96), "Sodankylä": (67.42, 26.59),
        "Kittilä": (67.65, 24.91), "Muonio": (67.96, 23.68), "Ivalo": (68.66, 27.54), "Utsjoki": (69.91, 27.03),
        "Kilpisjärvi": (69.05, 20.79),
    },
}
# fmt: on
_TOWN_RADIUS_KM = 3


def countries_of(system: System, east: float, north: float) -> list[Area]:
    """The one whose outline holds the point, or else those whose margin does."""
    place = system.to_geographic(east, north)
    return [one for one in COUNTRIES if one.contains(*place)] or [one for one in COUNTRIES if one.box.contains(*place)]


def country_of(system: System, east: float, north: float) -> Area | None:
    """Out at sea between the two, the system's own country decides."""
    countries = countries_of(system, east, north)
    if system.area.country in countries:
        return system.area.country
    return countries[0] if countries else None


def place_name(system: System, east: float, north: float) -> str:
    """Empty far from both countries. The datum is of no account at this accuracy."""
    countries = countries_of(system, east, north)
    if not countries:
        return ""
    longitude, latitude = system.to_geographic(east, north)
    landmarks = {name: place for country in countries for name, place in LANDMARKS[country].items()}
    latitudes, longitudes = np.array(list(landmarks.values())).T
    degrees = Geographic(GRS80)
    here = degrees.unproject(np.full_like(longitudes, longitude), np.full_like(latitudes, latitude))
    with np.errstate(all="ignore"):
        lengths_km = np.nan_to_num(geodesic.inverse(GRS80, here, degrees.unproject(longitudes, latitudes))[0]) / 1000
    km, town = min(zip(lengths_km.tolist(), landmarks))
    place = town if km < _TOWN_RADIUS_KM else tr("{km} km from {town}", km=round(km), town=town)
    if not countries[0].contains(longitude, latitude):
        return tr("At sea or abroad, {place}", place=place)
    return f"{countries[0].name}, {place}"
