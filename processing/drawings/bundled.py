"""Makes ezdxf importable."""

from __future__ import annotations

import importlib

from ...core.errors import InputError
from ...core.language import tr


def require_ezdxf() -> None:
    """After this, ``import ezdxf`` works."""
    try:
        importlib.import_module("ezdxf")
    except ImportError as error:
        raise InputError(tr("Drawings need the Python package ezdxf. Install it with: pip install ezdxf")) from error
