"""The dock itself: its panel, its banner and its settings tab.

It may import the tabs and ``widgets``.
"""
