package org.hazmap.io.vector;

import org.jspecify.annotations.Nullable;

/** What a user may say about a layer where its file does not: any of these may be null. */
public record LayerOptions(
    @Nullable String crs, @Nullable String layer, @Nullable String encoding) {
  public static final LayerOptions NONE = new LayerOptions(null, null, null);
}
