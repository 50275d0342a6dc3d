"""Writing pipelines for PROJ."""

from __future__ import annotations

import re
import shutil
import tempfile
from collections.abc import Sequence
from functools import cache
from pathlib import Path


def inverted(proj_steps: Sequence[str]) -> list[str]:
    return [step[5:] if step.startswith("+inv ") else f"+inv {step}" for step in reversed(proj_steps)]


def proj_can_name(path: Path) -> bool:
    """Even within quotes, PROJ takes # for a comment, and a comma or a semicolon for a separator."""
    return not re.search(r"[#,;]", path.resolve().as_posix())


def proj_path(path: Path) -> str:
    """A file as the value of a PROJ parameter.

    Where PROJ can't name it, a copy that lasts while the program runs stands in. If the temporary folder is no
    better, that is for the user's name, and the bare name leads PROJ to its own folder for that user.
    """
    if not proj_can_name(path):
        if not proj_can_name(Path(tempfile.gettempdir())):
            return path.name
        path = Path(_folder_with_copy(path, path.stat().st_mtime_ns).name) / path.name
    text = path.resolve().as_posix()
    return '"{}"'.format(text.replace('"', '""')) if re.search(r'[\s"]', text) else text


@cache
def _folder_with_copy(path: Path, _version: int) -> tempfile.TemporaryDirectory[str]:
    folder = tempfile.TemporaryDirectory(prefix="gauss_lambert_")
    shutil.copyfile(path, Path(folder.name) / path.name)
    return folder
