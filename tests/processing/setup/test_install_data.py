"""Downloads come only from a server that the test starts on loopback."""

import hashlib
import os
import resource
import shutil
import threading
import time
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from pathlib import Path

import pytest
from qgis.core import QgsTask

from gauss_lambert.core.routes.official_files import OFFICIAL_FILES, OfficialFile
from gauss_lambert.processing.official_data import installed_transformation, proj_user_folder
from gauss_lambert.processing.setup import install_data
from gauss_lambert.processing.setup.downloads import download
from support import Log, refusal, run, shared

CONTENT = bytes(range(256)) * 2000
FILE = OfficialFile("test", "model.json", 0.1, len(CONTENT), hashlib.sha256(CONTENT).hexdigest())


class Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append(self.path)
        mode = self.server.mode
        if mode == "missing":
            self.send_error(404)
            return
        body = {"altered": CONTENT[::-1], "too long": CONTENT * 20}.get(mode, CONTENT)
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        self.wfile.write(body[: len(body) // 2] if mode in ("cut off", "stalled") else body)
        if mode == "stalled":
            self.server.gave_up = not self.server.released.wait(20)

    def log_message(self, *arguments):
        pass


@pytest.fixture(autouse=True)
def server(monkeypatch):
    server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
    server.mode, server.requests, server.released = "whole", [], threading.Event()
    server.gave_up = False
    server.handle_error = lambda *arguments: None
    threading.Thread(target=server.serve_forever, args=(0.01,)).start()
    monkeypatch.setattr(install_data, "CDN", f"http://127.0.0.1:{server.server_port}/")
    monkeypatch.setattr(install_data, "OFFICIAL_FILES", (FILE,))
    yield server
    server.released.set()
    server.shutdown()
    server.server_close()


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("PROJ_USER_WRITABLE_DIRECTORY", str(tmp_path / "proj"))
    monkeypatch.delenv("GAUSS_LAMBERT_DATA")
    (tmp_path / "proj").mkdir()
    return tmp_path / "proj"


def test_a_whole_download_is_installed_once(server, folder):
    log = Log()
    result = run("installdata", log)
    assert (result["INSTALLED"], result.warnings) == (1, "")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {FILE.name: CONTENT}
    assert "CC BY 4.0" in result.log
    assert log.percents[-1] == 100
    assert "already installed" in run("installdata").log
    assert server.requests == ["/model.json"]


@pytest.mark.parametrize(
    ("mode", "cause"),
    [
        ("cut off", "could not be downloaded"),
        ("altered", "SHA-256"),
        ("missing", "Not Found"),
        ("too long", "longer"),
    ],
)
def test_a_failed_download_keeps_the_copy_that_was_there(server, folder, mode, cause):
    server.mode = mode
    (folder / FILE.name).write_bytes(b"older")
    assert cause in refusal("installdata")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {FILE.name: b"older"}


def test_a_full_disk_keeps_the_copy_that_was_there(folder):
    (folder / FILE.name).write_bytes(b"older")
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    with pytest.MonkeyPatch.context() as patch:
        write_whole = install_data.write_whole

        def on_a_full_disk(*arguments):
            resource.setrlimit(resource.RLIMIT_FSIZE, (len(CONTENT) // 2, limits[1]))
            try:
                write_whole(*arguments)
            finally:
                resource.setrlimit(resource.RLIMIT_FSIZE, limits)

        patch.setattr(install_data, "write_whole", on_a_full_disk)
        assert f"{FILE.name} could not be written (File too large)" in refusal("installdata")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {FILE.name: b"older"}


def test_a_locked_file_stays_as_it_was(folder, monkeypatch):
    def locked(*_):
        raise PermissionError(13, "The file is in use")

    (folder / FILE.name).write_bytes(b"older")
    monkeypatch.setattr(Path, "replace", locked)
    assert "could not be written (The file is in use)" in refusal("installdata")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {FILE.name: b"older"}


def test_a_good_file_is_never_touched(server, folder, tmp_path):
    server.mode = "altered"
    (tmp_path / FILE.name).write_bytes(b"bad")
    (folder / FILE.name).write_bytes(CONTENT)
    before = (folder / FILE.name).stat()
    for options in {}, {"FOLDER": str(tmp_path)}, {"FOLDER": str(folder)}:
        assert run("installdata", **options)["INSTALLED"] == 1
    after = (folder / FILE.name).stat()
    assert (after.st_ino, after.st_mtime_ns, server.requests) == (before.st_ino, before.st_mtime_ns, [])


def test_a_damaged_file_is_replaced_and_a_killed_runs_draft_is_cleared(folder):
    (folder / FILE.name).write_bytes(b"1" + CONTENT[1:])
    stale, running = folder / f"{FILE.name}.1.part", folder / f"{FILE.name}.2.part"
    running.touch()
    stale.touch()
    os.utime(stale, (0, 0))
    run("installdata")
    assert {path.name: path.read_bytes() for path in folder.iterdir()} == {FILE.name: CONTENT, running.name: b""}


def test_a_stalled_download_can_be_cancelled(server, folder):
    server.mode = "stalled"
    assert "Cancelled" in run("installdata", Log(cancel_at=1)).warnings
    assert not server.gave_up
    assert not list(folder.iterdir())


def test_a_folder_is_checked_too(server, folder, tmp_path):
    assert "holds none" in refusal("installdata", FOLDER=str(tmp_path))
    (tmp_path / FILE.name).write_bytes(CONTENT[:-1])
    assert "SHA-256" in refusal("installdata", FOLDER=str(tmp_path))
    assert not list(folder.iterdir())
    assert not server.requests


def test_the_official_files_install_and_are_then_found(server, folder, tmp_path, monkeypatch):
    monkeypatch.setattr(install_data, "OFFICIAL_FILES", OFFICIAL_FILES)
    shutil.copyfile(shared("data/nls") / OFFICIAL_FILES[0].name, tmp_path / OFFICIAL_FILES[0].name)
    partial = run("installdata", FOLDER=str(tmp_path))
    assert (partial["INSTALLED"], partial.warnings.count("not in the folder")) == (1, 5)
    assert run("installdata", FOLDER=str(shared("data/nls")))["INSTALLED"] == 6
    assert installed_transformation("YKJ", "ETRS89").steps[0].path.parent == folder
    assert not server.requests


@pytest.mark.parametrize(("platform", "variable"), [("win32", "LOCALAPPDATA"), ("linux", "XDG_DATA_HOME")])
def test_projs_user_folder(monkeypatch, tmp_path, platform, variable):
    monkeypatch.delenv("PROJ_USER_WRITABLE_DIRECTORY")
    monkeypatch.setenv(variable, str(tmp_path))
    with monkeypatch.context() as patch:
        patch.setattr("sys.platform", platform)
        assert proj_user_folder() == tmp_path / "proj"


def test_downloads_follow_each_other_in_a_task(qgis_app, server):
    """The main thread hears late that a reply is gone, when the next one may have the same address."""
    url = install_data.CDN + FILE.name
    assert download(url, FILE.size, bool) == CONTENT
    outcome = []
    task = QgsTask.fromFunction(
        "downloads",
        lambda _: [download(url, FILE.size, bool) for _ in range(90)],
        on_finished=lambda error, contents=(): outcome.append(error or contents.count(CONTENT)),
    )
    qgis_app.taskManager().addTask(task)
    deadline = time.monotonic() + 30
    while not outcome and time.monotonic() < deadline:
        time.sleep(0.02)
        qgis_app.processEvents()
    assert outcome == [90]
