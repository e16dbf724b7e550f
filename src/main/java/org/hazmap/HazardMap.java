package org.hazmap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.io.raster.Rasters;
import org.hazmap.results.MapLayer;
import org.hazmap.study.Target;
import org.hazmap.study.Window;
import org.jspecify.annotations.Nullable;

/** One map of a run. Its values are read from its file when they are first asked for. */
public final class HazardMap {
  private final MapLayer layer;
  private final String title;
  private final Path file;
  private final Optional<FileTime> written;
  private @Nullable Raster raster;

  HazardMap(MapLayer layer, Window window, Path folder) {
    this.layer = layer;
    title = layer.title(window);
    file = folder.resolve(layer.file());
    written = modified(file);
  }

  /**
   * Returns a description for people, such as "PGA, 475-year return period". Its wording may
   * change.
   */
  public String title() {
    return title;
  }

  /** Returns the measure, named as for {@link HazardResults#curve(String, String)}. */
  public String measure() {
    return layer.quantity().label();
  }

  /** Returns {@code mean}, or a fractile such as {@code q0.9}. */
  public String statistic() {
    return layer.statistic();
  }

  /** Returns {@code all}, or the group of sources that is mapped. */
  public String group() {
    return layer.group();
  }

  /** Returns the branch, such as {@code mmax=revised}, if the map is of one alone. */
  public Optional<String> branch() {
    return Optional.ofNullable(layer.branch());
  }

  /** Returns the annual rate of exceedance, if the values are the levels that have it. */
  public OptionalDouble annualRate() {
    Target target = layer.target();
    return target == null || layer.kind() != MapLayer.Kind.LEVEL
        ? OptionalDouble.empty()
        : OptionalDouble.of(target.annualRate());
  }

  /**
   * Returns the level, if the values are its probability or, for displacement, its annual rate. A
   * map with neither this nor an {@link #annualRate} holds the number of the dominant group.
   */
  public OptionalDouble threshold() {
    return Double.isNaN(layer.threshold()) || layer.kind() == MapLayer.Kind.DOMINANT_GROUP
        ? OptionalDouble.empty()
        : OptionalDouble.of(layer.threshold());
  }

  /** Returns the unit of the values; empty for a probability. */
  public String unit() {
    return layer.unit();
  }

  /** Returns the map's GeoTIFF. */
  public Path file() {
    return file;
  }

  /**
   * Returns the value of the cell that holds a place; NaN outside the map or its mask.
   *
   * @throws HazmapException if the file was removed or replaced before it was first read
   */
  public synchronized double valueAt(double lon, double lat) {
    if (raster == null) {
      if (!modified(file).equals(written)) {
        throw new HazmapException(
            List.of(file + ": has changed since the run; give each run a folder of its own"));
      }
      raster = HazmapException.guarding(() -> Rasters.read(file, new Diagnostics()));
    }
    return raster.at(new LonLat(lon, lat));
  }

  private static Optional<FileTime> modified(Path file) {
    try {
      return Optional.of(Files.getLastModifiedTime(file));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }
}
