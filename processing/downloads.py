"""Downloading through QGIS's network classes, so that its proxy and certificate settings hold."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsBlockingNetworkRequest, QgsFeedback
from qgis.PyQt.QtCore import Qt, QUrl
from qgis.PyQt.QtNetwork import QNetworkRequest

from ..core import DataFileError
from ..core.language import tr


def download(url: str, most_bytes: int, feedback: QgsFeedback, progress: Callable[[int], None]) -> bytes:
    request = QNetworkRequest(QUrl(url))
    transfer = QgsBlockingNetworkRequest()
    too_long = False

    def received(count: int, _total: int) -> None:
        nonlocal too_long
        progress(count)
        too_long = too_long or count > most_bytes
        if too_long or feedback.isCanceled():
            transfer.abort()

    transfer.downloadProgress.connect(received, Qt.ConnectionType.DirectConnection)
    error = transfer.get(request, True, feedback)
    if too_long or error != QgsBlockingNetworkRequest.ErrorCode.NoError:
        cause = tr("it is longer than the official file") if too_long else transfer.errorMessage()
        raise DataFileError(tr("{url} could not be downloaded: {cause}", url=url, cause=cause))
    return bytes(transfer.reply().content())
