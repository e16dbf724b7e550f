package org.hazmap.convert.jshis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The three tables that are in no file of J-SHIS's: those built in for 2017, or the user's. */
final class Supplements {
  private final List<Pattern> patterns = new ArrayList<>();
  private final List<Joint> joints = new ArrayList<>();
  private final List<Ceiling> ceilings = new ArrayList<>();

  /** The user's rows that nothing has asked for, with their places. */
  private final Map<Record, String> unused = new LinkedHashMap<>();

  /** One way in which the earthquake with an activity row's code may unfold. */
  record Pattern(
      String source, String name, List<String> ruptures, double weight, boolean builtIn) {}

  record Joint(String code, String first, String second, boolean builtIn) {}

  /** The greatest magnitude of some zones of a grid; * stands for all. */
  record Ceiling(
      String code,
      String type,
      List<String> zones,
      double mmax,
      boolean builtIn,
      boolean unconfirmed) {}

  /** The user's rows come first. Patterns replace all those of their source. */
  Supplements(JshisOptions options, Diagnostics diagnostics) {
    rows(
        options.patterns(),
        "patterns.csv",
        diagnostics,
        (row, builtIn) -> {
          String source = text(row, "source");
          if (!builtIn || patterns(source).stream().allMatch(Pattern::builtIn)) {
            List<String> ruptures =
                row.table().column("ruptures").isEmpty() ? List.of() : list(text(row, "ruptures"));
            patterns.add(
                noted(
                    new Pattern(
                        source,
                        text(row, "pattern"),
                        ruptures,
                        number(row, "weight", 0, 1),
                        builtIn),
                    row,
                    builtIn));
          }
        });
    rows(
        options.joint(),
        "joint.csv",
        diagnostics,
        (row, builtIn) ->
            joints.add(
                noted(
                    new Joint(text(row, "joint"), text(row, "first"), text(row, "second"), builtIn),
                    row,
                    builtIn)));
    rows(
        options.mmax(),
        "mmax.csv",
        diagnostics,
        (row, builtIn) ->
            ceilings.add(
                noted(
                    new Ceiling(
                        text(row, "eqcode"),
                        text(row, "type"),
                        list(text(row, "zones")),
                        number(row, "mmax", 5, 9.5),
                        builtIn,
                        builtIn && text(row, "unconfirmed").equals("true")),
                    row,
                    builtIn)));
  }

  private static void rows(
      @Nullable Path own,
      String resource,
      Diagnostics diagnostics,
      BiConsumer<Table.Row, Boolean> action) {
    if (own != null) {
      Tables.read(own, diagnostics).rows().forEach(row -> action.accept(row, false));
    }
    Tables.packaged(Supplements.class, resource).rows().forEach(row -> action.accept(row, true));
  }

  private <T extends Record> T noted(T item, Table.Row row, boolean builtIn) {
    if (!builtIn) {
      unused.put(item, row.where());
    }
    return item;
  }

  private <T extends Record> T taken(T item) {
    unused.remove(item);
    return item;
  }

  /** A misspelt code would otherwise leave the built-in value in force without a word. */
  void noteUnused(ConversionNotes notes) {
    unused.values().forEach(where -> notes.add(where, ConvertMessage.JSHIS_ROW_UNUSED.of()));
  }

  private static double number(Table.Row row, String column, double least, double most) {
    double value = row.number(row.table().require(column));
    if (!(value >= least && value <= most)) {
      throw new InputException(
          row.where(), ConvertMessage.JSHIS_TABLE_RANGE.of(column, value, least, most));
    }
    return value;
  }

  private static String text(Table.Row row, String column) {
    return row.text(row.table().require(column));
  }

  private static List<String> list(String text) {
    return Stream.of(text.split("[;\\s]+")).filter(item -> !item.isEmpty()).toList();
  }

  List<Pattern> takePatterns(String source) {
    patterns(source).forEach(unused::remove);
    return patterns(source);
  }

  private List<Pattern> patterns(String source) {
    return patterns.stream().filter(pattern -> pattern.source().equals(source)).toList();
  }

  Optional<Joint> joint(String code) {
    return joints.stream().filter(joint -> joint.code().equals(code)).findFirst().map(this::taken);
  }

  Optional<Ceiling> ceiling(String code, String type, int zone) {
    return ceilings.stream()
        .filter(row -> row.code().equals(code) && row.type().equals(type))
        .filter(
            row ->
                row.zones().stream()
                    .anyMatch(
                        listed -> listed.equals("*") || Numbers.parse(listed).orElse(-1) == zone))
        .findFirst()
        .map(this::taken);
  }
}
