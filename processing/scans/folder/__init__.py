"""A whole folder of scans: ``placescans``, and the record that it shares with the scan dialog.

``folder_run`` orders the work. ``tasks`` says what each scan of the ``listing`` needs, ``workers`` hands them to
``one_sheet`` two at a time, and ``records`` keeps the answers. ``results`` and ``summary`` are made from the record
alone, so a sheet that was skipped counts like any other. It may import the rest of ``scans``.
"""
