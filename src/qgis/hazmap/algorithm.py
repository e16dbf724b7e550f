"""What the algorithms share: handing layers to hazmap, and styling those that it gives back."""
from __future__ import annotations

import re
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeatureSource,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorFileWriter,
    QgsWkbTypes,
)


class Algorithm(QgsProcessingAlgorithm):
    """A subclass's name is its id, and its docstring is its help."""

    TITLE = ""

    def name(self) -> str:
        return type(self).__name__.lower()

    def displayName(self) -> str:
        return self.TITLE

    def shortHelpString(self) -> str:
        paragraphs = (type(self).__doc__ or "").split("\n\n")
        return "\n".join(" ".join(paragraph.split()) for paragraph in paragraphs)

    def createInstance(self) -> Algorithm:
        return type(self)()

    def layer(
        self, parameters: dict[str, Any], name: str, context: QgsProcessingContext
    ) -> QgsProcessingFeatureSource | None:
        """None if it is not given. One that is given and cannot be read is an error."""
        source = self.parameterAsSource(parameters, name, context)
        if source is None and parameters.get(name):
            raise QgsProcessingException(self.invalidSourceError(parameters, name))
        return source


def file_name(source: QgsProcessingFeatureSource) -> str:
    """The layer's name, so that hazmap's messages name it, less what is unsafe in a path."""
    return (re.sub(r"\W+", "_", source.sourceName())[:50] or "layer") + ".gpkg"


def export(source: QgsProcessingFeatureSource, file: Path, context: QgsProcessingContext) -> None:
    """Writes the features as QGIS has them now, in their own reference system."""
    if not source.sourceCrs().isValid():
        raise QgsProcessingException(
            f"The layer '{source.sourceName()}' has no reference system. Set one in its properties."
        )
    options = QgsVectorFileWriter.SaveVectorOptions()
    options.driverName = "GPKG"
    options.fileEncoding = "UTF-8"
    # The layer's own column fid may be empty or repeated until its edits are saved.
    taken = [name.lower() for name in source.fields().names()]
    key = "hazmap_fid"
    while key in taken:
        key += "_"
    options.layerOptions = [f"FID={key}", "SPATIAL_INDEX=NO"]
    writer = QgsVectorFileWriter.create(
        str(file),
        source.fields(),
        QgsWkbTypes.Unknown,
        source.sourceCrs(),
        context.transformContext(),
        options,
    )
    # Invalid shapes are for hazmap to judge; Processing would skip them, or stop.
    unchecked = QgsProcessingFeatureSource.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        if feature.hasGeometry():
            shape = feature.geometry()
            shape.convertToStraightSegment()
            feature.setGeometry(shape)
        if writer.hasError() or not writer.addFeature(feature):
            raise QgsProcessingException(f"{file} could not be written: {writer.errorMessage()}")


class Styler(QgsProcessingLayerPostProcessorInterface):
    """Styles a layer as it is added to the project."""

    def __init__(self, style: Path, visible: bool = True) -> None:
        super().__init__()
        self.style = style
        self.visible = visible

    def postProcessLayer(
        self, layer: QgsMapLayer, context: QgsProcessingContext, feedback: QgsProcessingFeedback
    ) -> None:
        layer.loadNamedStyle(str(self.style))
        layer.triggerRepaint()
        if node := context.project().layerTreeRoot().findLayer(layer.id()):
            node.setItemVisibilityChecked(self.visible)
            node.setExpanded(self.visible)


# QGIS calls a styler after the algorithm is gone, and by then Python would have freed it.
_stylers: dict[tuple[Path, bool], Styler] = {}


def style_on_loading(
    context: QgsProcessingContext, layer: str, style: Path, visible: bool = True
) -> None:
    styler = _stylers.setdefault((style, visible), Styler(style, visible))
    context.layerToLoadOnCompletionDetails(layer).setPostProcessor(styler)
