"""The menu, the dock, the locator and the expression functions.

It may import ``processing`` and ``core``.
"""
