"""Opens a project in QGIS without a screen, renders it, and prints what it found as JSON.

Usage: open_project.py PROJECT.qgs PICTURE.png
"""
import json
import os
import sys

os.environ["QT_QPA_PLATFORM"] = "offscreen"

from qgis.core import (
    QgsApplication,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize


def undrawn_features(layer):
    renderer = layer.renderer().clone()
    context = QgsRenderContext()
    renderer.startRender(context, layer.fields())
    count = 0
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        count += not renderer.willRenderFeature(feature, context)
    renderer.stopRender(context)
    return count


def style(layer):
    """What tells one style from another. QGIS's own default has a random colour, or is grey."""
    if isinstance(layer, QgsRasterLayer):
        return [f"{label} {colour.name()}" for label, colour in layer.legendSymbologyItems()]
    symbols = layer.renderer().symbols(QgsRenderContext())
    return [symbol.color().name(1) for symbol in symbols]


def describe(node):
    layer = node.layer()
    found = {"name": layer.name(), "valid": layer.isValid(), "visible": node.isVisible()}
    if layer.isValid():
        raster = isinstance(layer, QgsRasterLayer)
        alone = QgsRasterLayer(layer.source()) if raster else QgsVectorLayer(layer.source())
        found.update(
            file=layer.source().split("|")[0],
            crs=layer.crs().authid(),
            raster=raster,
            style=style(layer),
            styleAlone=style(alone),
        )
        if not raster:
            found.update(
                features=layer.featureCount(),
                undrawn=undrawn_features(layer),
                labelled=layer.labelsEnabled(),
            )
    return found


def render(project, extent, file):
    settings = QgsMapSettings()
    settings.setLayers(project.layerTreeRoot().checkedLayers())
    settings.setDestinationCrs(project.crs())
    settings.setOutputSize(QSize(1000, round(1000 * extent.height() / extent.width())))
    settings.setExtent(extent)
    job = QgsMapRendererSequentialJob(settings)
    job.start()
    job.waitForFinished()
    job.renderedImage().save(file)
    return [error.message for error in job.errors()]


application = QgsApplication([], False)
application.initQgis()
project = QgsProject.instance()
read = project.read(sys.argv[1])
view = project.viewSettings().defaultViewExtent()
report = {
    "read": read,
    "title": project.title(),
    "crs": project.crs().authid(),
    "extent": [view.xMinimum(), view.yMinimum(), view.xMaximum(), view.yMaximum()],
    "layers": [describe(node) for node in project.layerTreeRoot().findLayers()],
    "errors": render(project, view, sys.argv[2]),
}
print(json.dumps(report), flush=True)
# QGIS can crash while Python takes its objects apart.
os._exit(0)
