package org.hazmap.output.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Raster;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.hazard.Shaking;
import org.hazmap.io.FileNames;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.io.vector.GeoJsonWriter;
import org.hazmap.source.Depths;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.RateGrid;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.text.Numbers;
import org.hazmap.tree.Variant;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Writes what was derived from the sources: {@code sources.csv}, their layers and rate grids. */
public final class SourceFiles {
  public static final String TABLE = "sources.csv";
  public static final String LAYER = "sources.geojson";
  public static final String PROJECTIONS = "projections.geojson";

  private final Study study;

  private SourceFiles(Study study) {
    this.study = study;
  }

  public static void write(Study study, Path folder) throws IOException {
    SourceFiles files = new SourceFiles(study);
    files.writeTable(folder.resolve(TABLE));
    files.writeLayers(folder);
    for (Map.Entry<String, RateGrid> rates : rateFiles(study).entrySet()) {
      Raster raster = rates.getValue().annualRates();
      Files.createDirectories(folder.resolve("rates"));
      GeoTiffWriter.write(
          folder.resolve(rates.getKey()),
          raster.grid(),
          rates.getValue().entry() + ", annual rate per cell",
          "1/year",
          (row, values) ->
              System.arraycopy(raster.values(), row * values.length, values, 0, values.length));
    }
  }

  /** Each rate grid by its path within the result folder. */
  public static Map<String, RateGrid> rateFiles(Study study) {
    FileNames names = new FileNames();
    Map<String, RateGrid> files = new LinkedHashMap<>();
    study
        .rateGrids()
        .forEach(grid -> files.put("rates/" + names.unique(grid.entry()) + ".tif", grid));
    return files;
  }

  private void writeTable(Path file) throws IOException {
    String header =
        "source,entry,group,branch,weight,mag,mag_type,length_km,annual_rate,probability,"
            + "distance_km,xeq_km,interval_years,b,b_error,events,depth_km,depth_sd,depths";
    try (CsvWriter csv = new CsvWriter(file, header.split(","))) {
      for (Source source : study.sources()) {
        for (Variant<SourceVariant> variant : source.tree().variants()) {
          SourceVariant value = variant.value();
          double rate = value.occurrence().annualRate();
          csv.text(source.name()).text(source.entry()).text(source.tree().group());
          csv.text(variant.branches().label()).number(variant.branches().weight());
          csv.number(value.mag().value()).text(value.mag().scale().label());
          csv.number(lengthKm(value)).number(rate).number(study.window().probability(rate));
          csv.number(distanceKm(value)).number(xeqKm(value)).number(1 / rate);
          SourceVariant.Area area = value.shape() instanceof SourceVariant.Area zone ? zone : null;
          csv.number(area == null ? Double.NaN : area.b())
              .number(area == null ? Double.NaN : area.bError());
          csv.number(area == null || area.countedEvents() < 0 ? Double.NaN : area.countedEvents());
          depths(csv, area).endRow();
        }
      }
    }
  }

  /** Those that a catalogue gave. A histogram is spelt as depths with their shares. */
  private static CsvWriter depths(CsvWriter csv, SourceVariant.@Nullable Area area)
      throws IOException {
    if (area == null || area.countedDepths() == null) {
      return csv.text("").text("").text("");
    }
    SourceVariant.CountedDepths counted = area.countedDepths();
    Depths depths = area.depths();
    return csv.number(counted.meanKm())
        .number(counted.deviationKm())
        .text(
            IntStream.range(0, counted.histogram() ? depths.count() : 0)
                .mapToObj(
                    i ->
                        Numbers.format(depths.belowKm().get(i))
                            + "="
                            + Numbers.format(depths.shares().get(i)))
                .collect(Collectors.joining(";")));
  }

  private static double lengthKm(SourceVariant variant) {
    return variant.shape() instanceof SourceVariant.Fault fault ? fault.lengthKm() : Double.NaN;
  }

  private static @Nullable FaultSurface surface(SourceVariant variant) {
    return variant.shape() instanceof SourceVariant.Fault fault ? fault.surface() : null;
  }

  /** From the first site: to a fault's plane, or else along the ground to what is drawn. */
  private double distanceKm(SourceVariant variant) {
    Geometry geometry = variant.shape().geometry();
    if (study.sites().isEmpty() || geometry.isEmpty()) {
      return Double.NaN;
    }
    LonLat site = study.sites().get(0).place();
    FaultSurface surface = surface(variant);
    return surface == null
        ? Sphere.distanceKm(Shapes.point(site), geometry)
        : Math.sqrt(surface.squaredKm(surface.frame().project(site, 0)));
  }

  private double xeqKm(SourceVariant variant) {
    Shaking shaking = variant.shaking();
    FaultSurface surface =
        shaking != null && shaking.earthquakes().ruptures() instanceof WholeRupture whole
            ? whole.surface()
            : surface(variant);
    if (surface == null || study.sites().isEmpty()) {
      return variant.shape() instanceof SourceVariant.Fault fault ? fault.xeqKm() : Double.NaN;
    }
    return Math.sqrt(
        surface.squaredXeqKm(surface.frame().project(study.sites().get(0).place(), 0)));
  }

  private void writeLayers(Path folder) throws IOException {
    try (GeoJsonWriter drawn = new GeoJsonWriter(folder.resolve(LAYER));
        GeoJsonWriter projections = new GeoJsonWriter(folder.resolve(PROJECTIONS))) {
      for (Source source : study.sources()) {
        for (List<Variant<SourceVariant>> alike : gathered(source, SourceVariant.Shape::geometry)) {
          Geometry geometry = alike.get(0).value().shape().geometry();
          describe(drawn.feature(geometry.isEmpty() ? null : geometry), source, alike);
        }
        for (List<Variant<SourceVariant>> alike : gathered(source, SourceFiles::planesOrOutline)) {
          Geometry projection = projection(alike);
          if (!projection.isEmpty()) {
            describe(projections.feature(projection), source, alike);
          }
        }
      }
    }
  }

  /** The ground above each distinct surface of a source; empty where it has none, or is upright. */
  public static List<Geometry> projections(Source source) {
    return gathered(source, SourceFiles::planesOrOutline).stream()
        .map(SourceFiles::projection)
        .toList();
  }

  private static Geometry projection(List<Variant<SourceVariant>> alike) {
    FaultSurface surface = surface(alike.get(0).value());
    return surface == null ? Shapes.FACTORY.createPolygon() : surface.projection();
  }

  private static Object planesOrOutline(SourceVariant.Shape shape) {
    return shape instanceof SourceVariant.Fault fault && !fault.planes().isEmpty()
        ? fault.planes()
        : shape.geometry();
  }

  private static Collection<List<Variant<SourceVariant>>> gathered(
      Source source, Function<SourceVariant.Shape, Object> key) {
    return source.tree().variants().stream()
        .collect(
            Collectors.groupingBy(
                v -> key.apply(v.value().shape()), LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  /** The variants that share a geometry: their weight, and their means where they are present. */
  private void describe(GeoJsonWriter feature, Source source, List<Variant<SourceVariant>> variants)
      throws IOException {
    double weight = variants.stream().mapToDouble(variant -> variant.branches().weight()).sum();
    ToDoubleFunction<ToDoubleFunction<SourceVariant>> mean =
        of ->
            variants.stream()
                    .mapToDouble(v -> v.branches().weight() * of.applyAsDouble(v.value()))
                    .sum()
                / weight;
    Window window = study.window();
    SourceVariant first = variants.get(0).value();
    double rate = mean.applyAsDouble(variant -> variant.occurrence().annualRate());
    feature
        .text("name", source.name())
        .text("entry", source.entry())
        .text("group", source.tree().group());
    feature.text("kind", source.kind().name().toLowerCase(Locale.ROOT));
    feature.text("type", first.type().name().toLowerCase(Locale.ROOT)).number("weight", weight);
    feature.number("mag", mean.applyAsDouble(variant -> variant.mag().value()));
    feature.text("mag_type", first.mag().scale().label());
    feature.number("length_km", mean.applyAsDouble(SourceFiles::lengthKm));
    feature
        .number("annual_rate", rate)
        .number(
            "probability",
            window.mean() == Window.Mean.PROBABILITIES
                ? mean.applyAsDouble(
                    variant -> window.probability(variant.occurrence().annualRate()))
                : window.probability(rate))
        .end();
  }
}
