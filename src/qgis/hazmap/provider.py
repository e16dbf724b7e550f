"""Puts the algorithms into the toolbox, and the launcher into Processing's options."""
from __future__ import annotations

from processing.core.ProcessingConfig import ProcessingConfig, Setting
from qgis.core import QgsApplication, QgsProcessingProvider

from . import launcher
from .check import Check
from .model import Model
from .run import Run


class Provider(QgsProcessingProvider):
    def id(self) -> str:
        return "hazmap"

    def name(self) -> str:
        return "hazmap"

    def load(self) -> bool:
        ProcessingConfig.settingIcons[self.name()] = self.icon()
        ProcessingConfig.addSetting(
            Setting(
                self.name(),
                launcher.SETTING,
                "Launcher (hazmap or hazmap.cmd)",
                "",
                valuetype=Setting.FILE,
            )
        )
        ProcessingConfig.readSettings()
        self.refreshAlgorithms()
        return True

    def unload(self) -> None:
        ProcessingConfig.removeSetting(launcher.SETTING)

    def loadAlgorithms(self) -> None:
        for algorithm in (Check(), Model(), Run()):
            self.addAlgorithm(algorithm)


class Plugin:
    def __init__(self) -> None:
        self.provider: Provider | None = None

    def initProcessing(self) -> None:
        if self.provider is None:
            self.provider = Provider()
            QgsApplication.processingRegistry().addProvider(self.provider)

    def initGui(self) -> None:
        self.initProcessing()

    def unload(self) -> None:
        if self.provider is not None:
            QgsApplication.processingRegistry().removeProvider(self.provider)
            self.provider = None
