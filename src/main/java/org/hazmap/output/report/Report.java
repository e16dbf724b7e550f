package org.hazmap.output.report;

import java.io.BufferedOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hazmap.output.style.Look;
import org.hazmap.output.style.Markup;
import org.hazmap.output.style.Resources;

/**
 * Writes {@code report.html}: one file with its styles, data and scripts, which fetches nothing.
 */
public final class Report {
  public static final String FILE = "report.html";

  private static final String OURS = "/org/hazmap/output/report/";
  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final List<String> SCRIPTS =
      List.of(
          "dom",
          "numbers",
          "chart",
          "ranking",
          "raster",
          "map",
          "curves",
          "spectra",
          "breakdown",
          "site",
          "model",
          "page");

  private static final String HEAD =
      """
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; \
      style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      <link rel="icon" href="data:,">
      """;

  /** Passes JSON on with every {@code <} escaped, so that no text in it can end its element. */
  private static final class ScriptData extends FilterOutputStream {
    private static final byte[] ESCAPE = "\\u003c".getBytes(StandardCharsets.US_ASCII);

    ScriptData(OutputStream page) {
      super(page);
    }

    @Override
    public void write(byte[] bytes, int start, int count) throws IOException {
      int from = start;
      for (int i = start; i < start + count; i++) {
        if (bytes[i] == '<') {
          out.write(bytes, from, i - from);
          out.write(ESCAPE);
          from = i + 1;
        }
      }
      out.write(bytes, from, start + count - from);
    }

    /** The page goes on. */
    @Override
    public void close() {}
  }

  private Report() {}

  public static void write(Look look, Path folder) throws IOException {
    boolean mapped = !look.layers().isEmpty() || !look.scenery().isEmpty();
    String title = Markup.escaped(look.study().title());
    try (OutputStream page =
        new BufferedOutputStream(Files.newOutputStream(folder.resolve(FILE)), 1 << 16)) {
      put(page, "<!DOCTYPE html>\n<html lang=\"", look.words().language(), "\">\n<head>\n", HEAD);
      put(
          page,
          "<title>",
          title,
          "</title>\n<style>\n",
          mapped ? Resources.text(LEAFLET + "dist/leaflet.css") : "");
      put(
          page,
          Resources.text(OURS + "report.css"),
          "</style>\n</head>\n<body>\n<h1>",
          title,
          "</h1>\n");
      put(
          page,
          "<noscript>",
          look.words().get("needsScript"),
          "</noscript>\n<script id=\"data\" type=\"application/json\">");
      writeData(look, mapped, page);
      put(page, "</script>\n");
      if (mapped) {
        String script =
            Resources.text(LEAFLET + "dist/leaflet.js")
                .replace("//# sourceMappingURL=leaflet.js.map", "");
        put(
            page,
            "<script>\n/* Leaflet: ",
            Resources.text(LEAFLET + "LICENSE"),
            "*/\n",
            script,
            "</script>\n");
      }
      put(page, "<script>\n'use strict';\n");
      for (String script : SCRIPTS) {
        put(page, Resources.text(OURS + script + ".js"));
      }
      put(page, "</script>\n</body>\n</html>\n");
    }
  }

  private static void writeData(Look look, boolean mapped, OutputStream page) throws IOException {
    try (Json json = new Json(new ScriptData(page))) {
      json.object(null).object("words");
      for (Map.Entry<String, String> phrase : look.words().phrases().entrySet()) {
        json.text(phrase.getKey(), phrase.getValue());
      }
      json.end();
      ModelData.write(look, json);
      SiteData.write(look, json);
      if (mapped) {
        SceneryData.write(look, json);
      }
      MapData.write(look, json);
      json.end();
    }
  }

  private static void put(OutputStream page, String... texts) throws IOException {
    for (String text : texts) {
      page.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
