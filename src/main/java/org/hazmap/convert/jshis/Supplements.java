package org.hazmap.convert.jshis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The three tables that are in no file of J-SHIS's: those built in for 2017, or the user's. */
final class Supplements {
  private final List<Pattern> patterns = new ArrayList<>();
  private final List<Joint> joints = new ArrayList<>();
  private final List<Ceiling> ceilings = new ArrayList<>();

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
                new Pattern(
                    source,
                    text(row, "pattern"),
                    ruptures,
                    row.number(row.table().require("weight")),
                    builtIn));
          }
        });
    rows(
        options.joint(),
        "joint.csv",
        diagnostics,
        (row, builtIn) ->
            joints.add(
                new Joint(text(row, "joint"), text(row, "first"), text(row, "second"), builtIn)));
    rows(
        options.mmax(),
        "mmax.csv",
        diagnostics,
        (row, builtIn) ->
            ceilings.add(
                new Ceiling(
                    text(row, "eqcode"),
                    text(row, "type"),
                    list(text(row, "zones")),
                    row.number(row.table().require("mmax")),
                    builtIn,
                    builtIn && text(row, "unconfirmed").equals("true"))));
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

  private static String text(Table.Row row, String column) {
    return row.text(row.table().require(column));
  }

  private static List<String> list(String text) {
    return Stream.of(text.split("[;\\s]+")).filter(item -> !item.isEmpty()).toList();
  }

  List<Pattern> patterns(String source) {
    return patterns.stream().filter(pattern -> pattern.source().equals(source)).toList();
  }

  Optional<Joint> joint(String code) {
    return joints.stream().filter(joint -> joint.code().equals(code)).findFirst();
  }

  Optional<Ceiling> ceiling(String code, String type, int zone) {
    return ceilings.stream()
        .filter(row -> row.code().equals(code) && row.type().equals(type))
        .filter(
            row ->
                row.zones().stream()
                    .anyMatch(
                        listed -> listed.equals("*") || Numbers.parse(listed).orElse(-1) == zone))
        .findFirst();
  }
}
