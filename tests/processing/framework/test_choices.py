"""What a choice shows, and what it accepts."""

import re
import runpy

import pytest
from qgis.core import (
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelParameter,
    QgsProcessingParameterEnum,
    QgsProcessingParameterString,
)

from gauss_lambert.core import InputError
from gauss_lambert.processing.framework import parameters
from support import ROOT, point_layer, run

Source = QgsProcessingModelChildParameterSource


def test_every_option_of_every_algorithm_has_words_of_its_own(provider):
    choices = [
        (algorithm.name(), definition)
        for algorithm in provider.algorithms()
        for definition in algorithm.parameterDefinitions()
        if isinstance(definition, QgsProcessingParameterEnum)
    ]
    assert len(choices) > 20
    for name, definition in choices:
        assert "words" in definition.metadata(), f"{name} must declare {definition.name()} with parameters.choice"
        titles = parameters.option_titles(definition)
        raw = [option for option, title in titles.items() if option == title and re.search(r"(^|-)[a-z]", option)]
        assert (raw, len(set(titles.values()))) == ([], len(titles)), (name, definition.name())


@pytest.mark.parametrize("value", [0, 3, 12.0, "3", [3]])
def test_an_index_is_refused_with_the_reason(value):
    with pytest.raises(InputError, match=r"TARGET.*model's Enum input.*String input.*L-EST97"):
        parameters.spelled_choice(parameters.target_system(), value)


def test_a_code_without_its_authority_is_not_taken_for_an_index():
    with pytest.raises(InputError, match="can't be '3301'"):
        parameters.spelled_choice(parameters.target_system(), 3301)


def run_model(model_input, source, value, report):
    """The 1947 paper's example, with the target taken from the model's input."""
    model, child = QgsProcessingModelAlgorithm(), QgsProcessingModelChildAlgorithm("gausslambert:worksheet1947")
    model.addModelParameter(model_input, QgsProcessingModelParameter(model_input.name()))
    fixed = {"NORTH": -32800.92, "EAST": -4759.72, "SOURCE": "Gauss-Lambert-North", "REPORT": str(report)}
    for name, one in fixed.items():
        child.addParameterSources(name, [Source.fromStaticValue(one)])
    child.addParameterSources("TARGET", [source])
    child_id = model.addChildAlgorithm(child)
    results, ok = model.run({model_input.name(): value}, QgsProcessingContext(), feedback := QgsProcessingFeedback())
    return results["CHILD_RESULTS"][child_id] if ok else feedback.textLog()


def test_a_models_enum_input_is_explained_and_the_manuals_ways_work(provider, tmp_path):
    def enum():
        return QgsProcessingParameterEnum("zone", "Zone", ["Estonia1937-GK21", "Estonia1937-GK24"])

    report = tmp_path / "sheet.html"
    assert "A model's Enum input" in run_model(enum(), Source.fromModelParameter("zone"), 1, report)
    [expression] = re.findall(r"array_get\(.*\)", (ROOT / "docs" / "toolbox.md").read_text(encoding="utf-8"))
    for results in (
        run_model(enum(), Source.fromExpression(expression), 1, report),
        run_model(QgsProcessingParameterString("zone"), Source.fromModelParameter("zone"), "estonia1937-gk24", report),
    ):
        assert results["TARGET_EAST"] == pytest.approx(53031.19, abs=0.01)


def test_a_choice_may_be_given_by_the_title_that_a_message_advises():
    by_title, by_name = (
        run("reproject", INPUT=point_layer(None, (2485000, 6825000)), SOURCE=source, TARGET="YKJ")["OPERATION"]
        for source in ("KKJ, mixed zones", "KKJ-zones")
    )
    assert by_title == by_name


def test_a_text_names_only_tools_that_exist(provider):
    titles = {algorithm.displayName() for algorithm in provider.algorithms()}
    texts = runpy.run_path(str(ROOT / "scripts" / "translations"))["source_texts"]()
    named = {name for text in texts for name in re.findall(r"(?:run|operation as) '((?:[^']|'s )+)'", text)}
    assert len(named) > 4
    assert named - titles == set()
