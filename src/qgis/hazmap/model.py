"""hazmap:model."""
from __future__ import annotations

import json
import re
import shutil
import tempfile
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessing,
    QgsProcessingContext,
    QgsProcessingException,
    QgsProcessingFeedback,
    QgsProcessingOutputFile,
    QgsProcessingParameterBoolean,
    QgsProcessingParameterEnum,
    QgsProcessingParameterFeatureSource,
    QgsProcessingParameterFolderDestination,
    QgsProcessingParameterNumber,
    QgsProcessingParameterString,
)

from . import launcher
from .algorithm import Algorithm, export

MAG_TYPES = ["Mj", "Mw"]
LANGUAGES = ["en", "ja"]
CELLS_FROM_SITE_TO_EDGE = 60


class Model(Algorithm):
    """Writes model.yaml and a copy of each layer, with its unsaved edits, and checks the model.

    A column that is named as one of hazmap's keys gives its value. A fault needs dip, dip_dir,
    top_km, bottom_km, a magnitude (mag or scaling) and a rate (such as slip_rate, activity or
    interval). A zone needs rate, mmax and depth_km.

    Give the rest as "dip: 90, top_km: 2", which serves the features that lack them.
    "dip: $ANGLE" reads a column of another name. Sources are crustal unless you give a type."""

    TITLE = "Build a model from layers"

    def initAlgorithm(self, configuration: object = None) -> None:
        layer, text = QgsProcessingParameterFeatureSource, QgsProcessingParameterString
        number, choice = QgsProcessingParameterNumber, QgsProcessingParameterEnum
        lines, areas = QgsProcessing.TypeVectorLine, QgsProcessing.TypeVectorPolygon
        for parameter in (
            layer("FAULTS", "Faults", [lines], optional=True),
            text("FAULT_VALUES", "Values for faults", "scaling: matsuda1975", optional=True),
            layer("ZONES", "Zones", [areas], optional=True),
            text("ZONE_VALUES", "Values for zones", optional=True),
            layer("SITES", "Sites", [QgsProcessing.TypeVectorPoint, areas]),
            choice("MAG_TYPE", "Scale of the sources' magnitudes", MAG_TYPES),
            text("GROUND_MOTION", "Ground-motion model", "zhao2006"),
            number("VS30", "Vs30 in m/s, where a site has none", number.Double, 760),
            text("MEASURES", "Measures", "PGA, SA(0.2), SA(1.0)"),
            text("RETURN_PERIODS", "Return periods in years", "475, 2475"),
            number(
                "MAP_KM", "Map this many km around the sites, or 0", number.Double, 30, minValue=0
            ),
            text("TITLE", "Title", optional=True),
            choice("LANGUAGE", "Language of the results", LANGUAGES, defaultValue=0),
            QgsProcessingParameterBoolean("REPLACE", "Replace a model that is there", False),
            QgsProcessingParameterFolderDestination("OUTPUT", "Folder of the model"),
        ):
            self.addParameter(parameter)
        self.addOutput(QgsProcessingOutputFile("MODEL", "Model"))

    def processAlgorithm(
        self,
        parameters: dict[str, Any],
        context: QgsProcessingContext,
        feedback: QgsProcessingFeedback,
    ) -> dict[str, Any]:
        home = Path(self.parameterAsFileOutput(parameters, "OUTPUT", context)).absolute()
        # Made apart, so that nothing is replaced by a model that hazmap cannot read.
        with tempfile.TemporaryDirectory(prefix="hazmap") as folder:
            draft = Path(folder)
            lines = self.settings(parameters, context) + self.sources(parameters, context, draft)
            export(self.layer(parameters, "SITES", context), draft / "sites.gpkg", context)
            (draft / "model.yaml").write_text("\n".join(lines) + "\n", encoding="utf-8")
            files = sorted(draft.iterdir())
            in_the_way = [file.name for file in files if (home / file.name).exists()]
            if in_the_way and not self.parameterAsBoolean(parameters, "REPLACE", context):
                raise QgsProcessingException(
                    f"{home} already has {', '.join(in_the_way)}."
                    " Choose another folder, or tick Replace."
                )
            launcher.call(["sources", "model.yaml", "-o", "sources"], feedback, folder)
            try:
                home.mkdir(parents=True, exist_ok=True)
                for file in files:
                    shutil.copyfile(file, home / file.name)
            except OSError as error:
                raise QgsProcessingException(f"The model could not be written: {error}")
        return {"OUTPUT": str(home), "MODEL": str(home / "model.yaml")}

    def settings(self, parameters: dict[str, Any], context: QgsProcessingContext) -> list[str]:
        def text(name: str) -> str:
            return str(self.parameterAsString(parameters, name, context))

        def listed(name: str) -> str:
            return "[" + ", ".join(scalar(item.strip()) for item in text(name).split(",")) + "]"

        lines = ["format: 1"]
        if text("TITLE"):
            lines.append(f"title: {scalar(text('TITLE'))}")
        lines.append(
            f"language: {LANGUAGES[self.parameterAsEnum(parameters, 'LANGUAGE', context)]}"
        )
        lines.append("sites: sites.gpkg")
        if around_km := self.parameterAsDouble(parameters, "MAP_KM", context):
            step_m = 1000 * around_km / CELLS_FROM_SITE_TO_EDGE
            lines.append(f"map: {{around_km: {around_km:g}, step_m: {step_m:g}}}")
        return lines + [
            f"ground: {{vs30: {self.parameterAsDouble(parameters, 'VS30', context):g}}}",
            "hazard:",
            f"  measures: {listed('MEASURES')}",
            f"  return_periods: {listed('RETURN_PERIODS')}",
            "ground_motion:",
            f"  shaking: {{model: {scalar(text('GROUND_MOTION'))}, truncate: 3}}",
        ]

    def sources(
        self, parameters: dict[str, Any], context: QgsProcessingContext, draft: Path
    ) -> list[str]:
        """Exports the layers of sources, and gives their entries."""
        mag_type = MAG_TYPES[self.parameterAsEnum(parameters, "MAG_TYPE", context)]
        lines = []
        for kind in ("fault", "zone"):
            if (source := self.layer(parameters, f"{kind.upper()}S", context)) is not None:
                export(source, draft / f"{kind}s.gpkg", context)
                given = self.parameterAsString(parameters, f"{kind.upper()}_VALUES", context)
                lines += entry(kind, mag_type, values(given))
        if not lines:
            raise QgsProcessingException("Choose a layer of faults, of zones, or both.")
        return ["sources:", *lines]


def entry(kind: str, mag_type: str, given: dict[str, str]) -> list[str]:
    """A plain value goes under defaults, so that it never hides a feature's own."""
    own = {"name": f"{kind.capitalize()}s", "kind": kind, "file": f"{kind}s.gpkg"}
    own.update(type="crustal", mag_type=mag_type, motion="shaking")
    defaults = {}
    for key, value in given.items():
        if key in own or value.startswith("$"):
            own[key] = value
        else:
            defaults[key] = value
    lines = [f"{key}: {scalar(value)}" for key, value in own.items()]
    if defaults:
        lines += ["defaults:", *(f"  {key}: {scalar(value)}" for key, value in defaults.items())]
    return [f"  - {lines[0]}", *(f"    {line}" for line in lines[1:])]


def values(text: str) -> dict[str, str]:
    found: dict[str, str] = {}
    for part in filter(str.strip, text.split(",")):
        pair = re.fullmatch(r"\s*(\w+)\s*[:=]\s*(\S.*?)\s*", part)
        if pair is None or pair[1] in found:
            raise QgsProcessingException(
                f"'{part.strip()}' is not a new key with its value."
                " Write such as: dip: 90, top_km: 2"
            )
        found[pair[1]] = pair[2]
    return found


def scalar(text: str) -> str:
    """The text in YAML, quoted unless it is plainly a word or a number."""
    plain = re.fullmatch(r"[\w$][\w.()]*", text) and text.lower() != "null"
    return text if plain else json.dumps(text, ensure_ascii=False)
