package org.hazmap.output.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.geo.Shapes;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Ranking;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.DisplacementPlan;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.jspecify.annotations.Nullable;

/** Writes the sites in order of hazard, as {@code ranking.csv} and {@code sites.geojson}. */
public final class RankingFiles {
  static final String TABLE = "ranking.csv";
  public static final String LAYER = "sites.geojson";

  /** A column of both files: text, or a number where the text is null. */
  private record Cell(String column, @Nullable String text, double number) {
    static Cell of(String column, double number) {
      return new Cell(column, null, number);
    }

    static Cell of(String column, String text) {
      return new Cell(column, text, Double.NaN);
    }
  }

  private RankingFiles() {}

  public static void write(Results results, Path folder) throws IOException {
    List<Ranking.Place> places = Ranking.of(results);
    try (GeoJsonWriter layer = new GeoJsonWriter(folder.resolve(LAYER))) {
      for (Ranking.Place place :
          places.stream().sorted(Comparator.comparingInt(Ranking.Place::order)).toList()) {
        Site site = place.site().site();
        layer
            .feature(site.area() != null ? site.area() : Shapes.point(site.place()))
            .text("name", site.name());
        for (Cell cell : cells(results, place)) {
          if (cell.text() != null) {
            layer.text(cell.column(), cell.text());
          } else {
            layer.number(cell.column(), cell.number());
          }
        }
        layer.end();
      }
    }
    if (!places.isEmpty()) {
      writeTable(results, places, folder.resolve(TABLE));
    }
  }

  private static void writeTable(Results results, List<Ranking.Place> places, Path file)
      throws IOException {
    Stream<String> columns = cells(results, places.get(0)).stream().map(Cell::column);
    String[] header =
        Stream.concat(Stream.of("site", "lon", "lat"), columns).toArray(String[]::new);
    try (CsvWriter csv = new CsvWriter(file, header)) {
      for (Ranking.Place place : places) {
        SiteResult site = place.site();
        CurveFiles.place(csv, site.site().name(), site.site().place());
        for (Cell cell : cells(results, place)) {
          if (cell.text() != null) {
            csv.text(cell.text());
          } else {
            csv.number(cell.number());
          }
        }
        csv.endRow();
      }
    }
  }

  private static List<Cell> cells(Results results, Ranking.Place place) {
    SiteResult site = place.site();
    HazardPlan hazard = results.study().hazard();
    DisplacementPlan displacement = results.study().displacement();
    SiteResult.Standing standing = site.standing();
    QuantityResult.Share dominant = standing.dominant();
    Source nearest = standing.nearestFault();
    List<Cell> cells =
        new ArrayList<>(
            List.of(
                Cell.of("rank", place.rank()),
                Cell.of("measure", hazard == null ? "" : hazard.rankBy().label()),
                Cell.of("annual_rate", hazard == null ? Double.NaN : hazard.rankAt().annualRate()),
                Cell.of("value", standing.value()),
                Cell.of("unit", hazard == null ? "" : hazard.rankScale().unit()),
                Cell.of("low_fractile", standing.lowFractile()),
                Cell.of("high_fractile", standing.highFractile()),
                Cell.of("dominant_source", dominant == null ? "" : dominant.source().name()),
                Cell.of("dominant_share", dominant == null ? Double.NaN : dominant.share()),
                Cell.of("nearest_fault", nearest == null ? "" : nearest.name()),
                Cell.of("nearest_fault_km", standing.nearestFaultKm()),
                Cell.of(
                    "displacement_m",
                    displacement == null ? Double.NaN : displacement.thresholdsM().get(0)),
                Cell.of("displacement_rate", standing.displacementRate()),
                Cell.of("cell_m", results.displacementCell())));
    addSpot("least", standing.least(), cells);
    addSpot("greatest", standing.greatest(), cells);
    SiteResult.FirstPlace first = site.first();
    cells.add(Cell.of("first_share", first == null ? Double.NaN : first.share()));
    cells.add(Cell.of("best_rank", place.best()));
    cells.add(Cell.of("worst_rank", place.worst()));
    cells.add(Cell.of("near_fault", standing.nearFault().map(Source::name).orElse("")));
    cells.add(
        Cell.of(
            "above_fault",
            standing.faultsBelow().stream().map(Source::name).collect(Collectors.joining("; "))));
    return cells;
  }

  private static void addSpot(String name, SiteResult.@Nullable Spot spot, List<Cell> cells) {
    cells.add(Cell.of(name, spot == null ? Double.NaN : spot.value()));
    cells.add(Cell.of(name + "_lon", spot == null ? Double.NaN : spot.place().lon()));
    cells.add(Cell.of(name + "_lat", spot == null ? Double.NaN : spot.place().lat()));
  }
}
