import pytest
from list_support import LEST, POINTS

from gauss_lambert.core import get_system
from gauss_lambert.core.lists import CoordinateList, Overrides


@pytest.fixture
def read(tmp_path):
    def read(content, system=LEST, **overrides):
        if isinstance(content, str):
            north, east = POINTS.get(system, POINTS[LEST])
            content = content.replace("<N>", str(north)).replace("<E>", str(east)).encode()
        (tmp_path / "list").write_bytes(content)
        return CoordinateList(tmp_path / "list", get_system(system), Overrides(**overrides))

    return read
