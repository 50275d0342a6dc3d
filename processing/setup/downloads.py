"""Downloading through QGIS's network manager, so that its proxy, certificate and time-out settings hold."""

from __future__ import annotations

from collections.abc import Callable

from qgis.core import QgsNetworkAccessManager
from qgis.PyQt.QtCore import QEventLoop, QTimer, QUrl
from qgis.PyQt.QtNetwork import QNetworkReply, QNetworkRequest

from ...core import DataFileError
from ...core.language import tr

_POLL_MS = 50


def download(url: str, most_bytes: int, progress: Callable[[int], None]) -> bytes:
    """``progress`` gets the number of bytes so far, even while none arrive, and may raise to stop the download.

    QGIS's own blocking request can't be cancelled from the main thread while it waits.
    """
    request, attribute = QNetworkRequest(QUrl(url)), QNetworkRequest.Attribute
    request.setAttribute(attribute.RedirectPolicyAttribute, QNetworkRequest.RedirectPolicy.NoLessSafeRedirectPolicy)
    request.setAttribute(attribute.CacheLoadControlAttribute, QNetworkRequest.CacheLoadControl.AlwaysNetwork)
    request.setAttribute(attribute.CacheSaveControlAttribute, False)
    reply, loop, timer = QgsNetworkAccessManager.instance().get(request), QEventLoop(), QTimer()
    reply.finished.connect(loop.quit)
    timer.timeout.connect(loop.quit)
    timer.start(_POLL_MS)
    try:
        while not reply.isFinished() and reply.bytesAvailable() <= most_bytes:
            loop.exec(QEventLoop.ProcessEventsFlag.ExcludeUserInputEvents)
            progress(reply.bytesAvailable())
        has_failed = reply.error() != QNetworkReply.NetworkError.NoError
        if has_failed or reply.bytesAvailable() > most_bytes:
            cause = reply.errorString() if has_failed else tr("it is longer than the official file")
            raise DataFileError(tr("{url} could not be downloaded: {cause}", url=url, cause=cause))
        return bytes(reply.readAll())
    finally:
        timer.stop()
        # The reply is left to its manager. If it were deleted now, the next could take its address, and PyQt, which
        # hears of a deletion later and in another thread, would take that one for dead.
        reply.abort()
