"""The widgets and map tools that several tabs and dialogs share.

It imports no other folder of ``ui``.
"""
