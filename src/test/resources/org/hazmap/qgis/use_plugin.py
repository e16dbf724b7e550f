"""Uses the installed plugin in a QGIS without a screen, as a person would from the toolbox.

Usage: use_plugin.py FOLDER, where FOLDER/by-hand has the results that a built model should give.
"""
import csv
import json
import os
import sys
import unittest
from pathlib import Path
from typing import Any
from unittest import mock

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsFeature,
    QgsGeometry,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProject,
    QgsSettings,
    QgsVectorFileWriter,
    QgsVectorLayer,
)

FOLDER = Path(sys.argv[1])
SETTING = "Processing/Configuration/HAZMAP_LAUNCHER"
TITLE = '泊: "A" & #1 [% 6*7 %]'


class Log(QgsProcessingFeedback):
    def __init__(self) -> None:
        super().__init__()
        self.warnings: list[str] = []
        self.percents: list[float] = []
        self.progressChanged.connect(self.percents.append)

    def pushWarning(self, warning: str) -> None:
        self.warnings.append(warning)


def draw(layer: QgsVectorLayer, wkt: str, *values: object) -> QgsVectorLayer:
    """Adds a feature, and leaves the edit unsaved."""
    feature = QgsFeature(layer.fields())
    feature.setGeometry(QgsGeometry.fromWkt(wkt))
    feature.setAttributes(list(values))
    layer.startEditing()
    assert layer.addFeature(feature)
    QgsProject.instance().addMapLayer(layer)
    return layer


def scratch(shape: str, *fields: str, crs: str = "EPSG:4326") -> QgsVectorLayer:
    columns = "".join(f"&field={field}" for field in ("name:string", *fields))
    return QgsVectorLayer(f"{shape}?crs={crs}{columns}", f"-../領域 & {shape}", "memory")


def pga(results: Path) -> list[float]:
    with open(results / "uhs.csv", encoding="utf-8-sig") as table:
        return [float(row["value"]) for row in csv.DictReader(table) if row["group"] == "all"]


def stand_in(name: str, script: str) -> str:
    file = FOLDER / name
    file.write_text(f"#!/bin/sh\n{script}\n")
    file.chmod(0o755)
    return str(file)


def use(algorithm: str, log: Log, **parameters: object) -> Any:
    return processing.runAndLoadResults(f"hazmap:{algorithm}", parameters, feedback=log)


class PluginTest(unittest.TestCase):
    def tearDown(self) -> None:
        QgsProject.instance().clear()
        QgsSettings().remove(SETTING)

    def test_check_sees_unsaved_and_invalid_shapes(self) -> None:
        # In metres, about the origin of plane zone IX, where the scale is 0.9999.
        saved = draw(
            scratch("Polygon", crs="EPSG:6677"), "POLYGON((0 0, 2e4 0, 2e4 1e4, 0 1e4, 0 0))", "西"
        )
        options = QgsVectorFileWriter.SaveVectorOptions()
        QgsVectorFileWriter.writeAsVectorFormatV3(
            saved, str(FOLDER / "zones.gpkg"), saved.transformContext(), options
        )
        zones = QgsVectorLayer(str(FOLDER / "zones.gpkg"), "zones")
        draw(zones, "POLYGON((1e4 0, 3e4 0, 3e4 1e4, 1e4 1e4, 1e4 0))", 1, "East")
        draw(zones, "POLYGON((0 5e4, 1e4 6e4, 1e4 5e4, 0 6e4, 0 5e4))", None, "Bow")
        result = use("check", Log(), INPUT=zones, OUTPUT="TEMPORARY_OUTPUT")
        layer = QgsProject.instance().mapLayer(result["OUTPUT"])
        found = {finding["kind"]: finding for finding in layer.getFeatures()}
        self.assertEqual(({"overlap", "invalid"}, 2), (set(found), result["ERRORS"]))
        self.assertAlmostEqual(100, found["overlap"]["area_km2"], delta=0.5)
        self.assertIn("西", found["overlap"]["features"])
        self.assertAlmostEqual(
            139.889, found["invalid"].geometry().centroid().asPoint().x(), delta=0.001
        )
        self.assertEqual(
            ["error", "warning"], [kind.value() for kind in layer.renderer().categories()]
        )

    def test_a_model_from_layers_runs_and_adds_its_maps(self) -> None:
        faults = draw(
            scratch("LineString", "M:double"), "LINESTRING(140.1 35.85, 140.1 36.15)", "F", 6.8
        )
        outline = "POLYGON((140 35.8, 140.3 35.8, 140.3 36.2, 140 36.2, 140 35.8))"
        settings = dict(
            FAULTS=faults,
            FAULT_VALUES="mag: $M, dip: 90, top_km: 2, bottom_km=17, interval: 300",
            ZONES=draw(scratch("Polygon", "rate:double"), outline, "Z", 0.1),
            ZONE_VALUES="rate: 5, mmax: 6, depth_km: 10",
            SITES=draw(scratch("Point"), "POINT(140.2 36.1)", "Hill"),
            MAG_TYPE=1,
            MEASURES="PGA",
            MAP_KM=2,
            TITLE=TITLE,
            OUTPUT=str(FOLDER / "模型 & co"),
        )
        model = Path(processing.run("hazmap:model", settings)["MODEL"])
        with self.assertRaisesRegex(QgsProcessingException, "already has .*model.yaml"):
            processing.run("hazmap:model", settings)
        draw(
            QgsVectorLayer(str(model.with_name("faults.gpkg")), "Mine"),
            "LINESTRING(140 36, 140 36.1)",
            None,
            "New",
            7,
        )
        log, out = Log(), FOLDER / "結果"
        pier = draw(scratch("Point"), "POINT(140.05 35.95)", "Pier")
        use("run", log, MODEL=str(model), SITES=pier, OUTPUT=str(out))

        self.assertEqual(TITLE, json.loads((out / "run.json").read_bytes())["title"])
        self.assertEqual(2, len(pga(out)))
        for value, expected in zip(pga(out), pga(FOLDER / "by-hand")):
            self.assertAlmostEqual(1, value / expected, delta=0.001)
        self.assertTrue(any("no crustal zone" in warning for warning in log.warnings))
        self.assertTrue(any("'Mine' has unsaved edits" in warning for warning in log.warnings))
        self.assertTrue(any(30 < percent < 100 for percent in log.percents), log.percents)
        nodes = QgsProject.instance().layerTreeRoot().findLayers()
        maps = [node for node in nodes if node.layer().providerType() == "gdal"]
        self.assertEqual([False, True], sorted(node.isVisible() for node in maps))
        self.assertEqual(
            {"singlebandpseudocolor"}, {node.layer().renderer().type() for node in maps}
        )
        self.assertTrue(QgsProject.instance().mapLayersByName("Sites")[0].labelsEnabled())

    def test_a_model_that_lacks_a_value_is_not_written(self) -> None:
        with self.assertRaisesRegex(QgsProcessingException, "error: faults.gpkg, feature 1"):
            use(
                "model",
                Log(),
                FAULTS=draw(scratch("LineString"), "LINESTRING(140 36, 140 36.2)", "F"),
                SITES=draw(scratch("Point"), "POINT(140.2 36.1)", "Hill"),
                MAG_TYPE=0,
                OUTPUT=str(FOLDER / "lacking"),
            )
        self.assertFalse((FOLDER / "lacking" / "model.yaml").exists())

    def test_cancelling_stops_the_launcher(self) -> None:
        script = f'echo $$ > "{FOLDER}/pid"; printf "\\rmap [#-]  50%% \\n"; exec sleep 600'
        QgsSettings().setValue(SETTING, stand_in("slow", script))
        log = Log()
        log.progressChanged.connect(lambda percent: percent > 0 and log.cancel())
        with self.assertRaisesRegex(QgsProcessingException, "Cancelled"):
            use("run", log, MODEL="model.yaml", OUTPUT=str(FOLDER / "cancelled"))
        self.assertRaises(ProcessLookupError, os.kill, int((FOLDER / "pid").read_text()), 0)

    def test_the_launcher_is_sought_in_settings_then_hazmap_then_the_path(self) -> None:
        def check(said: str, **variables: str) -> None:
            with mock.patch.dict(os.environ, variables):
                with self.assertRaisesRegex(QgsProcessingException, said):
                    use("run", Log(), MODEL="model.yaml", OUTPUT=str(FOLDER / "none"))

        check("hazmap was not found", HAZMAP="", PATH=str(FOLDER))
        stand_in("hazmap", "echo on the path; exit 1")
        check("exit code 1: on the path", HAZMAP="", PATH=str(FOLDER))
        check("'missing', named in HAZMAP", HAZMAP="missing", PATH=str(FOLDER))
        QgsSettings().setValue(SETTING, stand_in("set", "echo error: in the settings; exit 2"))
        check("error: in the settings")


application = QgsApplication([], False)
application.initQgis()
sys.path.append(QgsApplication.pkgDataPath() + "/python/plugins")
import processing  # noqa: E402

sys.path.append(os.environ["QGIS_PLUGINPATH"])
qgis.utils.plugin_paths = [os.environ["QGIS_PLUGINPATH"]]
qgis.utils.updateAvailablePlugins()
assert qgis.utils.loadPlugin("hazmap") and qgis.utils.startProcessingPlugin("hazmap")
outcome = unittest.main(argv=sys.argv[:1], exit=False).result
# QGIS can crash while Python takes its objects apart.
os._exit(not outcome.wasSuccessful())
