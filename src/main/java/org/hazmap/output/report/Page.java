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
import java.util.stream.Stream;
import java.util.zip.Deflater;
import org.hazmap.output.style.GsiTiles;
import org.hazmap.output.style.Markup;
import org.hazmap.output.style.Resources;
import org.hazmap.output.style.Words;

/** Writes a page as one file with its styles, data and scripts, which fetches nothing unasked. */
public final class Page {
  /** The script that offers GSI's tiles. Only a page that has it is allowed to fetch them. */
  static final String TILES = "tiles";

  /** Where the scripts of pages are, among the resources. */
  private static final String OURS = "/org/hazmap/output/report/";

  private static final String LEAFLET = "/META-INF/resources/webjars/leaflet/1.9.4/";
  private static final List<String> COMMON_SCRIPTS = List.of("dom", "numbers", "chart");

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

  /** Adds fields to the object that scripts know as {@code DATA}. */
  @FunctionalInterface
  public interface Content {
    void write(Json json) throws IOException;
  }

  private Page() {}

  /**
   * The scripts are named without their extension, and the last of them calls {@code drawPage}.
   *
   * @param mapped whether they need Leaflet
   */
  public static void write(
      Path file, Words words, String title, boolean mapped, List<String> scripts, Content content)
      throws IOException {
    String heading = Markup.escaped(title);
    try (OutputStream page = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      put(page, "<!DOCTYPE html>\n<html lang=\"", words.language(), "\">\n<head>\n");
      put(
          page,
          scripts.contains(TILES)
              ? HEAD.replace("img-src data:", "img-src data: " + GsiTiles.HOST)
              : HEAD);
      put(page, "<title>", heading, "</title>\n<style>\n");
      put(page, mapped ? Resources.text(LEAFLET + "dist/leaflet.css") : "");
      put(page, Resources.text(OURS + "report.css"), "</style>\n</head>\n<body>\n");
      put(page, "<h1>", heading, "</h1>\n<noscript>", words.get("needsScript"), "</noscript>\n");
      put(page, "<script id=\"data\" type=\"application/json\">");
      writeData(words, content, page);
      put(page, "</script>\n");
      if (mapped) {
        String script =
            Resources.text(LEAFLET + "dist/leaflet.js")
                .replace("//# sourceMappingURL=leaflet.js.map", "");
        put(page, "<script>\n/* Leaflet: ", Resources.text(LEAFLET + "LICENSE"), "*/\n");
        put(page, script, "</script>\n");
      }
      put(page, "<script>\n'use strict';\n");
      for (String script : Stream.concat(COMMON_SCRIPTS.stream(), scripts.stream()).toList()) {
        put(page, Resources.text(OURS + script + ".js"));
      }
      put(page, "</script>\n</body>\n</html>\n");
    }
  }

  /** Some JSON, deflated and in Base64, for a script to unpack when it needs it. */
  public static String packed(Content content) throws IOException {
    Packer packer = new Packer(Deflater.DEFAULT_COMPRESSION);
    try (Json json = new Json(packer)) {
      content.write(json);
    }
    return packer.text();
  }

  private static void writeData(Words words, Content content, OutputStream page)
      throws IOException {
    try (Json json = new Json(new ScriptData(page))) {
      json.object(null).object("words");
      for (Map.Entry<String, String> phrase : words.phrases().entrySet()) {
        json.text(phrase.getKey(), phrase.getValue());
      }
      content.write(json.end());
      json.end();
    }
  }

  private static void put(OutputStream page, String... texts) throws IOException {
    for (String text : texts) {
      page.write(text.getBytes(StandardCharsets.UTF_8));
    }
  }
}
