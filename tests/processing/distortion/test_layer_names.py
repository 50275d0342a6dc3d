"""The names under which the outputs are loaded."""

import pytest
from qgis.core import QgsProcessingContext, QgsProcessingOutputLayerDefinition, QgsProject

from support import Log, layer


@pytest.mark.parametrize(
    ("algorithm", "options", "name"),
    [
        ("measure", {}, "input (lengths and areas, L-EST97)"),
        ("reducelines", {}, "input (reduced lines, L-EST97)"),
        ("factortable", {}, "Combined factors of L-EST97"),
        ("scalefactorraster", {"RESOLUTION": 50000}, "L-EST97: Scale factor"),
        ("scalefactorraster", {"RESOLUTION": 50000, "HEIGHT": 5}, "L-EST97, from the ground to the grid: Scale factor"),
    ],
)
def test_a_name_tells_the_input_the_work_and_the_grid(provider, algorithm, options, name):
    context, lines = QgsProcessingContext(), layer("LineString", "EPSG:3301", ["LineString(5e5 65e5, 6e5 65e5)"])
    output = QgsProcessingOutputLayerDefinition("TEMPORARY_OUTPUT", QgsProject.instance())
    parameters = {"INPUT": lines, "SYSTEM": "L-EST97", "OUTPUT": output, **options}
    assert provider.algorithm(algorithm).run(parameters, context, Log())[1]
    assert [details.name for details in context.layersToLoadOnCompletion().values()] == [name]
