package org.hazmap.model;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;

/** The keys of a source entry: which kinds take each, and what it may hold. */
enum SourceKey {
  NAME("fzg"),
  KIND("fzg"),
  FILE("fzg"),
  WHERE("fzg"),
  CRS("fzg"),
  LAYER("fzg"),
  ENCODING("fzg"),
  WHEN("fzg"),
  GROUP("fzg"),
  TYPE("fzg"),
  MOTION("fzg"),
  DEFAULTS("fzg"),
  LOGIC_TREE("fzg"),
  MAG_TYPE("fzg"),
  RAKE("fzg", Range.of(-180, 360, "degrees")),
  SHARE("fzg", Range.SHARE),

  TRACE("f"),
  POLYGON("fz"),
  PARTS("f"),
  PATTERNS("f"),
  JOINS("f"),
  ASPERITIES("f"),
  DIP("fzg", Range.above(0, 90, "degrees")),
  DIP_DIR("f"),
  TOP_KM("fzg", Range.DEPTH_KM),
  BOTTOM_KM("fzg", Range.DEPTH_KM),
  WIDTH_KM("f", Range.above(0, 500, "km")),
  TRACE_AT("f"),
  LENGTH_KM("f", Range.above(0, 2000, "km")),
  XEQ_KM("f", Range.above(0, 2000, "km")),
  DEPTH_KM("fzg", Range.DEPTH_KM),
  DEPTH_SD("zg", Range.of(0, 200, "km")),
  SURFACE("fzg"),
  BELOW_KM("fzg", Range.of(0, 200, "km")),

  MAG("fzg", Range.MAGNITUDE),
  SCALING("f"),
  MAG_FLOOR("fz", Range.MAGNITUDE),
  MAG_CAP("f", Range.MAGNITUDE),
  MAG_ROUND("f", Range.above(0, 1, "")),
  MAGS("fzg", Range.MAGNITUDE),
  MFD("fzg"),
  B("fzg", Range.of(0, 3, "")),
  MMIN("fzg", Range.MAGNITUDE),
  MMAX("fzg", Range.MAGNITUDE),
  MAG_STEP("fzg", Range.of(0.005, 5, "")),
  MAG_SD("fzg", Range.above(0, 2, "")),
  THINNING("zg"),

  RATE("fzg", Range.of(0, 1e6, "a year")),
  RATES("fzg", Range.of(0, 1e6, "a year")),
  INTERVAL("fz", Range.of(0.01, 1e10, "years")),
  ELAPSED("fz", Range.of(0, 1e8, "years")),
  LAST("fz", WantedReader.YEAR),
  ALPHA("fz", Range.of(0.01, 2, "")),
  RENEWAL("fz"),
  PROB("fz", Range.of(0, 1 - 1e-7, "")),
  PROB_YEARS("fz", Range.above(0, 1e6, "years")),
  SLIP_RATE("f", Range.of(0, 300, "mm a year")),
  ACTIVITY("f"),
  SLIP_TABLE("f"),
  SLIP_M("f", Range.above(0, 100, "m")),
  BALANCE("f"),
  MEASURED("f"),

  RUPTURE("f"),
  AREA("fzg"),
  AREA_SD("f", Range.of(0, 1, "")),
  ASPECT("fzg", Range.of(0.1, 50, "")),
  FLOAT_KM("f", Range.of(0.005, 100, "km")),
  PLANES_AT("zg", Range.MAGNITUDE),
  PLANES_KM("zg", Range.DEPTH_KM),
  STRIKE("zg", Range.of(-360, 360, "degrees")),

  CATALOG("z"),
  EVENTS_KM("z", Range.of(-10, 1000, "km")),
  PLATE_KM("z", Range.of(-800, 800, "km")),
  SMOOTHED("z", Range.SHARE),
  SMOOTH_KM("z", Range.of(1, 300, "km"));

  /** Keys that shape the entry as a whole, and so cannot stand in its {@code defaults}. */
  static final Set<SourceKey> STRUCTURAL =
      EnumSet.of(
          NAME,
          KIND,
          FILE,
          WHERE,
          CRS,
          LAYER,
          ENCODING,
          WHEN,
          DEFAULTS,
          LOGIC_TREE,
          TRACE,
          POLYGON,
          PARTS,
          PATTERNS,
          JOINS);

  /** Common column names that mean something else in most layers. */
  private static final Set<SourceKey> ONLY_BY_FIELD =
      EnumSet.of(GROUP, TYPE, MOTION, AREA, SURFACE, CATALOG, ASPERITIES);

  private final String kindInitials;
  private final String key = name().toLowerCase(Locale.ROOT);

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and a string.
  private final Range range;

  SourceKey(String kindInitials) {
    this(kindInitials, Range.ANY);
  }

  SourceKey(String kindInitials, Range range) {
    this.kindInitials = kindInitials;
    this.range = range;
  }

  String key() {
    return key;
  }

  Range range() {
    return range;
  }

  boolean isFor(Source.Kind kind) {
    return kindInitials.contains(kind.name().substring(0, 1).toLowerCase(Locale.ROOT));
  }

  /** Whether an attribute with the key's own name gives its value. */
  boolean isAttribute() {
    return !STRUCTURAL.contains(this) && !ONLY_BY_FIELD.contains(this);
  }

  static List<String> keys(Predicate<SourceKey> test) {
    return Arrays.stream(values()).filter(test).map(SourceKey::key).toList();
  }
}
