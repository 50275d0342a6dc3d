"""A whole folder of scans: ``placescans``, and the record that it shares with the scan dialog.

``records`` keeps what a person has accepted and what a run has found, and ``listing`` finds the scans.
It may import the rest of ``scans``.
"""
