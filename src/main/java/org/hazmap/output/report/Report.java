package org.hazmap.output.report;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.output.style.Look;

/** Writes a run's {@code report.html}. */
public final class Report {
  public static final String FILE = "report.html";

  private static final List<String> SCRIPTS =
      List.of(
          "ranking",
          "raster",
          "basemap",
          "map",
          "cell",
          "site",
          "sitemenu",
          "settings",
          "model",
          "page");

  private Report() {}

  public static void write(Look look, Path folder) throws IOException {
    boolean mapped = !look.layers().isEmpty() || !look.scenery().isEmpty();
    List<String> scripts = new ArrayList<>(SCRIPTS);
    if (look.study().basemap().gsiTiles()) {
      scripts.add(0, Page.TILES);
    }
    Page.write(
        folder.resolve(FILE),
        look.words(),
        look.study().title(),
        mapped,
        scripts,
        json -> {
          ModelData.write(look, json);
          SettingsData.write(look, json);
          SourceData.write(look, json);
          SiteData.write(look, json);
          if (mapped) {
            SceneryData.write(look, json);
          }
          MapData.write(look, json);
        });
  }
}
