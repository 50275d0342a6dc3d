"""Our part in Processing's own windows: the widgets of our choices, opening a dialog, and the notice after a run.

It may import ``widgets``.
"""
