"""The way from one system to another: the operation, its steps, heights, the 1947 method and the official files.

It may import ``fitting``, ``systems`` and ``geodesy``.
"""
