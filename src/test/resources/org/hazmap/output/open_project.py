"""Opens a project in QGIS without a screen, renders it, and prints what it found as JSON.

Usage: open_project.py PROJECT.qgs PICTURE.png
"""
import json
import os
import subprocess
import sys
from typing import Any

from qgis.core import (
    QgsApplication,
    QgsCoordinateTransform,
    QgsDistanceArea,
    QgsLayerTreeLayer,
    QgsLayoutExporter,
    QgsLayoutItemLabel,
    QgsMapLayer,
    QgsNetworkAccessManager,
    QgsPointXY,
    QgsPrintLayout,
    QgsRectangle,
    QgsMapRendererSequentialJob,
    QgsMapSettings,
    QgsProject,
    QgsRasterLayer,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QSize, QUrl


def undrawn_features(layer: QgsVectorLayer) -> int:
    renderer = layer.renderer().clone()
    context = QgsRenderContext()
    renderer.startRender(context, layer.fields())
    count = 0
    for feature in layer.getFeatures():
        context.expressionContext().setFeature(feature)
        count += not renderer.willRenderFeature(feature, context)
    renderer.stopRender(context)
    return count


def style(layer: QgsMapLayer) -> list[str]:
    """What tells one style from another. QGIS's own default has a random colour, or is grey."""
    if isinstance(layer, QgsRasterLayer):
        return [f"{label} {colour.name()}" for label, colour in layer.legendSymbologyItems()]
    symbols = layer.renderer().symbols(QgsRenderContext())
    return [symbol.color().name(1) for symbol in symbols]


def describe(node: QgsLayerTreeLayer) -> dict[str, Any]:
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


def render(project: QgsProject, extent: QgsRectangle, file: str) -> list[str]:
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


def printed(layout: QgsPrintLayout) -> str:
    """The text of the page as a PDF."""
    file = sys.argv[2] + ".pdf"
    settings = QgsLayoutExporter.PdfExportSettings()
    settings.dpi = 72
    settings.textRenderFormat = QgsRenderContext.TextFormatAlwaysText
    layout.refresh()
    QgsLayoutExporter(layout).exportToPdf(file, settings)
    return subprocess.check_output(["pdftotext", "-raw", file, "-"], encoding="utf-8")


def bar_over_truth(layout: QgsPrintLayout) -> float:
    """The length of a segment of the scale bar, over that of as much ground on the map."""
    frame, bar = layout.itemById("map"), layout.itemById("scale bar")
    ruler = QgsDistanceArea()
    ruler.setSourceCrs(frame.crs(), project.transformContext())
    ruler.setEllipsoid("WGS84")
    box = frame.extent()
    west, east = (QgsPointXY(x, box.center().y()) for x in (box.xMinimum(), box.xMaximum()))
    mm_per_km = frame.rect().width() / ruler.measureLine(west, east) * 1000
    before = bar.minimumSize().width()
    bar.setNumberOfSegments(bar.numberOfSegments() + 1)
    segment_mm = bar.minimumSize().width() - before
    return float(segment_mm / (bar.unitsPerSegment() * mm_per_km))


def describe_layout(layout: QgsPrintLayout) -> dict[str, Any]:
    page = layout.pageCollection().page(0).pageSize()
    frame = layout.itemById("map")
    to_map = QgsCoordinateTransform(project.crs(), frame.crs(), project)
    labels = [item for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
    found = {
        "pageMm": [page.width(), page.height()],
        "labels": {label.id(): label.currentText() for label in labels},
        "holdsView": frame.extent().contains(to_map.transformBoundingBox(view)),
        "printed": printed(layout),
        "hasArrow": not layout.itemById("north arrow").isMissingImage(),
        "barOverTruth": bar_over_truth(layout),
    }
    for node in files:
        if node.layer().providerType() == "gdal":
            node.setItemVisibilityChecked("dominant" in node.layer().source())
    found["printedWithGroups"] = printed(layout)
    # Nothing is drawn after this.
    tiles.setItemVisibilityChecked(True)
    found["creditWithTiles"] = layout.itemById("credit").currentText()
    return found


def keep_offline(request: Any) -> None:
    requests.append(request.url().toString())
    request.setUrl(QUrl("data:,"))


os.environ["QT_QPA_PLATFORM"] = "offscreen"
application = QgsApplication([], False)
application.initQgis()
requests: list[str] = []
QgsNetworkAccessManager.setRequestPreprocessor(keep_offline)
project = QgsProject.instance()
read = project.read(sys.argv[1])
view = project.viewSettings().defaultViewExtent()
nodes = project.layerTreeRoot().findLayers()
[tiles] = [node for node in nodes if node.layer().providerType() == "wms"]
files = [node for node in nodes if node is not tiles]
report = {
    "read": read,
    "title": project.title(),
    "crs": project.crs().authid(),
    "extent": [view.xMinimum(), view.yMinimum(), view.xMaximum(), view.yMaximum()],
    "layers": [describe(node) for node in files],
    "errors": render(project, view, sys.argv[2]),
    "tiles": {
        "valid": tiles.layer().isValid(),
        "visible": tiles.isVisible(),
        "source": tiles.layer().source(),
        "credit": tiles.layer().attribution(),
    },
    "layout": describe_layout(*project.layoutManager().printLayouts()),
    "requests": requests,
}
print(json.dumps(report), flush=True)
# QGIS can crash while Python takes its objects apart.
os._exit(0)
