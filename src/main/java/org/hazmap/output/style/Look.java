package org.hazmap.output.style;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hazmap.results.MapLayer;
import org.hazmap.results.Results;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Source;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.jspecify.annotations.Nullable;

/** The words, scenery and scales of one run, each worked out once by the first job to need it. */
public final class Look implements MapSet {
  private final Results results;
  private final Words words;
  private final @Nullable Scales scales;
  private final Set<String> sharedNames = new HashSet<>();
  private @Nullable Scenery scenery;

  public Look(Results results) throws IOException {
    this.results = results;
    words = new Words(results.study());
    Results.Maps maps = results.maps();
    scales = maps == null ? null : new Scales(results.study(), maps, words);
    Map<String, String> entryByName = new HashMap<>();
    for (Source source : results.study().sources()) {
      String before = entryByName.put(source.name(), source.entry());
      if (before != null && !before.equals(source.entry())) {
        sharedNames.add(source.name());
      }
    }
  }

  public Results results() {
    return results;
  }

  public Study study() {
    return results.study();
  }

  @Override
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

  /** The map to show first: that by which the sites are ranked, if it is mapped. */
  @Override
  public int opening() {
    HazardPlan hazard = study().hazard();
    for (int i = 0; hazard != null && i < layers().size(); i++) {
      Target target = layers().get(i).target();
      if (hazard.rankBy().label().equals(layers().get(i).quantity().label())
          && target != null
          && target.annualRate() == hazard.rankAt().annualRate()) {
        return i;
      }
    }
    return 0;
  }

  /** A source's name, with that of its entry if a source of another entry has the same. */
  public String name(Source source) {
    return sharedNames.contains(source.name()) && !source.entry().equals(source.name())
        ? source.name() + " [" + source.entry() + "]"
        : source.name();
  }

  @Override
  public String title() {
    return study().title();
  }

  @Override
  public int mapCount() {
    return layers().size();
  }

  @Override
  public Shown shown(int channel) throws IOException {
    MapLayer layer = layers().get(channel);
    return new Shown(
        layer.name(),
        title(channel),
        words.quantity(layer.quantity()),
        words.legend(layer),
        layer.kind(),
        layer.unit(),
        scale(channel),
        maps().values(),
        maps().cells());
  }

  @Override
  public String title(int channel) {
    return words.title(layers().get(channel), results.displacementCell());
  }

  @Override
  public synchronized Scenery scenery() {
    if (scenery == null) {
      scenery = Scenery.of(results.study());
    }
    return scenery;
  }
}
