"""Makes ezdxf importable: QGIS's own copy of each package where that will do, and otherwise the plugin's wheel.

The wheels never go on ``sys.path``. A package is imported from its wheel once, and then finds its own modules there.
Python opens a wheel only while it reads a module, so Windows lets QGIS replace or remove the plugin.
"""

from __future__ import annotations

import configparser
import importlib
import os
import re
import sys
import threading
import warnings
from collections.abc import Callable
from importlib.machinery import ModuleSpec, PathFinder
from pathlib import Path
from types import GenericAlias, ModuleType
from typing import Any, NamedTuple, TypeVar

import numpy as np

from ...core.errors import InputError
from ...core.language import tr
from ..framework.resources import ROOT

_WHEELS = ROOT / "wheels"
# The conversion is tested with this release. The next major one may change what it relies on.
_OLDEST_EZDXF, _NEXT_MAJOR = (1, 4, 2), 2
_REQUIREMENT = f"ezdxf>={'.'.join(map(str, _OLDEST_EZDXF))},<{_NEXT_MAJOR}"
_Scalar = TypeVar("_Scalar")
_lock = threading.Lock()


class _Package(NamedTuple):
    module: str
    will_do: Callable[[ModuleType], bool]

    @property
    def name(self) -> str:
        return self.module.partition(".")[0]


def _has(*names: str) -> Callable[[ModuleType], bool]:
    return lambda module: all(hasattr(module, name) for name in names)


def _version_of(module: ModuleType) -> str:
    return str(getattr(module, "__version__", "?"))


def _is_known_ezdxf(module: ModuleType) -> bool:
    return _OLDEST_EZDXF <= tuple(map(int, re.findall(r"\d+", _version_of(module))[:3])) < (_NEXT_MAJOR,)


# In the order in which they need each other. The first three are judged by the names that ezdxf takes from them.
_PACKAGES = (
    _Package("typing_extensions", _has("Self", "TypeAlias", "TypeGuard", "override")),
    _Package("pyparsing", _has("infixNotation", "oneOf", "opAssoc", "quotedString")),
    _Package("fontTools.ttLib", _has("TTFont", "TTLibError")),
    _Package("ezdxf", _is_known_ezdxf),
)


def require_ezdxf() -> None:
    """After this, ``import ezdxf`` works. Any thread may call it, and only the first call takes time."""
    with _lock:
        if sys.modules.get("ezdxf") is None:
            _check_settings_files()
            _complete_numpy()
            # QGIS would log that ezdxf calls pyparsing by its older names.
            warnings.filterwarnings("ignore", category=DeprecationWarning, module=r"(ezdxf|pyparsing)\.")
            for package in _PACKAGES:
                _load(package)
        ezdxf = importlib.import_module("ezdxf")
        if not _is_known_ezdxf(ezdxf):
            # It imports its modules late, so another release in its place would break the plugin that has it.
            raise InputError(
                tr(
                    "Another plugin has loaded ezdxf {version} from {path}, and drawings need {requirement}. Upgrade "
                    "that ezdxf, or turn that plugin off, and then restart QGIS.",
                    version=_version_of(ezdxf),
                    path=Path(ezdxf.__file__ or "").parent,
                    requirement=_REQUIREMENT,
                )
            )
        # An ezdxf.ini, even one that only lies in the working folder, can have it drop or falsify these.
        ezdxf.options.preserve_proxy_graphics(True)
        ezdxf.options.write_fixed_meta_data_for_testing = False


def forget_wheels() -> None:
    """For the plugin's unload. Its wheels may be about to go, with the modules that are not imported yet."""
    inside = f"{_WHEELS}{os.sep}"
    with _lock:
        for package in _PACKAGES:
            if str(getattr(sys.modules.get(package.name), "__file__", "")).startswith(inside):
                _forget(package)
        for path in list(sys.path_importer_cache):
            if str(path).startswith(inside):
                del sys.path_importer_cache[path]


def _load(package: _Package) -> None:
    """Whoever has imported a copy that won't do keeps it. Later imports get the wheel's."""
    if not (cause := _fault_of(package)):
        return
    if wheel := next(_WHEELS.glob(f"{package.name.lower()}-*.whl"), None):
        own_modules, finder = _forget(package), _WheelFinder(package.name, wheel)
        # New lists, as another thread may be going through the old one.
        sys.meta_path = [finder, *sys.meta_path]
        try:
            cause = _fault_of(package)
        finally:
            sys.meta_path = [one for one in sys.meta_path if one is not finder]
        if not cause:
            return
        sys.modules.update(own_modules)
    raise InputError(
        tr(
            "Drawings need the Python package ezdxf, which can't be loaded ({cause}). Install this plugin from its ZIP "
            "file, which includes ezdxf. Or run this with the Python of QGIS, and restart QGIS: {command}",
            cause=cause,
            command=f'python -m pip install "{_REQUIREMENT}"',
        )
    )


def _fault_of(package: _Package) -> str:
    """Import it, and say why it won't do. If so, and nobody had it before, nothing of it stays imported."""
    was_loaded = package.name in sys.modules
    try:
        module = importlib.import_module(package.module)
        fault = "" if package.will_do(module) else f"{package.name} {_version_of(module)}"
    except Exception as error:
        # A copy that was built for another numpy or Python can fail in any way.
        fault = f"{type(error).__name__}: {error}"
    if fault and not was_loaded:
        _forget(package)
    return fault


def _forget(package: _Package) -> dict[str, ModuleType]:
    return {name: sys.modules.pop(name) for name in list(sys.modules) if name.partition(".")[0] == package.name}


class _WheelFinder(NamedTuple):
    name: str
    wheel: Path

    def find_spec(self, name: str, *_: object) -> ModuleSpec | None:
        return PathFinder.find_spec(name, [str(self.wheel)]) if name == self.name else None


def _complete_numpy() -> None:
    """ezdxf names the type ``NDArray``, which came in numpy 1.21. The plugin also runs on 1.20."""
    names = vars(importlib.import_module("numpy.typing"))
    names.setdefault("NDArray", GenericAlias(np.ndarray, (Any, _Scalar)))


def _check_settings_files() -> None:
    """ezdxf reads these as it is imported, and calls ``exit`` if one is not UTF-8."""
    home = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config").expanduser()
    for path in filter(None, (home / "ezdxf" / "ezdxf.ini", "ezdxf.ini", os.environ.get("EZDXF_CONFIG_FILE"))):
        try:
            configparser.ConfigParser().read(str(path), encoding="utf-8")
        except (UnicodeDecodeError, configparser.Error):
            text = tr(
                "ezdxf can't read its settings file {path}. Save it as a valid INI file in UTF-8, or delete it.",
                path=Path(str(path)).resolve(),
            )
            raise InputError(text) from None
