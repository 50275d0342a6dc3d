"""One QGIS, with the ZIP installed in a new profile, serves the tests that leave it as they found it."""

import pytest
from desktop.application import Desktop, virtual_screen


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_call(item):
    """A failed test leaves a picture of the screen."""
    outcome, display = (yield), item.funcargs.get("display")
    if outcome.excinfo and display:
        for desktop in Desktop.started:
            if desktop.is_running:
                path = desktop.home / f"{item.originalname}.png"
                desktop.save_screen(str(path))
                print(f"The screen is in {path}")


@pytest.fixture(scope="package")
def display():
    with virtual_screen() as name:
        yield name


@pytest.fixture(scope="package")
def shared_desktop(display, archive, tmp_path_factory, pytestconfig):
    desktop = Desktop(tmp_path_factory.mktemp("Minu kõik"), display, pytestconfig.getoption("--pictures"))
    try:
        desktop.start()
        desktop.install(str(archive))
        yield desktop
        if desktop.is_running:
            desktop.quit()
    finally:
        desktop.kill()


@pytest.fixture
def desktop(shared_desktop):
    if not shared_desktop.is_running:
        shared_desktop.start()
    shared_desktop.start_afresh()
    yield shared_desktop
    if shared_desktop.is_running:
        shared_desktop.check_log()


@pytest.fixture
def new_desktop(display, tmp_path):
    """Starts a QGIS of the test's own, with an archive installed."""
    started = []

    def start(archive, **options):
        started.append(Desktop(tmp_path / f"home{len(started)}", display, **options))
        started[-1].start()
        started[-1].install(str(archive))
        return started[-1]

    try:
        yield start
        for desktop in started:
            if desktop.is_running:
                desktop.quit()
    finally:
        for desktop in started:
            desktop.kill()
