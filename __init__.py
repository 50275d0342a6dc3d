"""Gauss-Lambert: Estonian and Finnish coordinates, old and new.

None of the plugin is imported here, so that ``gauss_lambert.core`` works without QGIS.
"""

from __future__ import annotations

import sys
from typing import Any

# When QGIS unloads a plugin, it forgets only the modules that were imported by name. A folder's __init__ would outlive
# an upgrade, and go on handing out the old release's functions.
for _left_over in [name for name in sys.modules if name.startswith(f"{__name__}.")]:
    del sys.modules[_left_over]


def classFactory(iface: Any) -> Any:
    """QGIS's entry point."""
    from .plugin import Plugin

    return Plugin(iface)
