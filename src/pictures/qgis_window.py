"""Run by QGIS at its start: saves a picture of its window to HAZMAP_PICTURE, and ends it."""

import os

from qgis.PyQt.QtCore import QTimer
from qgis.PyQt.QtWidgets import QDockWidget
from qgis.utils import iface

DRAWN_AFTER_MS = 15_000


def save() -> None:
    iface.mainWindow().grab().save(os.environ["HAZMAP_PICTURE"])
    os._exit(0)


for dock in iface.mainWindow().findChildren(QDockWidget):
    dock.setVisible(dock.objectName() == "Layers")
iface.mainWindow().resize(1280, 800)
iface.mainWindow().resizeDocks([iface.mainWindow().findChild(QDockWidget, "Layers")], [380], 1)
iface.messageBar().clearWidgets()
QTimer.singleShot(DRAWN_AFTER_MS, save)
