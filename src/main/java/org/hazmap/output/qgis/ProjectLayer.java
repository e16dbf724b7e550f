package org.hazmap.output.qgis;

import org.jspecify.annotations.Nullable;

/**
 * A layer of the project.
 *
 * @param source its path within the result folder, with any options for QGIS
 * @param shape null for a raster
 * @param style the elements of a QGIS style
 */
record ProjectLayer(
    String name, String source, @Nullable Shape shape, String style, boolean visible) {}
