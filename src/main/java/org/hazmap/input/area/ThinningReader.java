package org.hazmap.input.area;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.displacement.models.Takao2013;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.io.text.Table;
import org.hazmap.io.text.Tables;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;

/** Reads {@code thinning}: the part of each magnitude's events that leaves no surface rupture. */
final class ThinningReader {
  private ThinningReader() {}

  /** {@code takao2013}, or a table of magnitude and part kept: inline, or a CSV of mag and kept. */
  static ToDoubleFunction<Magnitude> read(Value value, SourceTraits traits) {
    if (value.is("takao2013")) {
      if (traits.type() != TectonicType.CRUSTAL) {
        throw value.error(SourceMessage.THINNING_NOT_CRUSTAL.of());
      }
      return mag -> 1 - Takao2013.surfaceRuptureChance(mag.on(MagnitudeScale.MW, traits.type()));
    }
    NavigableMap<Double, Double> kept = new TreeMap<>();
    if (value.isMapping() && !value.namesFile()) {
      value.entries().forEach((mag, part) -> put(kept, mag, part.text(), part.where(), value));
    } else {
      Table table = Tables.read(value.table(), value.diagnostics());
      int mag = table.require("mag");
      int part = table.require("kept");
      table
          .rows()
          .forEach(
              row -> put(kept, "" + row.number(mag), "" + row.number(part), row.where(), value));
    }
    if (kept.isEmpty()) {
      throw value.error(SourceMessage.THINNING_EMPTY.of());
    }
    return mag -> between(kept, mag.value());
  }

  private static void put(
      Map<Double, Double> kept, String mag, String part, String where, Value table) {
    BiFunction<String, String, Value> cell =
        (key, text) -> Value.of(key, new Node.Scalar(where, text), table.walk());
    kept.put(
        cell.apply("a magnitude of thinning", mag).number(Range.MAGNITUDE),
        cell.apply("the part kept", part).number(Range.SHARE));
  }

  /** Straight lines between rows, and level beyond the ends. */
  private static double between(NavigableMap<Double, Double> kept, double mag) {
    Map.Entry<Double, Double> low =
        Objects.requireNonNullElse(kept.floorEntry(mag), kept.firstEntry());
    Map.Entry<Double, Double> high =
        Objects.requireNonNullElse(kept.ceilingEntry(mag), kept.lastEntry());
    double span = high.getKey() - low.getKey();
    return low.getValue()
        + (span > 0 ? (mag - low.getKey()) / span * (high.getValue() - low.getValue()) : 0);
  }
}
