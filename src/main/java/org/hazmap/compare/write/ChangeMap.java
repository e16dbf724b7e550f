package org.hazmap.compare.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hazmap.compare.Change;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.MapPair;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.io.FileNames;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.output.style.ColourScale;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapValues;
import org.hazmap.text.Numbers;

/**
 * A map of how B differs from A.
 *
 * @param name its path below {@code maps}, without extension; only ratios lie there themselves
 */
record ChangeMap(MapPair pair, String name, Reading reading) implements MapValues {
  /** What a cell holds. */
  enum Reading {
    RATIO(Change::ratio, "B / A"),
    /** For intensity, which is a logarithm. */
    DIFFERENCE(Change::difference, "B - A"),
    /** Where a ratio is missing because A is 0: 1 if B is not, and 0 elsewhere. */
    NEW(change -> change.isNew() ? 1 : 0, "hazard only in B");

    @SuppressWarnings("ImmutableEnumChecker")
    private final ToDoubleFunction<Change> value;

    private final String english;

    Reading(ToDoubleFunction<Change> value, String english) {
      this.value = value;
      this.english = english;
    }

    /** In the names of files and of phrases. */
    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /**
   * Each from the edge of the middle class outward. The first that holds a map's values is used.
   */
  private static final double[][] RATIO_STEPS = {
    {1.01, 1.02, 1.03, 1.05, 1.1}, {1.02, 1.1, 1.25, 1.5, 2}, {1.05, 1.25, 2, 5, 10}
  };

  private static final double[][] INTENSITY_STEPS = {
    {0.02, 0.05, 0.1, 0.2, 0.3}, {0.1, 0.2, 0.3, 0.5, 1}
  };

  static List<ChangeMap> of(Comparison comparison) {
    FileNames names = new FileNames();
    List<ChangeMap> maps = new ArrayList<>();
    for (MapPair pair : comparison.maps()) {
      String stem = names.unique(pair.a().layer().name());
      if (pair.isIntensity()) {
        maps.add(new ChangeMap(pair, "difference/" + stem + "_difference", Reading.DIFFERENCE));
      }
      maps.add(new ChangeMap(pair, stem + "_ratio", Reading.RATIO));
      if (pair.newCells() > 0) {
        maps.add(new ChangeMap(pair, "new/" + stem + "_new", Reading.NEW));
      }
    }
    return maps;
  }

  String file() {
    return "maps/" + name + ".tif";
  }

  MapPair.Tally tally() {
    return isDifference() ? pair.differences() : pair.ratios();
  }

  boolean isDifference() {
    return reading == Reading.DIFFERENCE;
  }

  @Override
  public Grid grid() {
    return pair.grid();
  }

  /** It has one channel, whatever the number. */
  @Override
  public RasterRows rows(int channel) {
    return pair.rows(reading.value);
  }

  /** In plain English. */
  String bandName() {
    return pair.a().layer().title(pair.a().window()) + ", " + reading.english;
  }

  ColourScale scale(Words words) {
    if (reading == Reading.NEW) {
      return ColourScale.categories(words.get("elsewhere"), List.of(words.get("onlyInB")));
    }
    boolean difference = isDifference();
    MapPair.Tally tally = tally();
    double farthest = Math.max(tally.greatest(), difference ? -tally.least() : 1 / tally.least());
    double[][] ladders = difference ? INTENSITY_STEPS : RATIO_STEPS;
    double[] steps =
        Stream.of(ladders)
            .filter(ladder -> !(farthest > 2 * ladder[4] - ladder[3]))
            .findFirst()
            .orElse(ladders[ladders.length - 1]);
    double[] breaks = new double[2 * steps.length];
    for (int i = 0; i < steps.length; i++) {
      breaks[steps.length + i] = steps[i];
      breaks[steps.length - 1 - i] = difference ? -steps[i] : Math.round(100 / steps[i]) / 100.0;
    }
    return ColourScale.diverging(breaks, difference ? ChangeMap::signed : Numbers::format);
  }

  private static String signed(double value) {
    return (value < 0 ? "−" : "+") + Numbers.format(Math.abs(value));
  }

  void write(Path folder) throws IOException {
    Files.createDirectories(Objects.requireNonNull(folder.resolve(file()).getParent()));
    GeoTiffWriter.write(
        folder.resolve(file()), pair.grid(), bandName(), isDifference() ? "JMA" : "", rows(0));
  }

  /** A ratio of intensities is written, but would mislead as a picture. */
  boolean isShown() {
    return reading != Reading.RATIO || !pair.isIntensity();
  }
}
