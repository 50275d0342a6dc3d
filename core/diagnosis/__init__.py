"""What unknown or misplaced coordinates may be: the systems that fit, the likely mistake, and the axis order.

It may import every folder of ``core`` but ``lists``.
"""

from .candidates import Candidate, finite_sample, identify, look_like_degrees, place_text

__all__ = ["Candidate", "finite_sample", "identify", "look_like_degrees", "place_text"]
