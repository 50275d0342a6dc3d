"""What a route has to say that names a setting, or that a window tells apart."""

from ..language import translatable
from ..notices import Code


class RouteCode(Code):
    NO_TRIANGULATION = translatable(
        "Finland's official triangulation ({file}) is not installed, so KKJ is shifted by 7 parameters, "
        "good to 2 m. For 0.1 m, run 'Install Finland's official files'."
    )
    GEOID_NEEDED = translatable(
        "Ellipsoidal heights in Estonia need the geoid model EST-GEOID2017, which may not be handed out with "
        "the plugin. The Estonian Land Board (Maa- ja Ruumiamet) gives it free of charge when you sign its "
        "licence: see geoportaal.maaamet.ee. Then run 'Install Estonia's geoid and height grid', or choose the "
        "file here ({GEOID})."
    )
    GEOID_UNUSED = translatable(
        "The geoid ({GEOID}) is not used: it serves only between ellipsoidal and Estonian heights."
    )
    HEIGHT_GRID_UNUSED = translatable("The height grid ({HEIGHT_GRID}) is not used: it serves only to and from BK77.")
    ACCURACY_UNKNOWN = translatable(
        "The accuracy of {system} is not known: it has no spare control point to check it, and none was stated."
    )
    TWO_HEIGHT_CHANGES = translatable(
        "{system} has a height shift of its own, {shift} m. The change of height systems is made as well, so check "
        "that the two are not the same correction."
    )
