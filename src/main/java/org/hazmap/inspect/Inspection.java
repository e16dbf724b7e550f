package org.hazmap.inspect;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.diagnostics.Message;
import org.hazmap.io.text.SkippedRows;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.TableFile;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** What has been found out about one file. It can be printed even if the reading then failed. */
final class Inspection {
  private static final int WIDEST_NAME = 32;

  private record Column(String name, String takenAs) {}

  final Diagnostics diagnostics;
  final TableFile file;
  private final List<Message> facts = new ArrayList<>();
  private final List<Column> columns = new ArrayList<>();
  private final List<SkippedRows.Skipped> skipped = new ArrayList<>();
  private String format = "";
  private String entry = "";
  private boolean placed;

  Inspection(TableFile file, Diagnostics diagnostics) {
    this.file = file;
    this.diagnostics = diagnostics;
  }

  void format(String name) {
    format = name;
  }

  void fact(Message fact) {
    facts.add(fact);
  }

  void extent(Envelope box) {
    if (!box.isNull()) {
      placed = true;
      fact(
          InspectMessage.EXTENT_FOUND.of(
              box.getMinX(), box.getMaxX(), box.getMinY(), box.getMaxY()));
    }
  }

  /** Shows a table's form, the rows that it skipped, and what its columns were taken as. */
  void table(Table table) {
    String cells =
        switch (table.delimiter()) {
          case ',' -> "commas";
          case ';' -> "semicolons";
          case '\t' -> "tabs";
          case ' ' -> "blanks";
          default -> "bars";
        };
    format(
        (file.isWorkbook() ? "Excel workbook" : "table parted by " + cells)
            + (table.hasHeader() ? "" : ", with no header"));
    skipped.clear();
    skipped.addAll(table.skipped().list());
    columns(table.columns(), table::takenAs);
  }

  /** Keeps what a column is already known to be taken as, unless more is known now. */
  void columns(List<String> names, IntFunction<Optional<String>> takenAs) {
    List<Column> known = List.copyOf(columns);
    columns.clear();
    for (int i = 0; i < names.size(); i++) {
      String earlier =
          known.size() == names.size()
              ? known.get(i).takenAs()
              : InspectMessage.COLUMN_NOT_READ.of().toString();
      columns.add(new Column(Names.shortened(names.get(i)), takenAs.apply(i).orElse(earlier)));
    }
  }

  void entry(String yaml) {
    entry = yaml;
  }

  /** A text as a YAML scalar that is safe in a block and between braces. */
  static String scalar(String text) {
    return Yaml.text(Yaml.mapping().put("k", text)).strip().substring("k: ".length());
  }

  /** The file as a model names it: by its path, or with the options that it was read with. */
  String named(@Nullable String crs) {
    String path = scalar(file.path().toString());
    String options =
        options(crs).stream().map(option -> ", " + option).collect(Collectors.joining());
    return options.isEmpty() ? path : "{file: " + path + options + "}";
  }

  List<String> options(@Nullable String crs) {
    List<String> options = new ArrayList<>();
    Optional.ofNullable(file.sheet()).ifPresent(sheet -> options.add("layer: " + scalar(sheet)));
    Optional.ofNullable(file.encoding())
        .ifPresent(encoding -> options.add("encoding: " + scalar(encoding)));
    Optional.ofNullable(crs).ifPresent(code -> options.add("crs: " + scalar(code)));
    return options;
  }

  String text() {
    List<Object> lines = new ArrayList<>(List.of(file.path()));
    if (!format.isEmpty()) {
      lines.add(InspectMessage.FORMAT_FOUND.of(format));
    }
    List<String> beside =
        diagnostics.inputs().stream()
            .map(Path::getFileName)
            .filter(name -> !name.equals(file.path().getFileName()))
            .map(Path::toString)
            .toList();
    if (!beside.isEmpty()) {
      lines.add(InspectMessage.SIDECARS_FOUND.of(beside));
    }
    lines.addAll(diagnostics.facts());
    if (placed
        && diagnostics.facts().stream()
            .noneMatch(fact -> fact.code() == InspectMessage.SYSTEM_FOUND)) {
      lines.add(InspectMessage.NO_SYSTEM_FOUND.of());
    }
    lines.addAll(facts);
    if (!columns.isEmpty()) {
      lines.add(InspectMessage.COLUMNS_FOUND.of());
    }
    int widest =
        Math.min(
            WIDEST_NAME, columns.stream().mapToInt(column -> width(column.name())).max().orElse(0));
    columns.forEach(
        column ->
            lines.add(
                "  "
                    + column.name()
                    + " ".repeat(2 + Math.max(0, widest - width(column.name())))
                    + column.takenAs()));
    if (!skipped.isEmpty()) {
      lines.add(InspectMessage.SKIPPED_FOUND.of());
    }
    skipped.forEach(
        row ->
            lines.add(
                "  "
                    + InspectMessage.LINE_SKIPPED.of(
                        row.line(), row.reason().of(), Names.shortened(row.text()))));
    if (!entry.isEmpty()) {
      lines.addAll(List.of("", InspectMessage.ENTRY_FOUND.of(), "", entry.stripTrailing()));
    }
    return lines.stream().map(line -> line + "\n").collect(Collectors.joining());
  }

  /** A terminal gives Japanese letters two cells. */
  private static int width(String text) {
    return text.codePoints().map(c -> c >= 0x2E80 && (c < 0xFF61 || c > 0xFF9F) ? 2 : 1).sum();
  }
}
