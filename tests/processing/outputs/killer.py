"""Runs algorithms that are killed on their way. Each line of its input is one run, in a fork of this idle process."""

import importlib.util
import json
import os
import signal
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingContext, QgsProcessingFeedback

spec = importlib.util.spec_from_file_location("gauss_lambert", Path(__file__).resolve().parents[3] / "__init__.py")
sys.modules["gauss_lambert"] = importlib.util.module_from_spec(spec)
application = QgsApplication([], False)
application.initQgis()
provider = importlib.import_module("gauss_lambert.processing.provider").Provider()
application.processingRegistry().addProvider(provider)


def die(*_):
    os.kill(os.getpid(), signal.SIGKILL)


def die_after(owner, name, calls):
    real, counter = getattr(owner, name), iter(range(1, 10**6))

    def counted(*given):
        result = real(*given)
        return die() if next(counter) == calls else result

    setattr(owner, name, counted)


def run_until(moment, algorithm, parameters):
    feedback = QgsProcessingFeedback()
    if moment == "progress":
        feedback.progressChanged.connect(die)
    elif moment == "copied":
        die_after(importlib.import_module("gauss_lambert.processing.outputs.publishing.containers"), "copy_table", 1)
    else:
        die_after(Path, "replace", moment)
    provider.algorithm(algorithm).run(parameters, QgsProcessingContext(), feedback)


for line in sys.stdin:
    child = os.fork()
    if not child:
        try:
            signal.alarm(60)
            run_until(*json.loads(line))
        finally:
            os._exit(0)
    print(os.waitstatus_to_exitcode(os.waitpid(child, 0)[1]), flush=True)
os._exit(0)
