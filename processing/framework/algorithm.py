"""What all the algorithms have in common: their place in the toolbox, and how a run starts and ends."""

from __future__ import annotations

import re
from html import escape
from typing import Any, ClassVar, NamedTuple

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingParameterDefinition,
    QgsProcessingParameterEnum,
    QgsProperty,
)
from qgis.PyQt.QtGui import QIcon

from ...core import GaussLambertError
from ...core.language import tr, translatable
from .job import Cancelled, Job
from .parameters import spelled_choice
from .resources import icon

Results = dict[str, Any]


class Group(NamedTuple):
    id: str
    title: str


COORDINATES = Group("coordinates", translatable("Coordinates"))
DISTORTION = Group("distortion", translatable("Scale and distances"))
SHEETS = Group("sheets", translatable("Map sheets"))
SETUP = Group("setup", translatable("Set-up"))


class Algorithm(QgsProcessingAlgorithm):
    """A subclass sets the four constants, and writes ``help_paragraphs``, ``declare`` and ``execute``."""

    ID: ClassVar[str]
    TITLE: ClassVar[str]
    GROUP: ClassVar[Group]
    TAGS: ClassVar[str]

    def help_paragraphs(self) -> list[str]:
        raise NotImplementedError

    def declare(self) -> None:
        """Add the parameters and the outputs."""
        raise NotImplementedError

    def execute(self, job: Job) -> Results:
        """Do the work. The job adds the outputs that it opened to the results."""
        raise NotImplementedError

    def add(self, *parameters: QgsProcessingParameterDefinition, advanced: bool = False) -> None:
        for parameter in parameters:
            if advanced:
                parameter.setFlags(parameter.flags() | QgsProcessingParameterDefinition.Flag.FlagAdvanced)
            self.addParameter(parameter)

    def name(self) -> str:
        return self.ID

    def displayName(self) -> str:
        return tr(self.TITLE)

    def groupId(self) -> str:
        return self.GROUP.id

    def group(self) -> str:
        return tr(self.GROUP.title)

    def tags(self) -> list[str]:
        return ["estonia", "finland", *self.TAGS.split()]

    def icon(self) -> QIcon:
        return icon(self.GROUP.id)

    def shortHelpString(self) -> str:
        # QGIS makes a paragraph of each line, and shows it as HTML.
        text = "\n".join(escape(paragraph, quote=False) for paragraph in self.help_paragraphs())
        return re.sub(r"(?<=\d) (?=\d{3}\b)", "\N{NO-BREAK SPACE}", text)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def initAlgorithm(self, configuration: dict[str, Any] | None = None) -> None:
        self.declare()

    def checkParameterValues(self, parameters: dict[str, Any], context: QgsProcessingContext) -> Any:
        """Let choices pass in any letter case, and say what there is to choose when one doesn't."""
        spelled = dict(parameters)
        for definition in self.parameterDefinitions():
            value = parameters.get(definition.name())
            if isinstance(definition, QgsProcessingParameterEnum) and not isinstance(value, QgsProperty):
                try:
                    spelled[definition.name()] = spelled_choice(definition, value)
                except GaussLambertError as error:
                    return False, str(error)
        return super().checkParameterValues(spelled, context)

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback | None,
    ) -> Results:
        job = Job(self, parameters, context, feedback or QgsProcessingFeedback())
        try:
            results = self.execute(job)
            job.check_cancelled()
            job.outputs.close(job.feedback.isCanceled)
            job.check_cancelled()
            return {**job.outputs.keep(), **results}
        except BaseException as error:
            job.outputs.discard()
            if isinstance(error, Cancelled):
                job.warn(tr("Cancelled. Nothing unfinished was kept."))
                return {}
            # QGIS shows any other kind of exception with its traceback.
            if isinstance(error, (GaussLambertError, OSError)):
                raise QgsProcessingException(str(error)) from None
            raise
