package org.hazmap.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.EventFile;
import org.hazmap.catalog.EventFiles;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.input.plan.GroundReader;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.io.raster.GeoTiffInput;
import org.hazmap.io.raster.NodeTable;
import org.hazmap.io.raster.PlacedRaster;
import org.hazmap.io.raster.PlateSurfaces;
import org.hazmap.io.raster.Rasters;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.TableFile;
import org.hazmap.io.text.Tables;
import org.hazmap.io.text.Workbook;
import org.hazmap.io.text.Worksheet;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.TableLayerReader;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.records.Channel;
import org.hazmap.records.format.RecordFiles;
import org.hazmap.text.ColumnNames;
import org.hazmap.text.Numbers;
import org.hazmap.text.Unit;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Reads a file of any kind with the reader that a model would use, and describes it. */
public final class Inspector {
  private final Inspection found;
  private final TableFile file;
  private final @Nullable String crs;
  private final EventFile.Hints hints;

  private Inspector(Inspection found, @Nullable String crs, EventFile.Hints hints) {
    this.found = found;
    this.file = found.file;
    this.crs = crs;
    this.hints = hints;
  }

  /** The file itself or, for a workbook with several tables and no sheet named, each of them. */
  public static List<TableFile> parts(TableFile file) {
    if (file.sheet() != null
        || !InputFiles.extension(file.path()).matches("xls[xm]")
        || !file.isWorkbook()) {
      return List.of(file);
    }
    List<Worksheet> sheets = Workbook.tables(file, new Diagnostics());
    return sheets.size() == 1
        ? List.of(file)
        : sheets.stream().map(sheet -> new TableFile(file.path(), sheet.name(), null)).toList();
  }

  /** As much as could be found out. Errors and warnings go to the diagnostics, which are new. */
  public static String describe(
      TableFile file, @Nullable String crs, EventFile.Hints hints, Diagnostics diagnostics) {
    Inspection found = new Inspection(file, diagnostics);
    diagnostics.check(() -> new Inspector(found, crs, hints).read());
    return found.text();
  }

  private void read() {
    Path path = file.path();
    InputFiles.admit(path, Limits.STREAMED_BYTES, found.diagnostics);
    String format =
        switch (InputFiles.extension(path)) {
          case "shp" -> "shapefile";
          case "zip" -> "zipped shapefile";
          case "geojson", "json" -> "GeoJSON";
          case "gpkg" -> "GeoPackage";
          case "kml" -> "KML";
          case "kmz" -> "KMZ";
          default -> "";
        };
    if (!format.isEmpty()) {
      found.format(format);
      LayerInspector.describe(found, crs);
    } else if (Rasters.isGeoTiff(path)) {
      GeoTiffInput.Band band = GeoTiffInput.read(path, found.diagnostics);
      found.format("GeoTIFF, " + band.storage());
      grid(band.cells(), "");
    } else if (EventFiles.isAgencyFormat(file)) {
      catalog();
    } else if (path.toFile().length() <= Limits.FILE_BYTES
        && RecordFiles.networkFormat(path).isPresent()) {
      found.format(RecordFiles.networkFormat(path).orElseThrow());
      RecordInspector.accelerogram(found);
    } else {
      table();
    }
  }

  private void table() {
    int[] rows = {0};
    Table table =
        Limits.withinMemory(
            file.path(),
            () -> Tables.forEachRow(file, found.diagnostics, columns -> row -> rows[0]++));
    found.table(table);
    if (RecordInspector.isAccelerogram(table)) {
      table.column("time_s", "time", "時間");
      Stream.of(Channel.values())
          .forEach(channel -> table.column(Unit.acceleration(1), channel.label()));
      found.table(table);
      RecordInspector.accelerogram(found);
    } else if (has(table, "file") && has(table, "mag") && !has(table, "name", "wkt")) {
      RecordInspector.events(found, table, rows[0]);
    } else if (EventFiles.listsEvents(table)) {
      catalog();
    } else if (!isGrid(table) && !isByPeriodOrMagnitude(table, rows[0])) {
      TableLayerReader.takePlaces(table, new LayerOptions(crs, null, null));
      found.table(table);
      LayerInspector.describe(found, crs);
    }
  }

  static boolean has(Table table, String... names) {
    return table.headings().stream()
        .anyMatch(column -> Stream.of(names).anyMatch(name -> ColumnNames.names(column, name)));
  }

  /** Describes a table of mesh codes, or of unnamed places on a regular grid, if this is one. */
  private boolean isGrid(Table table) {
    boolean meshes =
        !has(table, "lon", "x", "wkt")
            && has(table, "code", "mesh", "meshcode", "mesh_code", "メッシュコード", "メッシュ");
    if (table.hasHeader()
        && !meshes
        && (crs != null
            || has(table, "name", "site", "site_name", "rate", "wkt")
            || !has(table, "lon", "x"))) {
      return false;
    }
    String key =
        has(table, "vs30", "avs30", "avs")
            ? "vs30"
            : has(table, "amplification", "arv")
                ? "amplification"
                : has(table, "z1400", "d1400") ? "z1400_m" : has(table, "depth") ? "depth_km" : "";
    String[] names =
        key.isEmpty()
            ? new String[0]
            : key.equals("depth_km")
                ? PlateSurfaces.DEPTH_NAMES.toArray(String[]::new)
                : GroundReader.columns(key);
    Diagnostics trial = new Diagnostics();
    boolean scattered =
        !meshes
            && (trial.attempt(() -> Rasters.cells(file, trial, names)).isEmpty()
                || trial.warnings().stream()
                    .anyMatch(warning -> warning.code() == FileMessage.SPARSE_GRID));
    if (scattered && table.hasHeader()) {
      return false;
    }
    NodeTable nodes =
        Limits.withinMemory(
            file.path(), () -> new NodeTable(file, List.of(names), found.diagnostics));
    found.table(nodes.table());
    if (scattered) {
      PlateSurfaces.read(List.of(file), found.diagnostics);
      found.fact(InspectMessage.CONTENT_FOUND.of("scattered points"));
      found.extent(nodes.box());
      found.entry("# in a source that lies on this plate:\nsurface: " + found.named(null));
    } else {

      grid(Rasters.cells(file, found.diagnostics, names), key);
    }
    return true;
  }

  private void grid(PlacedRaster cells, String key) {
    float[] values = cells.values();
    DoubleSummaryStatistics known =
        IntStream.range(0, values.length)
            .mapToDouble(i -> values[i])
            .filter(value -> !Double.isNaN(value))
            .summaryStatistics();
    found.fact(
        InspectMessage.CONTENT_FOUND.of(
            "a grid of " + cells.columns() + " by " + values.length / cells.columns() + " cells"));
    found.extent(cells.box());
    if (known.getCount() > 0) {
      found.fact(
          InspectMessage.VALUES_FOUND.of(
              known.getMin(),
              known.getMax(),
              Wording.count(values.length - known.getCount(), "cell")));
    }
    String named = found.named(null);
    found.entry(
        switch (key) {
          case "depth_km" -> "# in a source that lies on this plate:\nsurface: " + named;
          case "" ->
              "ground:\n  vs30: "
                  + named
                  + "  # if it is Vs30 in m/s; else amplification, z1400_m, or a source's surface";
          default -> "ground:\n  " + key + ": " + named;
        });
  }

  /** Describes a spectrum, or a table of medians, sigma or thinning, if this is one. */
  private boolean isByPeriodOrMagnitude(Table table, int rows) {
    boolean byPeriod = has(table, "period", "周期", "measure");
    if (has(table, "lon", "x", "wkt", "name")
        || !(byPeriod || has(table, "kept", "sigma", "sigma_ln"))) {
      return false;
    }
    table.column("period_s", "period", "周期", "measure");
    Stream.of("mag", "distance_km", "kept", "component", "factor", "value").forEach(table::column);
    table.column("sigma_ln", "sigma");
    for (String[] names :
        List.of(
            new String[] {"horizontal", "水平"},
            new String[] {"vertical", "鉛直"},
            new String[] {"median"},
            new String[] {"sa", "psa"},
            new String[] {"ns"},
            new String[] {"ew"},
            new String[] {"ud"})) {
      table.column(Unit.acceleration(1), names);
    }
    found.table(table);
    found.fact(InspectMessage.CONTENT_FOUND.of(Wording.count(rows, "row")));
    String named = found.named(null);
    if (has(table, "median")) {
      found.entry(
          "ground_motion:\n  crustal:\n    model: "
              + (has(table, "mag")
                  ? "table\n    # mag_type: Mj or Mw\n    # distance:"
                  : "spectrum")
              + "\n    file: "
              + named);
    } else if (has(table, "horizontal", "vertical", "水平", "鉛直")) {
      found.entry(
          "hazard:\n  design_spectra: ["
              + named
              + "]  # if it has no unit in its header, in that of hazard.unit");
    } else if (!has(table, "sa", "psa", "ns", "ew", "ud")) {
      found.entry(
          has(table, "kept")
              ? "# in a zone:\nthinning: " + named
              : "# in an entry of ground_motion:\n"
                  + (has(table, "sigma", "sigma_ln") ? "sigma: " : "factor: ")
                  + named);
    }
    return true;
  }

  private void catalog() {
    List<Table> tables = new ArrayList<>();
    EventFile read = events(tables);
    tables.forEach(found::table);
    if (!read.format().equals("table")) {
      found.format(read.format());
    }
    List<Event> events = read.events();
    Envelope box = new Envelope();
    events.forEach(event -> box.expandToInclude(event.place().lon(), event.place().lat()));
    DoubleSummaryStatistics mags = events.stream().mapToDouble(Event::mag).summaryStatistics();
    Comparator<Event> byTime = Comparator.comparingLong(Event::epochMillis);
    found.fact(InspectMessage.CONTENT_FOUND.of(Wording.count(events.size(), "earthquake")));
    found.extent(box);
    found.fact(
        InspectMessage.TIMES_FOUND.of(
            Collections.min(events, byTime).isoTime(),
            Collections.max(events, byTime).isoTime(),
            read.clockAssumed() ? InspectMessage.CLOCK_ASSUMED.of() : ""));
    String kinds =
        read.magTypes().entrySet().stream()
            .map(kind -> ", " + kind.getValue() + " as " + kind.getKey())
            .collect(Collectors.joining());
    found.fact(
        InspectMessage.EVENTS_FOUND.of(
            mags.getMin(), mags.getMax(), kinds, Wording.count(read.leftOut(), "row")));
    Optional<String> scale =
        hints
            .scale()
            .map(MagnitudeScale::label)
            .or(
                () ->
                    Stream.of("Mj", "Mw")
                        .filter(one -> read.magTypes().keySet().equals(Set.of(one)))
                        .findFirst());
    found.entry(
        String.join(
            "\n    ",
            "catalogs:\n  events:",
            "files: [" + found.named(null) + "]",
            scale.map(one -> "mag_type: " + one).orElse("# mag_type: Mj or Mw"),
            "# complete: [{from: "
                + read.firstYear()
                + ", to: "
                + read.lastYear()
                + ", mag: "
                + Numbers.format(mags.getMin())
                + "}]",
            "# decluster: herp, gardner-knopoff or none"));
  }

  /** A file that lists both scales is shown by its Mj, unless the other is asked for. */
  private EventFile events(List<Table> tables) {
    try {
      return EventFiles.read(file, hints, found.diagnostics, tables::add);
    } catch (InputException e) {
      if (e.messages().get(0).code() != CatalogMessage.BOTH_MAGNITUDE_COLUMNS) {
        throw e;
      }
      e.messages().forEach(found.diagnostics::warn);
      return EventFiles.read(
          file,
          new EventFile.Hints(hints.clock(), Optional.of(MagnitudeScale.MJ)),
          found.diagnostics,
          tables::add);
    }
  }
}
