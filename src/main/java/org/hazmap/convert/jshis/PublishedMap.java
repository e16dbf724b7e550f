package org.hazmap.convert.jshis;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Grid;
import org.hazmap.geo.RasterRows;
import org.hazmap.io.InputFiles;
import org.hazmap.study.JshisColumn;

/** One of J-SHIS's own maps, or a run's in the same layout: a file, a zip, or a folder of them. */
public final class PublishedMap {
  private static final Pattern NAME =
      Pattern.compile("(?i)(P[-_]Y\\d{4}.*MAP[-_](?:AVR|MAX)[-_]([A-Z]{3}_[A-Z0-9]+)).*");
  private static final Map<String, String> GROUPS =
      Map.of(
          "TTL_MTTL", "", "PLE_MTTL", "I", "PSE_MTTL", "II", "LND_MTTL", "III", "PPE_MTTL", "I_II");

  private final MeshTable table;
  private final List<JshisColumn> columns;
  private final String group;

  private PublishedMap(Path input, List<Download.Member> files, Diagnostics diagnostics) {
    Map<String, String> codeBySeries = new TreeMap<>();
    for (Download.Member file : files) {
      InputFiles.note(file.file(), diagnostics);
      Matcher name = NAME.matcher(file.name().toUpperCase(Locale.ROOT));
      boolean known = name.matches();
      codeBySeries.put(
          known ? name.group(1) : "files of other names", known ? name.group(2) : "TTL_MTTL");
    }
    if (codeBySeries.size() > 1) {
      throw new InputException(
          input.toString(), ConvertMessage.JSHIS_MAPS_MIXED.of(codeBySeries.keySet()));
    }
    String code = codeBySeries.values().iterator().next();
    group = GROUPS.getOrDefault(code, code);
    List<String> header = files.stream().flatMap(file -> header(file).stream()).distinct().toList();
    List<String> names =
        JshisColumn.ALL.stream().map(JshisColumn::name).filter(header::contains).toList();
    List<String> others =
        header.stream()
            .filter(name -> !name.isEmpty() && !name.equals("CODE") && !names.contains(name))
            .toList();
    if (!others.isEmpty()) {
      diagnostics.warn(ConvertMessage.JSHIS_COLUMNS_UNKNOWN.of(others).at(input.toString()));
    }
    // An intensity may be negative; -9999 is no value.
    table = new MeshTable(files, names, -100, diagnostics);
    columns =
        JshisColumn.ALL.stream()
            .filter(column -> names.contains(column.name()) && table.has(column.name()))
            .toList();
    if (columns.isEmpty()) {
      throw new InputException(input.toString(), ConvertMessage.JSHIS_NO_ROWS.of());
    }
  }

  /** The map, if the input holds one and is neither a model nor J-SHIS's parameters. */
  public static Optional<PublishedMap> read(Path input, Diagnostics diagnostics) {
    if (!Files.exists(input) || Files.exists(input.resolve("model.yaml"))) {
      return Optional.empty();
    }
    List<Download.Member> all = Download.members(input, diagnostics);
    if (all.stream().anyMatch(Edition::isParameterFile)) {
      return Optional.empty();
    }
    List<Download.Member> files = all.stream().filter(PublishedMap::isMap).toList();
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(new PublishedMap(input, files, diagnostics));
  }

  private static boolean isMap(Download.Member file) {
    List<String> header = header(file);
    return NAME.matcher(file.name()).matches()
        || JshisColumn.ALL.stream().map(JshisColumn::name).anyMatch(header::contains);
  }

  private static List<String> header(Download.Member file) {
    return ParameterFile.streamed(file, ParameterFile::header);
  }

  /** Those that have a value. */
  public List<JshisColumn> columns() {
    return columns;
  }

  /** The category of earthquakes; empty for all. */
  public String group() {
    return group;
  }

  public Grid grid() {
    return table.grid();
  }

  public RasterRows rows(JshisColumn column) {
    return table.rows(column.name());
  }

  /** Enough of a column's values to choose its colours. */
  public float[] sample(JshisColumn column) {
    return table.sample(column.name());
  }
}
