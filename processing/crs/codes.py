"""What the checks of a run's coordinates have to say that a window tells apart."""

from ...core.language import translatable
from ...core.notices import Code


class CrsCode(Code):
    OUTSIDE = translatable(
        "{report} To convert them anyway, tick 'Allow data outside the system's area' ({ALLOW_OUTSIDE})."
    )
