"""hazmap's Processing plugin for QGIS. All the work is done by the hazmap program."""
from .provider import Plugin


def classFactory(iface: object) -> Plugin:
    return Plugin()
