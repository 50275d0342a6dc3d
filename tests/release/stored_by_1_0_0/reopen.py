"""Starts QGIS and today's plugin on a profile of release 1.0.0, and notes what they make of it.

It is a program of its own because QGIS reads the user CRSs and PROJ's folders once, when it starts.
Arguments: the project, and a folder for the outputs.
"""

import json
import os
import runpy
import sys
from pathlib import Path

from qgis.core import QgsApplication, QgsProcessingFeedback, QgsProject

HERE = Path(__file__).resolve().parent


def main(project, scratch):
    application = QgsApplication([], False)
    application.initQgis()
    QgsApplication.createDatabase()
    sys.path += [f"{application.pkgDataPath()}/python/plugins", f"{application.qgisSettingsDirPath()}/python/plugins"]
    import processing
    from processing.core.Processing import Processing

    from gauss_lambert import classFactory

    Processing.initialize()
    plugin = classFactory(None)
    plugin.initProcessing()
    observe = runpy.run_path(str(HERE / "observe.py"))

    def look():
        operations = QgsProject.instance().transformContext().coordinateOperations()
        return {
            "user_crss": observe["user_crss"](),
            "pins": observe["pins"](),
            "pipelines": {" > ".join(pair): pipeline for pair, pipeline in operations.items()},
        }

    def register():
        feedback = QgsProcessingFeedback()
        counts = processing.run("gausslambert:registersystems", {}, feedback=feedback)
        return {**counts, "log": feedback.textLog(), **look()}

    results = {"opened": {**observe["project"](project), **look()}, "registered": register(), "again": register()}
    results["models"] = observe["models"](HERE, scratch)
    (scratch / "results.json").write_text(json.dumps(results), encoding="utf-8")
    # QGIS can crash while Python takes its objects apart.
    os._exit(0)


main(*map(Path, sys.argv[1:]))
