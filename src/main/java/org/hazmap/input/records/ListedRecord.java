package org.hazmap.input.records;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.io.crs.ReferenceSystems;
import org.hazmap.io.crs.Reprojection;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.records.format.RecordFile;
import org.hazmap.records.format.RecordFiles;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A recording as a table's row or a folder names it.
 *
 * @param cells the row's text by column; empty where it gives none
 */
record ListedRecord(String where, List<Path> files, UnaryOperator<String> cells) {
  static final List<String> COLUMNS =
      List.of(
          "file",
          "type",
          "mag",
          "mag_type",
          "lon",
          "lat",
          "depth_km",
          "xeq_km",
          "distance_km",
          "ztor_km",
          "rake_deg");

  /** A station is the site's if it is this near. */
  static final double SAME_SITE_KM = 1;

  static List<ListedRecord> ofTable(Path file, Diagnostics diagnostics) {
    Table table = Tables.read(file, diagnostics);
    int named = table.require("file");
    COLUMNS.forEach(table::column);
    if (table.rows().isEmpty()) {
      throw new InputException(file.toString(), MotionMessage.NO_ROWS.of());
    }
    Optional<Reprojection> datum =
        table.column("lon").isEmpty() || table.column("lat").isEmpty()
            ? Optional.empty()
            : table
                .crs(table.require("lon"), table.require("lat"))
                .flatMap(code -> ReferenceSystems.toLonLat(code, file.toString(), diagnostics));
    List<ListedRecord> listed = new ArrayList<>();
    for (Table.Row row : table.rows()) {
      diagnostics.check(
          () ->
              listed.add(
                  new ListedRecord(
                      row.where(),
                      RecordFiles.names(row.text(named)).stream()
                          .map(name -> beside(file, name, row))
                          .toList(),
                      column -> cell(row, column, datum))));
    }
    return listed;
  }

  private static String cell(Table.Row row, String name, Optional<Reprojection> datum) {
    int column = row.table().column(name).orElse(-1);
    if (column < 0 || row.text(column).isEmpty()) {
      return "";
    }
    if (datum.isPresent() && name.matches("lon|lat")) {
      LonLat place =
          datum
              .get()
              .place(
                  row.degrees(row.table().require("lon")), row.degrees(row.table().require("lat")));
      return Numbers.exact(name.equals("lon") ? place.lon() : place.lat());
    }
    return switch (name) {
      case "type", "mag_type" -> row.text(column);
      case "lon", "lat" -> Numbers.exact(row.degrees(column));
      default -> Numbers.exact(row.number(column));
    };
  }

  private static Path beside(Path table, String name, Table.Row row) {
    try {
      Path file = table.resolveSibling(name.replace('\\', '/'));
      if (!Files.isRegularFile(file)) {
        throw new InputException(
            row.where(), RecordMessage.RECORD_FILE_MISSING.of(Names.quoted(name)));
      }
      return file;
    } catch (InvalidPathException e) {
      throw new InputException(row.where(), ModelMessage.BAD_FILE_NAME.of(name).about("file"));
    }
  }

  /** The recordings of one sensor and, if the folder has several stations, of the site's. */
  static List<ListedRecord> ofFolder(
      Path folder,
      @Nullable LonLat site,
      RecordsReader.@Nullable Sensor sensor,
      Diagnostics diagnostics) {
    Map<Path, RecordFile.Heading> found = RecordFiles.inFolder(folder, diagnostics);
    diagnostics.failOnErrors();
    boolean both = found.values().stream().map(RecordFile.Heading::borehole).distinct().count() > 1;
    if (both && sensor == null) {
      diagnostics.warn(RecordMessage.BOREHOLE_LEFT_OUT.of().at(folder));
    }
    if (both || sensor != null) {
      found
          .values()
          .removeIf(heading -> heading.borehole() != (sensor == RecordsReader.Sensor.BOREHOLE));
    }
    int count = found.size();
    if (site != null && spreadKm(found.values().stream()) > SAME_SITE_KM) {
      found
          .values()
          .removeIf(
              heading ->
                  heading.station() == null
                      || Sphere.distanceKm(site, heading.station()) > SAME_SITE_KM);
      diagnostics.warn(
          RecordMessage.STATIONS_LEFT_OUT
              .of(Wording.count(count - found.size(), "record"))
              .at(folder));
    }
    if (found.isEmpty()) {
      throw new InputException(folder.toString(), RecordMessage.NO_RECORDS_IN_FOLDER.of());
    }
    return found.keySet().stream()
        .map(file -> new ListedRecord(file.toString(), List.of(file), column -> ""))
        .toList();
  }

  /** How far from the first station the others are. */
  static double spreadKm(Stream<RecordFile.Heading> headings) {
    List<LonLat> stations = stations(headings);
    return stations.stream()
        .mapToDouble(station -> Sphere.distanceKm(stations.get(0), station))
        .max()
        .orElse(0);
  }

  static List<LonLat> stations(Stream<RecordFile.Heading> headings) {
    return headings.flatMap(heading -> Stream.ofNullable(heading.station())).toList();
  }
}
