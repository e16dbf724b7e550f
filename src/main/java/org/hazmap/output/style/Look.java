package org.hazmap.output.style;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.hazmap.model.Study;
import org.hazmap.output.MapLayer;
import org.hazmap.output.Results;
import org.jspecify.annotations.Nullable;

/** The words, scenery and scales of one run, each worked out once by the first job to need it. */
public final class Look {
  private final Results results;
  private final Words words;
  private final @Nullable Scales scales;
  private @Nullable Scenery scenery;

  public Look(Results results) throws IOException {
    this.results = results;
    words = new Words(results.study());
    Results.Maps maps = results.maps();
    scales = maps == null ? null : new Scales(results.study(), maps, words);
  }

  public Results results() {
    return results;
  }

  public Study study() {
    return results.study();
  }

  public Words words() {
    return words;
  }

  /** Empty for a run without maps. */
  public List<MapLayer> layers() {
    Results.Maps maps = results.maps();
    return maps == null ? List.of() : maps.layers();
  }

  /** Only for a run that has layers. */
  public Results.Maps maps() {
    return Objects.requireNonNull(results.maps());
  }

  public ColourScale scale(int channel) throws IOException {
    return Objects.requireNonNull(scales).of(channel);
  }

  public String title(int channel) {
    return words.title(layers().get(channel), results.displacementCell());
  }

  public synchronized Scenery scenery() {
    if (scenery == null) {
      scenery = new Scenery(results.study());
    }
    return scenery;
  }
}
