"""The algorithm that converts a QGIS project whole.

It edits a copy of the project's XML, so whatever it doesn't know stays as it was, and no web layer is ever opened.
``old_project`` opens the project and its layers on the main thread, and ``conversion_run`` has the order of the work.
It may import the groups that convert one layer, ``coordinates`` and ``scans``, and the folders below those.
"""

from .convert_project import ConvertProject

ALGORITHMS = (ConvertProject,)
