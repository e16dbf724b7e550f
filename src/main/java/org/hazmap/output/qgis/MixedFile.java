package org.hazmap.output.qgis;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hazmap.output.style.Words;

/** A GeoJSON file that may hold several kinds of thing, each of which is a layer in the project. */
final class MixedFile {
  private final String file;
  private final Words words;
  private final List<ProjectLayer> layers = new ArrayList<>();
  private final Rules rules = new Rules();
  private String labels = "";

  MixedFile(String file, Words words) {
    this.file = file;
    this.words = words;
  }

  /** Adds the features of one shape that pass a filter, which may be empty. */
  void add(String phrase, String template, Shape shape, String filter, boolean visible)
      throws IOException {
    Template style = Template.named(template);
    String source =
        file + "|geometrytype=" + shape.ogrName() + (filter.isEmpty() ? "" : "|subset=" + filter);
    layers.add(new ProjectLayer(words.get(phrase), source, shape, style.style(), visible));
    String test = "geometry_type($geometry) = '" + shape.qgisName() + "'";
    rules.add(
        words.get(phrase), filter.isEmpty() ? test : test + " AND " + filter, style.symbol(), true);
    labels = labels.isEmpty() ? style.labels() : labels;
  }

  /** Writes the one style that QGIS gives to every part when the file is opened by itself. */
  List<ProjectLayer> finish(Path folder) throws IOException {
    Template.writeBeside(
        folder, file, layers.size() == 1 ? layers.get(0).style() : rules.renderer() + labels);
    return layers;
  }
}
