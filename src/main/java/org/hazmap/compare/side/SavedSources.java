package org.hazmap.compare.side;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.locationtech.jts.geom.Geometry;

/** The sources of a result folder: what each is, where it lies, and what it adds at the sites. */
public final class SavedSources {
  private final Path folder;
  private final Map<Id, Sums> sums = new LinkedHashMap<>();
  private final List<Drawn> drawn = new ArrayList<>();

  /** What tells a source from the others. */
  public record Id(String source, String entry) {}

  /** The means over a source's variants; NaN for what it has not. */
  public record Traits(
      double weight, double mag, String magType, double annualRate, double lengthKm, double b) {}

  /** A trace, outline or set of points of a kind of source; or the ground above a plane. */
  public record Drawn(Id id, boolean fault, boolean projection, Geometry geometry) {}

  /** A source's part of the mean rate of exceeding a level. */
  public record Part(Id id, double annualRate, double share) {}

  /** The level that was examined, and its parts. */
  public record Parts(String measure, double level, String unit, List<Part> parts) {
    private boolean isWhole() {
      return parts.stream().mapToDouble(Part::share).sum() > 0.999;
    }
  }

  private static final class Sums {
    double weight;
    double mag;
    double annualRate;
    double lengthKm;
    double b;
    String magType = "";
  }

  public SavedSources(Path folder) {
    this.folder = folder;
    SavedTable.read(folder, "sources.csv", this::addVariant);
    addShapes("sources.geojson", false);
    addShapes("projections.geojson", true);
  }

  private static Id id(SavedTable.Line line) {
    return new Id(line.text("source"), line.text("entry"));
  }

  private void addVariant(SavedTable.Line line) {
    Sums sum = sums.computeIfAbsent(id(line), any -> new Sums());
    double weight = line.number("weight");
    sum.weight += weight;
    sum.mag += weight * line.number("mag");
    sum.annualRate += weight * line.number("annual_rate");
    sum.lengthKm += weight * line.number("length_km");
    sum.b += weight * line.number("b");
    sum.magType = line.text("mag_type");
  }

  private void addShapes(String name, boolean projection) {
    Path file = folder.resolve(name);
    if (Files.exists(file)) {
      for (Feature feature : Layers.read(file, LayerOptions.NONE, new Diagnostics()).features()) {
        Geometry geometry = feature.geometry();
        if (geometry != null && !geometry.isEmpty()) {
          Id id = new Id(feature.text("name").orElse(""), feature.text("entry").orElse(""));
          drawn.add(
              new Drawn(id, feature.text("kind").orElse("").equals("fault"), projection, geometry));
        }
      }
    }
  }

  public Map<Id, Traits> traits() {
    Map<Id, Traits> traits = new LinkedHashMap<>();
    sums.forEach(
        (id, sum) ->
            traits.put(
                id,
                new Traits(
                    sum.weight,
                    sum.mag / sum.weight,
                    sum.magType,
                    sum.annualRate / sum.weight,
                    sum.lengthKm / sum.weight,
                    sum.b / sum.weight)));
    return traits;
  }

  public List<Drawn> drawn() {
    return Collections.unmodifiableList(drawn);
  }

  /** The levels of some measures that were examined at each site. */
  public Map<SiteValues.Key, List<Parts>> parts(Set<String> measures) {
    Map<SiteValues.Key, List<Parts>> bySite = new HashMap<>();
    Map<Id, Id> ids = new HashMap<>();
    SavedTable.read(
        folder,
        "shares.csv",
        line -> {
          String measure = line.text("measure");
          if (measures.contains(measure)) {
            List<Parts> all = bySite.computeIfAbsent(line.site(), any -> new ArrayList<>());
            double level = line.number("level");
            Parts last = all.isEmpty() ? null : all.get(all.size() - 1);
            Part part =
                new Part(
                    ids.computeIfAbsent(id(line), same -> same),
                    line.number("annual_rate"),
                    line.number("share"));
            // On a step of a curve two rates have one level, which is then listed twice.
            if (last == null
                || last.level() != level
                || !last.measure().equals(measure)
                || (last.parts().get(0).equals(part) && last.isWhole())) {
              last = new Parts(measure, level, line.text("unit"), new ArrayList<>());
              all.add(last);
            }
            last.parts().add(part);
          }
        });
    return bySite;
  }
}
