package org.hazmap.input.plan;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Value;
import org.hazmap.study.SiteParameter;

/** Reads the values of {@link SiteParameter}s, wherever they are given. */
public final class SiteParameters {
  private static final Range Z1 =
      Range.of(0, 20_000, "m").usually(m -> m == 0 || m >= 1, ModelMessage.IN_KM);
  private static final Range Z2P5 = Range.of(0, 30, "km");
  private static final Range FLAG = Range.of(0, 1, "");

  private SiteParameters() {}

  /** Some keys, followed by those of the parameters. */
  public static List<String> keysAfter(String... others) {
    return Stream.concat(
            Stream.of(others), Stream.of(SiteParameter.values()).map(SiteParameter::key))
        .toList();
  }

  /** The names of a parameter's column, the most trusted first. The last are OpenQuake's. */
  static List<String> spellings(SiteParameter parameter) {
    return switch (parameter) {
      case Z1_M -> List.of("z1_m", "z1pt0");
      case Z2P5_KM -> List.of("z2p5_km", "z2pt5");
      case VS30_MEASURED -> List.of("vs30_measured", "vs30_measu", "vs30measured");
      case BACKARC -> List.of("backarc");
    };
  }

  /** Matches the names of columns that may be meant as a parameter. */
  static String lookalikes(SiteParameter parameter) {
    return switch (parameter) {
      case Z1_M -> "(?i)[zd]_?1([._p]t?0|000)?(?![._p]?t?\\d).*";
      case Z2P5_KM -> "(?i)[zd]_?2([._p]t?)?5.*";
      case VS30_MEASURED -> "(?i).*measured.*|vs30.?type";
      case BACKARC -> "(?i).*(back|fore).?arc.*";
    };
  }

  static Range range(SiteParameter parameter) {
    return switch (parameter) {
      case Z1_M -> Z1;
      case Z2P5_KM -> Z2P5;
      case VS30_MEASURED, BACKARC -> FLAG;
    };
  }

  static boolean isFlag(Value value) {
    return value.is("true") || value.is("false");
  }

  static double number(SiteParameter parameter, Value value) {
    if (!parameter.isFlag()) {
      return value.number(range(parameter));
    }
    if (value.isNumber() && (value.number() == 0 || value.number() == 1)) {
      return value.number();
    }
    return value.flag() ? 1 : 0;
  }

  /** The parameters for whose keys a function has a value. */
  public static Map<SiteParameter, Double> read(Function<String, Optional<Value>> values) {
    Map<SiteParameter, Double> given = new EnumMap<>(SiteParameter.class);
    for (SiteParameter parameter : SiteParameter.values()) {
      values
          .apply(parameter.key())
          .ifPresent(value -> given.put(parameter, number(parameter, value)));
    }
    return given;
  }

  /**
   * The same for a feature, with NaN for a bad value. A layer may hold such a column for another
   * purpose, so that is an error only if a model reads it.
   */
  static Map<SiteParameter, Double> ofLayer(Function<String, Optional<Value>> values) {
    Map<SiteParameter, Double> given = new EnumMap<>(SiteParameter.class);
    for (SiteParameter parameter : SiteParameter.values()) {
      try {
        values
            .apply(parameter.key())
            .ifPresent(value -> given.put(parameter, number(parameter, value)));
      } catch (InputException unreadable) {
        given.put(parameter, Double.NaN);
      }
    }
    return given;
  }

  /** What a value must be, in words. */
  public static Object form(SiteParameter parameter) {
    return parameter.isFlag() ? ModelMessage.TRUE_OR_FALSE.of() : range(parameter).describe();
  }
}
