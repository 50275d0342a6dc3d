"""What every algorithm stands on: the base class, the job, parameters, printable pages and translations.

It may import ``outputs`` and ``layers``.
"""
