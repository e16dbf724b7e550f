package org.hazmap.output.qgis;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A layer of the project.
 *
 * @param source its path within the result folder, with any options for QGIS
 * @param shape null for a raster
 * @param style the elements of a QGIS style
 * @param legend how a raster's classes are listed; null for QGIS's own way
 */
record ProjectLayer(
    String name,
    String source,
    @Nullable Shape shape,
    String style,
    boolean visible,
    @Nullable Legend legend) {

  /**
   * The heading that a printed legend has in place of the layer's name, and the order of classes.
   */
  record Legend(String heading, int classes, boolean categories) {
    /** As in a picture. QGIS's entry 0 is the name of the band, which is left out. */
    String order() {
      return IntStream.range(0, classes)
          .mapToObj(i -> String.valueOf(categories ? (i + 1) % classes + 1 : classes - i))
          .collect(Collectors.joining(","));
    }
  }

  ProjectLayer(String name, String source, @Nullable Shape shape, String style, boolean visible) {
    this(name, source, shape, style, visible, null);
  }
}
