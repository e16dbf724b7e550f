"""hazmap:check."""
from __future__ import annotations

import json
import shutil
import tempfile
from pathlib import Path
from typing import Any

from osgeo import ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputNumber,
    QgsProcessingParameterFeatureSink,
    QgsProcessingParameterFeatureSource,
    QgsWkbTypes,
)
from qgis.PyQt.QtCore import QVariant

from . import launcher
from .algorithm import Algorithm, export, file_name, style_on_loading

STYLE = Path(__file__).with_name("findings.qml")
TEXT_FIELDS = ("kind", "severity", "features", "where", "message")
# About a metre.
WIDENING_DEG = 1e-5


class Check(Algorithm):
    """Finds overlaps, gaps and other faults in a layer, with its unsaved edits. Polygons are
    checked as one set of zones, and lines as faults.

    The findings are added as a layer: errors red, and warnings orange. Its table says what is
    wrong, and how to mend it."""

    TITLE = "Check zones or faults"

    def initAlgorithm(self, configuration: object = None) -> None:
        self.addParameter(QgsProcessingParameterFeatureSource("INPUT", "Zones or faults"))
        self.addParameter(
            QgsProcessingParameterFeatureSink("OUTPUT", "Findings", QgsProcessing.TypeVectorPolygon)
        )
        self.addOutput(QgsProcessingOutputNumber("ERRORS", "Errors"))
        self.addOutput(QgsProcessingOutputNumber("WARNINGS", "Warnings"))

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        source = self.layer(parameters, "INPUT", context)
        with tempfile.TemporaryDirectory(prefix="hazmap") as folder:
            export(source, Path(folder, file_name(source)), context)
            launcher.call(["check", file_name(source), "-o", "."], feedback, folder)
            findings = json.loads(Path(folder, "findings.geojson").read_bytes())["features"]
        self.output = self.write(findings, parameters, context)
        if context.willLoadLayerOnCompletion(self.output):
            style_on_loading(context, self.output, STYLE)
        if Path(self.output).is_file():
            shutil.copyfile(STYLE, Path(self.output).with_suffix(".qml"))
        errors = sum(finding["properties"]["severity"] == "error" for finding in findings)
        self.results = {"OUTPUT": self.output, "ERRORS": errors, "WARNINGS": len(findings) - errors}
        return self.results

    def postProcessAlgorithm(
        self, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> dict[str, Any]:
        if in_memory := context.getMapLayer(self.output):
            in_memory.loadNamedStyle(str(STYLE))
        return self.results

    def write(
        self,
        findings: list[dict[str, Any]],
        parameters: dict[str, Any],
        context: QgsProcessingContext,
    ) -> str:
        fields = QgsFields()
        for name in TEXT_FIELDS:
            fields.append(QgsField(name, QVariant.String))
        fields.append(QgsField("area_km2", QVariant.Double))
        lon_lat = QgsCoordinateReferenceSystem("EPSG:4326")
        sink, output = self.parameterAsSink(
            parameters, "OUTPUT", context, fields, QgsWkbTypes.MultiPolygon, lon_lat
        )
        if sink is None:
            raise QgsProcessingException(self.invalidSinkError(parameters, "OUTPUT"))
        for finding in findings:
            feature = QgsFeature(fields)
            feature.setAttributes([finding["properties"][name] for name in fields.names()])
            if finding["geometry"]:
                feature.setGeometry(as_polygons(finding["geometry"]))
            if not sink.addFeature(feature):
                raise QgsProcessingException(f"{output} could not be written: {sink.lastError()}")
        return str(output)


def as_polygons(place: dict[str, Any]) -> QgsGeometry:
    """A layer of QGIS holds one kind of shape, so points and lines are widened."""
    shape = QgsGeometry.fromWkt(ogr.CreateGeometryFromJson(json.dumps(place)).ExportToWkt())
    if shape.type() != QgsWkbTypes.PolygonGeometry:
        shape = shape.buffer(WIDENING_DEG, 2)
    shape.convertToMultiType()
    return shape
