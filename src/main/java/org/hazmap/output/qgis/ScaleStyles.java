package org.hazmap.output.qgis;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Words;
import org.hazmap.text.Numbers;

/** Colour scales as QGIS styles. */
final class ScaleStyles {
  /** The fill of the packaged style of cells, which each class's colour replaces. */
  private static final String CELL_FILL = "#cccccc";

  private static final String RASTER_START =
      """
      <pipe><rasterrenderer type="singlebandpseudocolor" band="1" opacity="1" alphaBand="-1">
      <rastershader><colorrampshader colorRampType="DISCRETE" classificationMode="2" clip="0">
      """;
  private static final String RASTER_END =
      "</colorrampshader></rastershader></rasterrenderer></pipe>\n";

  private ScaleStyles() {}

  /** The unit, which may be empty, follows each label. */
  static String raster(ColourScale scale, String unit) {
    StringBuilder xml = new StringBuilder(RASTER_START);
    for (int i = 0; i < scale.classes(); i++) {
      xml.append("<item alpha=\"255\" value=\"")
          .append(i + 1 < scale.classes() ? Numbers.format(scale.upper(i)) : "inf");
      xml.append("\" color=\"").append(ColourScale.hex(scale.rgb(i)));
      xml.append("\" label=\"").append(QgisText.legend(label(scale, i, unit))).append("\"/>\n");
    }
    return xml.append(RASTER_END).toString();
  }

  /** Polygons coloured by a column whose name is that of a map. */
  static String cells(ColourScale scale, String unit, String column) throws IOException {
    String symbol = Template.named("cells").symbol();
    Rules rules = new Rules();
    for (int i = 0; i < scale.classes(); i++) {
      List<String> tests = new ArrayList<>();
      if (i > 0) {
        tests.add('"' + column + "\" >= " + Numbers.format(scale.upper(i - 1)));
      }
      if (i + 1 < scale.classes()) {
        tests.add('"' + column + "\" < " + Numbers.format(scale.upper(i)));
      }
      rules.add(
          label(scale, i, unit),
          String.join(" AND ", tests),
          symbol.replace(CELL_FILL, ColourScale.hex(scale.rgb(i))),
          true);
    }
    return rules.renderer();
  }

  private static String label(ColourScale scale, int index, String unit) {
    return (scale.label(index) + " " + Words.unit(unit)).strip();
  }
}
