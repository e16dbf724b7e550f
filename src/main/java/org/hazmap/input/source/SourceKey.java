package org.hazmap.input.source;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import org.geotools.referencing.CRS;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.input.plan.PlanReader;
import org.hazmap.input.yaml.Range;
import org.hazmap.study.Source;

/** The keys of a source entry: which kinds take each, and what it may hold. */
public enum SourceKey {
  NAME(For.ALL),
  KIND(For.ALL),
  FILE(For.ALL),
  WHERE(For.ALL),
  CRS(For.ALL),
  LAYER(For.ALL),
  ENCODING(For.ALL),
  WHEN(For.ALL),
  GROUP(For.ALL),
  TYPE(For.ALL),
  MOTION(For.ALL),
  DEFAULTS(For.ALL),
  LOGIC_TREE(For.ALL),
  MAG_TYPE(For.ALL),
  RAKE(For.ALL, Range.of(-180, 360, "degrees").inDegrees()),
  SHARE(For.ALL, Range.SHARE),

  TRACE(For.FAULTS),
  POLYGON(For.FAULTS_AND_ZONES),
  PARTS(For.FAULTS),
  PATTERNS(For.FAULTS),
  JOINS(For.FAULTS),
  ASPERITIES(For.FAULTS),
  SHAPES(For.FAULTS_AND_ZONES),
  SHAPE(For.FAULTS_AND_ZONES),
  PAIR(For.FAULTS),
  TOGETHER(For.FAULTS),
  REPEATS(For.ZONES, Range.of(1, 100, "")),
  FOCAL_DEPTH_KM(For.FAULTS, Range.DEPTH_KM),
  DIP(For.ALL, Range.above(0, 90, "degrees").asDip()),
  DIP_DIR(For.FAULTS),
  TOP_KM(For.ALL, Range.DEPTH_KM),
  BOTTOM_KM(For.ALL, Range.DEPTH_KM),
  WIDTH_KM(For.FAULTS, Range.above(0, 500, "km")),
  TRACE_AT(For.FAULTS),
  LENGTH_KM(For.FAULTS, Range.above(0, 2000, "km")),
  XEQ_KM(For.FAULTS, Range.above(0, 2000, "km")),
  DEPTH_KM(For.ALL, Range.DEPTH_KM),
  DEPTH_SD(For.ZONES_AND_GRIDS, Range.of(0, 200, "km")),
  SURFACE(For.ALL),
  BELOW_KM(For.ALL, Range.of(0, 200, "km")),

  MAG(For.ALL, Range.MAGNITUDE),
  SCALING(For.FAULTS),
  MAG_FLOOR(For.FAULTS_AND_ZONES, Range.MAGNITUDE),
  MAG_CAP(For.FAULTS, Range.MAGNITUDE),
  MAG_ROUND(For.FAULTS, Range.above(0, 1, "")),
  MAGS(For.ALL, Range.MAGNITUDE),
  MFD(For.ALL),
  B(For.ALL, Range.of(0, 3, "").usually(0.3, 1.7, ModelMessage.BETA)),
  MMIN(For.ALL, Range.MAGNITUDE),
  MMAX(For.ALL, Range.MAGNITUDE),
  MAG_STEP(For.ALL, Range.of(0.005, 5, "")),
  MAG_AT(For.ALL),
  MAG_SD(For.ALL, Range.above(0, 2, "")),
  THINNING(For.ZONES_AND_GRIDS),

  RATE(For.ALL, Range.of(0, 1e6, "a year")),
  RATES(For.ALL, Range.of(0, 1e6, "a year")),
  INTERVAL(For.FAULTS_AND_ZONES, Range.of(0.01, 1e10, "years")),
  ELAPSED(For.FAULTS_AND_ZONES, Range.of(0, 1e8, "years")),
  LAST(For.FAULTS_AND_ZONES, PlanReader.YEAR),
  ALPHA(For.FAULTS_AND_ZONES, Range.of(0.01, 2, "")),
  RENEWAL(For.FAULTS_AND_ZONES),
  PROB(For.FAULTS_AND_ZONES, Range.of(0, 1 - 1e-7, "")),
  PROB_YEARS(For.FAULTS_AND_ZONES, Range.above(0, 1e6, "years")),
  ONCE(For.FAULTS_AND_ZONES, Range.of(0, 1 - 1e-7, "")),
  ONCE_YEARS(For.FAULTS_AND_ZONES, Range.above(0, 1e6, "years")),
  SLIP_RATE(
      For.FAULTS, Range.of(0, 300, "mm a year").usually(0.0035, 300, ModelMessage.IN_M_A_YEAR)),
  ACTIVITY(For.FAULTS),
  SLIP_TABLE(For.FAULTS),
  SLIP_M(For.FAULTS, Range.above(0, 100, "m").usually(0.02, 30, ModelMessage.IN_CM)),
  BALANCE(For.FAULTS),
  MEASURED(For.FAULTS),

  RUPTURE(For.FAULTS),
  AREA(For.ALL),
  AREA_SD(For.FAULTS, Range.of(0, 1, "")),
  ASPECT(For.ALL, Range.of(0.1, 50, "")),
  FLOAT_KM(For.FAULTS, Range.of(0.005, 100, "km")),
  PLANES_AT(For.ZONES_AND_GRIDS, Range.MAGNITUDE),
  PLANE_SHAPE(For.ZONES_AND_GRIDS),
  PLANES_KM(For.ZONES_AND_GRIDS, Range.DEPTH_KM),
  STRIKE(For.ZONES_AND_GRIDS, Range.of(-360, 360, "degrees").inDegrees()),

  CATALOG(For.ZONES),
  EVENTS_KM(For.ZONES, Range.of(-10, 1000, "km")),
  PLATE_KM(For.ZONES, Range.of(-800, 800, "km")),
  SMOOTHED(For.ZONES, Range.SHARE),
  SMOOTH_KM(For.ZONES, Range.of(1, 300, "km"));

  /** Keys that shape the entry as a whole, and so cannot stand in its {@code defaults}. */
  public static final Set<SourceKey> STRUCTURAL =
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
          JOINS,
          SHAPES,
          PAIR,
          TOGETHER);

  /** Common column names that mean something else in most layers. */
  private static final Set<SourceKey> ONLY_BY_FIELD =
      EnumSet.of(GROUP, TYPE, MOTION, AREA, SURFACE, CATALOG, ASPERITIES, SHAPE);

  /** Keys whose default is a physical value, and not just "none" or "all". */
  private static final Set<SourceKey> PHYSICAL =
      EnumSet.of(
          RAKE,
          DIP,
          TRACE_AT,
          BELOW_KM,
          B,
          MMIN,
          MAG_STEP,
          ALPHA,
          SLIP_TABLE,
          BALANCE,
          RUPTURE,
          AREA,
          ASPECT,
          SMOOTH_KM);

  /** The kinds of source that take a key. */
  private enum For {
    ALL,
    FAULTS,
    ZONES,
    FAULTS_AND_ZONES,
    ZONES_AND_GRIDS
  }

  private final For kinds;
  private final String key = name().toLowerCase(Locale.ROOT);

  @SuppressWarnings("ImmutableEnumChecker") // A record of numbers and a string.
  private final Range range;

  SourceKey(For kinds) {
    this(kinds, Range.ANY);
  }

  SourceKey(For kinds, Range range) {
    this.kinds = kinds;
    this.range = range;
  }

  public String key() {
    return key;
  }

  public Range range() {
    return range;
  }

  /** Planes about a focus may be level; one that hangs from a trace may not. */
  public Range range(Source.Kind kind) {
    return this == DIP && kind != Source.Kind.FAULT
        ? new Range(0, true, range.most(), range.unit(), range.usual())
        : range;
  }

  boolean isFor(Source.Kind kind) {
    return switch (kinds) {
      case ALL -> true;
      case FAULTS -> kind == Source.Kind.FAULT;
      case ZONES -> kind == Source.Kind.ZONE;
      case FAULTS_AND_ZONES -> kind != Source.Kind.GRID;
      case ZONES_AND_GRIDS -> kind != Source.Kind.FAULT;
    };
  }

  boolean hasPhysicalDefault() {
    return PHYSICAL.contains(this);
  }

  /** Whether an attribute with the key's own name gives its value. */
  boolean isAttribute() {
    return !STRUCTURAL.contains(this) && !ONLY_BY_FIELD.contains(this);
  }

  /** The keys that a source of a kind takes from attributes of the same name. */
  public static List<String> attributes(Source.Kind kind) {
    return keys(key -> key.isAttribute() && key.isFor(kind));
  }

  public static List<String> keys(Predicate<SourceKey> test) {
    return Arrays.stream(values()).filter(test).map(SourceKey::key).toList();
  }
}
