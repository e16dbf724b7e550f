package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hazmap.output.style.Resources;

/** A packaged QGIS style with one symbol, whose parts also go into other styles. */
record Template(String text) {
  static Template named(String name) throws IOException {
    return new Template(Resources.text("/org/hazmap/styles/" + name + ".qml"));
  }

  /** Writes a style where QGIS looks for that of a layer. */
  static void writeBeside(Path folder, String layerFile, String style) throws IOException {
    Files.writeString(
        folder.resolve(layerFile.substring(0, layerFile.lastIndexOf('.')) + ".qml"),
        document(style));
  }

  static String document(String style) {
    return "<!DOCTYPE qgis>\n<qgis version=\"3.22.0\" labelsEnabled=\""
        + labelsEnabled(style)
        + "\">\n"
        + style
        + "</qgis>\n";
  }

  static int labelsEnabled(String style) {
    return style.contains("<labeling ") ? 1 : 0;
  }

  String style() {
    return element("renderer-v2") + labels();
  }

  String symbol() {
    return element("symbol");
  }

  /** Empty if the style has none. */
  String labels() {
    return element("labeling");
  }

  private String element(String tag) {
    int start = text.indexOf("<" + tag + " ");
    return start < 0
        ? ""
        : text.substring(start, text.lastIndexOf("</" + tag + ">")) + "</" + tag + ">\n";
  }
}
