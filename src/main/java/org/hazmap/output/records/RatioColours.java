package org.hazmap.output.records;

import java.util.List;
import java.util.Locale;
import org.hazmap.text.Numbers;

/** Classes of ratio a factor of √2 wide, blue below 1 and red above. */
final class RatioColours {
  static final List<Double> EDGES = List.of(0.3, 0.42, 0.6, 0.85, 1.2, 1.7, 2.4, 3.4);
  static final List<String> COLOURS =
      List.of(
          "#1b4a8a", "#3b7fbf", "#84b6dc", "#c9e0f0", "#f7f7f2", "#fbd2b0", "#f29462", "#d3452f",
          "#8e1220");

  private RatioColours() {}

  static String of(double ratio) {
    return Double.isNaN(ratio)
        ? "#999999"
        : COLOURS.get((int) EDGES.stream().filter(edge -> ratio >= edge).count());
  }

  static String label(int index) {
    return index == 0
        ? "below " + Numbers.format(EDGES.get(0))
        : index == EDGES.size()
            ? Numbers.format(EDGES.get(index - 1)) + " or more"
            : Numbers.format(EDGES.get(index - 1)) + " to " + Numbers.format(EDGES.get(index));
  }

  /** The style that QGIS finds beside the layer of events. */
  static String qgisStyle() {
    StringBuilder ranges = new StringBuilder();
    StringBuilder symbols = new StringBuilder();
    for (int i = 0; i < COLOURS.size(); i++) {
      ranges.append(
          String.format(
              Locale.ROOT,
              "<range symbol='%d' lower='%s' upper='%s' label='%s' render='true'/>",
              i,
              i == 0 ? 0 : EDGES.get(i - 1),
              i == EDGES.size() ? 1e9 : EDGES.get(i),
              label(i)));
      symbols.append(
          String.format(
              Locale.ROOT,
              "<symbol name='%d' type='marker'><layer class='SimpleMarker'><prop k='color'"
                  + " v='%s'/><prop k='size' v='3.5'/></layer></symbol>",
              i,
              COLOURS.get(i)));
    }
    return "<qgis styleCategories='Symbology'>\n"
        + "<renderer-v2 type='graduatedSymbol' attr='ratio'>\n"
        + "<ranges>\n"
        + ranges
        + "</ranges>\n<symbols>\n"
        + symbols
        + "</symbols>\n</renderer-v2>\n</qgis>\n";
  }
}
