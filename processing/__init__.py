"""The Processing provider: a folder for each group of the toolbox, and four folders that the groups share.

It may import ``core``, and never ``ui``.
"""
