package org.hazmap.study;

import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The sites that a run asks about in place of the model's own, as they were typed. A cluster's
 * workers read them again.
 *
 * @param places each as {@code LON,LAT}; they follow those of the layer
 */
public record OtherSites(@Nullable SiteLayer layer, List<String> places) implements Serializable {
  /** The model keeps its own sites. */
  public static final OtherSites NONE = new OtherSites(null, List.of());

  /** A layer by its whole path, with what a model could say about reading it. */
  public record SiteLayer(
      String file,
      @Nullable String where,
      @Nullable String crs,
      @Nullable String layer,
      @Nullable String encoding)
      implements Serializable {}

  public boolean isGiven() {
    return !equals(NONE);
  }
}
