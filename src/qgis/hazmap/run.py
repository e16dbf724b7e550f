"""hazmap:run."""
from __future__ import annotations

import json
import tempfile
from pathlib import Path
from typing import Any
from xml.etree import ElementTree

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingOutputHtml,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFile,
    QgsProcessingParameterFolderDestination,
    QgsVectorLayer,
)

from . import launcher
from .algorithm import Algorithm, export, file_name, style_on_loading


class Run(Algorithm):
    """Computes the hazard of a model, and adds its maps and sites to the project. The result
    folder also has the report, the tables and a project of its own, with a print layout.

    A layer of sites, with its unsaved edits, takes the place of the model's own. The model's
    other layers are read as they are saved."""

    TITLE = "Run a model"

    def initAlgorithm(self, configuration: object = None) -> None:
        self.addParameter(
            QgsProcessingParameterFile(
                "MODEL", "Model", fileFilter="Models (*.yaml *.yml);;All files (*)"
            )
        )
        shapes = [QgsProcessing.TypeVectorPoint, QgsProcessing.TypeVectorPolygon]
        self.addParameter(
            QgsProcessingParameterFeatureSource("SITES", "Other sites", shapes, optional=True)
        )
        self.addParameter(QgsProcessingParameterFolderDestination("OUTPUT", "Result folder"))
        self.addOutput(QgsProcessingOutputHtml("REPORT", "Report"))
        self.addOutput(QgsProcessingOutputFile("PROJECT", "Project"))

    def prepareAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> bool:
        """The project may be asked only here, on QGIS's main thread."""
        layers = context.project().mapLayers().values() if context.project() else []
        self.unsaved = {
            Path(layer.source().split("|")[0]).resolve(): layer.name()
            for layer in layers
            if isinstance(layer, QgsVectorLayer)
            and layer.isModified()
            and layer.providerType() == "ogr"
        }
        return True

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        model = Path(self.parameterAsFile(parameters, "MODEL", context)).absolute()
        results = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context)).absolute()
        arguments = ["run", str(model), "-o", str(results), "--progress"]
        with tempfile.TemporaryDirectory(prefix="hazmap") as folder:
            if (sites := self.layer(parameters, "SITES", context)) is not None:
                file = Path(folder, file_name(sites))
                export(sites, file, context)
                arguments += ["--sites", str(file)]
            launcher.call(arguments, feedback)
        self.warn_of_unsaved_edits(model if model.is_dir() else model.parent, results, feedback)
        if context.project():
            add_layers(results, context)
        return {
            "OUTPUT": str(results),
            "REPORT": str(results / "report.html"),
            "PROJECT": str(results / "hazmap.qgs"),
        }

    def warn_of_unsaved_edits(
        self, home: Path, results: Path, feedback: QgsProcessingFeedback
    ) -> None:
        for read in json.loads((results / "run.json").read_bytes())["inputs"]:
            if name := self.unsaved.get((home / read["path"]).resolve()):
                feedback.pushWarning(
                    f"warning: the layer '{name}' has unsaved edits, which are not in these"
                    " results; save them and run again"
                )


def add_layers(results: Path, context: QgsProcessingContext) -> None:
    """The maps and sites, named and switched on as in the result folder's own project."""
    for node in ElementTree.parse(results / "hazmap.qgs").iter("layer-tree-layer"):
        file, bar, options = node.attrib["source"].partition("|")
        if file == "./sites.geojson" or (file.startswith("./maps/") and file.endswith(".tif")):
            source = f"{results / file}{bar}{options}"
            details = QgsProcessingContext.LayerDetails(node.attrib["name"], context.project())
            details.forceName = True
            context.addLayerToLoadOnCompletion(source, details)
            visible = node.attrib["checked"] == "Qt::Checked"
            style_on_loading(context, source, (results / file).with_suffix(".qml"), visible)
