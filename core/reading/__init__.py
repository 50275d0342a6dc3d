"""What rows of text say: the grammar of a value, the labels, and the decision on where the coordinates are.

- The words: ``vocabulary`` is data, ``values`` the grammar, ``cuts`` a point in a text, ``labels`` and ``system_names``
  what names say.
- What is judged: a ``sample`` of ``rows`` under its ``heading``, narrowed by the user's ``overrides``.
- The decision: ``attempts`` tries each table. ``hypotheses`` lists each ``reading`` of two ``places`` in its
  ``columns``, ``evidence`` weighs them, and ``decision`` takes one. ``codes`` is all that it may have to say.

It knows nothing of files. It may import every folder of ``core`` but ``lists`` and ``point_text``.
"""
