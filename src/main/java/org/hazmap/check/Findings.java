package org.hazmap.check;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hazmap.diagnostics.CheckMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.vector.GeoJsonWriter;

/** What becomes of findings: a layer for QGIS, or a run's errors and warnings. */
public final class Findings {
  public static final String FILE_NAME = "findings.geojson";

  private static final String STYLE_NAME = "findings.qml";

  private Findings() {}

  /** Writes {@value #FILE_NAME} into a folder, with the style that QGIS loads for it. */
  public static void write(List<Finding> findings, Path folder) throws IOException {
    try (GeoJsonWriter out = new GeoJsonWriter(folder.resolve(FILE_NAME))) {
      for (Finding finding : findings) {
        out.feature(finding.place())
            .text("kind", finding.kind().label())
            .text("severity", finding.severity().label())
            .text("features", String.join("; ", finding.features()))
            .text("where", finding.where())
            .text("message", finding.message().toString())
            .number("area_km2", finding.areaKm2())
            .end();
      }
    }
    try (InputStream style =
        Findings.class.getResourceAsStream("/org/hazmap/styles/" + STYLE_NAME)) {
      Files.write(folder.resolve(STYLE_NAME), Objects.requireNonNull(style).readAllBytes());
    }
  }

  /**
   * For one set of sources in a run: an error for each finding that stops it, else a warning a
   * kind.
   */
  public static void report(List<Finding> findings, Diagnostics diagnostics) {
    Map<FindingKind, List<Finding>> others = new EnumMap<>(FindingKind.class);
    for (Finding finding : findings) {
      if (finding.stopsRun()) {
        diagnostics.error(new InputException(finding.where(), finding.message()));
      } else {
        others.computeIfAbsent(finding.kind(), kind -> new ArrayList<>()).add(finding);
      }
    }
    for (List<Finding> alike : others.values()) {
      Finding worst =
          Collections.min(
              alike,
              Comparator.comparing(Finding::severity)
                  .thenComparingDouble(finding -> -finding.areaKm2()));
      diagnostics.warn(
          (alike.size() > 1
                  ? worst.message().noting(CheckMessage.MORE_LIKE_IT.of(alike.size() - 1))
                  : worst.message())
              .at(worst.where()));
    }
  }
}
