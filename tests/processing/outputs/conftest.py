"""The faults that a run can meet on its way to the disk."""

import json
import resource
import signal
import subprocess
import sys
from contextlib import contextmanager
from pathlib import Path

import pytest

from gauss_lambert.processing.outputs.publishing import locks


@pytest.fixture
def full_disk():
    @contextmanager
    def past(size):
        """No file can grow past the size."""
        before = resource.getrlimit(resource.RLIMIT_FSIZE)
        resource.setrlimit(resource.RLIMIT_FSIZE, (size, before[1]))
        try:
            yield
        finally:
            resource.setrlimit(resource.RLIMIT_FSIZE, before)

    return past


@pytest.fixture(scope="session")
def killed(tmp_path_factory):
    command = [sys.executable, Path(__file__).with_name("killer.py")]
    # GDAL keeps temporary files in the working folder, and a kill leaves them there.
    folder = tmp_path_factory.mktemp("killer")
    with subprocess.Popen(command, cwd=folder, stdin=subprocess.PIPE, stdout=subprocess.PIPE, text=True) as killer:

        def run_until(moment, algorithm, parameters):
            """The moment is "progress", "copied" (into a container), or a count of renames. False if it never came."""
            print(json.dumps([moment, algorithm, parameters]), file=killer.stdin, flush=True)
            return int(killer.stdout.readline()) == -signal.SIGKILL

        yield run_until


@pytest.fixture
def locked():
    @contextmanager
    def as_on_windows(path, after=0):
        """The file can be neither moved nor replaced, once `after` tries have gone through."""
        real, tries = Path.replace, iter(range(10**6))

        def replace(start, end):
            if Path(path) in (start, Path(end)) and next(tries) >= after:
                raise PermissionError(13, "The process cannot access the file")
            return real(start, end)

        with pytest.MonkeyPatch.context() as patch:
            patch.setattr(Path, "replace", replace)
            patch.setattr(locks, "_RENAME_PATIENCE_S", 0)
            yield

    return as_on_windows
