"""Install Finland's official files in PROJ's user folder."""

from __future__ import annotations

import os
from pathlib import Path

from qgis.core import QgsProcessingOutputFolder, QgsProcessingOutputNumber, QgsProcessingParameterFile

from ...core import DataFileError, InputError
from ...core.language import tr, translatable
from ...core.routes.official_files import DATA_VARIABLE, OFFICIAL_FILES, OfficialFile, search_path
from ..framework.algorithm import SETUP, Algorithm, Results
from ..framework.job import Job
from ..official_data import proj_user_folder
from ..whole_files import write_whole
from .downloads import download

CDN = "https://cdn.proj.org/"
# PROJ's own setting for a copy of its CDN.
_MIRROR_VARIABLE = "PROJ_NETWORK_ENDPOINT"
_CREDIT = translatable("The files are by the National Land Survey of Finland (NLS), under the licence CC BY 4.0.")


class InstallData(Algorithm):
    ID = "installdata"
    TITLE = translatable("Install Finland's official files")
    GROUP = SETUP
    TAGS = "download triangulation geoid nls kkj ykj n2000"

    def help_paragraphs(self) -> list[str]:
        return [
            tr(
                "Installs the triangulation that takes KKJ to ETRS89 within 0.1 m, and the models for the heights "
                "N43, N60 and N2000: six files, 2.2 MB. They go in PROJ's user folder, where QGIS finds them too."
            ),
            tr(
                "Example: leave the folder empty to download them from cdn.proj.org. On a machine without a "
                "network, copy them to a folder and choose it. Each file is checked against its SHA-256 checksum."
            ),
            tr(_CREDIT),
        ]

    def declare(self) -> None:
        label = tr("Folder with the files (empty: download them)")
        behavior = QgsProcessingParameterFile.Behavior.Folder
        self.add(QgsProcessingParameterFile("FOLDER", label, behavior, optional=True))
        self.addOutput(QgsProcessingOutputNumber("INSTALLED", tr("Number of files in place")))
        self.addOutput(QgsProcessingOutputFolder("DATA_FOLDER", tr("PROJ's user folder")))

    def execute(self, job: Job) -> Results:
        folder, destination = Path(job.text("FOLDER")) if job.text("FOLDER") else None, proj_user_folder()
        if folder and not any((folder / file.name).is_file() for file in OFFICIAL_FILES):
            names = ", ".join(file.name for file in OFFICIAL_FILES)
            raise InputError(tr("{folder} holds none of the files: {names}.", folder=folder, names=names))
        total, done, installed = sum(file.size for file in OFFICIAL_FILES), 0, 0
        for file in OFFICIAL_FILES:
            job.progress(done, total)
            path = destination / file.name
            if file.is_at(path):
                job.info(tr("{name} is already installed.", name=file.name))
                installed += 1
            elif folder and not (folder / file.name).is_file():
                job.warn(tr("{name} is not in the folder, so it was not installed.", name=file.name))
            else:
                write_whole(path, _fetch(job, file, folder, done, total))
                job.info(tr("Installed {path}", path=path))
                installed += 1
            done += file.size
        job.progress(total, total)
        job.info(tr(_CREDIT))
        if search_path([destination])[0].resolve() != destination.resolve():
            job.warn(
                tr(
                    "{variable} is set, so the plugin reads the files from {folder} instead.",
                    variable=DATA_VARIABLE,
                    folder=search_path()[0],
                )
            )
        return {"INSTALLED": installed, "DATA_FOLDER": str(destination)}


def _fetch(job: Job, file: OfficialFile, folder: Path | None, done: int, total: int) -> bytes:
    if folder:
        origin = str(folder / file.name)
        with Path(origin).open("rb") as stream:
            content = stream.read(file.size + 1)
    else:
        origin = f"{(os.environ.get(_MIRROR_VARIABLE) or CDN).rstrip('/')}/{file.name}"
        content = download(origin, file.size, lambda count: job.progress(done + count, total))
    if not file.is_content(content):
        raise DataFileError(
            tr(
                "{origin} is incomplete or altered: its SHA-256 checksum is not the official one. It was not "
                "installed.",
                origin=origin,
            )
        )
    return content
