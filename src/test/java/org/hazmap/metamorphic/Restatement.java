package org.hazmap.metamorphic;

import static org.hazmap.input.source.SourceKey.B;
import static org.hazmap.input.source.SourceKey.BOTTOM_KM;
import static org.hazmap.input.source.SourceKey.DEPTH_KM;
import static org.hazmap.input.source.SourceKey.DIP;
import static org.hazmap.input.source.SourceKey.DIP_DIR;
import static org.hazmap.input.source.SourceKey.ELAPSED;
import static org.hazmap.input.source.SourceKey.INTERVAL;
import static org.hazmap.input.source.SourceKey.KIND;
import static org.hazmap.input.source.SourceKey.MAG;
import static org.hazmap.input.source.SourceKey.MAG_STEP;
import static org.hazmap.input.source.SourceKey.MMAX;
import static org.hazmap.input.source.SourceKey.NAME;
import static org.hazmap.input.source.SourceKey.PARTS;
import static org.hazmap.input.source.SourceKey.PATTERNS;
import static org.hazmap.input.source.SourceKey.POLYGON;
import static org.hazmap.input.source.SourceKey.PROB;
import static org.hazmap.input.source.SourceKey.RATE;
import static org.hazmap.input.source.SourceKey.SHARE;
import static org.hazmap.input.source.SourceKey.SLIP_RATE;
import static org.hazmap.input.source.SourceKey.SMOOTHED;
import static org.hazmap.input.source.SourceKey.TOP_KM;
import static org.hazmap.input.source.SourceKey.TRACE;
import static org.hazmap.input.source.SourceKey.TRACE_AT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.geo.LonLat;
import org.hazmap.input.source.SourceKey;

/** Ways to say a model again that must not change its answer. */
enum Restatement {
  INLINE_TO_FILE(
      Restatement.DIGITS,
      m -> m.change(e -> e.has(TRACE) || e.has(POLYGON) || e.has(PATTERNS), Restatement::inFile)),
  /** A line that is moved sideways on a sphere keeps its length and strike only nearly. */
  TOP_EDGE_TO_SURFACE_TRACE(2e-3, m -> m.change(e -> true, Restatement::atSurface)),
  TRACES_REVERSED(
      Restatement.DIGITS,
      m ->
          m.mapValues(
              v -> v instanceof Entry.Trace trace ? new Entry.Trace(reversed(trace.places())) : v)),
  /** The halves have quadtrees of their own, each good to about 0.1%. */
  ZONES_CUT_IN_TWO(3e-3, m -> m.change(Restatement::canBeCut, Restatement::cut)),
  ONE_ENTRY_FOR_EACH_ROW(
      Restatement.DIGITS,
      m -> m.withSources(m.sources().stream().flatMap(Restatement::apart).toList())),
  REORDERED(
      Restatement.DIGITS,
      m ->
          m.withSources(reversed(m.sources()))
              .withSets(reversed(m.sets()))
              .change(e -> true, e -> e.withRows(reversed(e.rows())))),
  UNRELATED_COLUMN(
      Restatement.DIGITS, m -> INLINE_TO_FILE.of(m).change(e -> true, Restatement::remarked)),
  FAR_SOURCES(Restatement.DIGITS, Restatement::withFarSources),
  BRANCHES_SPLIT(Restatement.DIGITS, Restatement::split),
  VALUES_AS_CERTAIN_BRANCHES(Restatement.DIGITS, Restatement::certain),
  /** Bins act at their centres, so the error goes with the square of the step. */
  MAG_STEP_HALVED(
      0.02, m -> m.change(e -> e.has(MAG_STEP), e -> e.with(MAG_STEP, e.number(MAG_STEP) / 2)));

  /** What rounding allows. */
  static final double DIGITS = 2e-6;

  private final double tolerance;

  @SuppressWarnings("ImmutableEnumChecker") // A pure function.
  private final UnaryOperator<Model> saying;

  Restatement(double tolerance, UnaryOperator<Model> saying) {
    this.tolerance = tolerance;
    this.saying = saying;
  }

  double tolerance() {
    return tolerance;
  }

  Model of(Model model) {
    return saying.apply(model);
  }

  private static <T> List<T> reversed(List<T> list) {
    List<T> copy = new ArrayList<>(list);
    Collections.reverse(copy);
    return copy;
  }

  /** The shape, and every plain number, become a feature. The parts of patterns become features. */
  private static Entry inFile(Entry entry) {
    if (entry.has(PARTS)) {
      return entry.without(PARTS).withRows(parts(entry));
    }
    Entry row = Entry.of(NAME, entry.get(NAME));
    for (Enum<?> key : entry.keys().keySet()) {
      if (key == TRACE || key == POLYGON || key == DIP_DIR || entry.get(key) instanceof Number) {
        row = row.with(key, entry.get(key));
      }
    }
    return entry
        .without(row.without(NAME).keys().keySet().toArray(Enum<?>[]::new))
        .withRows(List.of(row));
  }

  private static List<Entry> parts(Entry entry) {
    return ((List<?>) entry.get(PARTS)).stream().map(Entry.class::cast).toList();
  }

  /** Moves a straight trace up dip, from above the top edge to where the plane meets the ground. */
  private static Entry atSurface(Entry entry) {
    if (entry.has(PARTS)) {
      return entry.with(PARTS, parts(entry).stream().map(Restatement::atSurface).toList());
    }
    if (!entry.is(TRACE_AT, "top") || ((Entry.Trace) entry.get(TRACE)).places().size() > 2) {
      return entry.withRows(entry.rows().stream().map(Restatement::atSurface).toList());
    }
    List<LonLat> ends = ((Entry.Trace) entry.get(TRACE)).places();
    double cosine = Math.cos(Math.toRadians((ends.get(0).lat() + ends.get(1).lat()) / 2));
    double strike =
        Math.atan2(
            (ends.get(1).lon() - ends.get(0).lon()) * cosine,
            ends.get(1).lat() - ends.get(0).lat());
    double toRightDeg =
        (entry.is(DIP_DIR, "E") ? -1 : 1)
            * entry.number(TOP_KM)
            / Math.tan(Math.toRadians(entry.number(DIP)))
            / ByHand.KM_PER_DEG;
    List<LonLat> moved =
        ends.stream()
            .map(
                end ->
                    new LonLat(
                        end.lon()
                            + toRightDeg * Math.cos(strike) / Math.cos(Math.toRadians(end.lat())),
                        end.lat() - toRightDeg * Math.sin(strike)))
            .toList();
    return entry.with(TRACE_AT, "surface", TRACE, new Entry.Trace(moved));
  }

  /** Counted events that are not smoothed stay in their own half, which is another model. */
  private static boolean canBeCut(Entry entry) {
    return entry.is(KIND, "zone") && (entry.has(RATE) || entry.is(SMOOTHED, 1.0));
  }

  /** Along a meridian, so that area goes with width. */
  private static Entry cut(Entry zone) {
    Entry.Box box = (Entry.Box) zone.get(POLYGON);
    double share = 0.37;
    double lon = box.west() + share * (box.east() - box.west());
    Entry west =
        Entry.of(
            NAME,
            zone.get(NAME) + " west",
            POLYGON,
            new Entry.Box(box.west(), box.south(), lon, box.north()));
    Entry east =
        Entry.of(
            NAME,
            zone.get(NAME) + " east",
            POLYGON,
            new Entry.Box(lon, box.south(), box.east(), box.north()));
    return zone.without(POLYGON, RATE)
        .withRows(
            zone.has(RATE)
                ? List.of(
                    west.with(RATE, share * zone.number(RATE)),
                    east.with(RATE, (1 - share) * zone.number(RATE)))
                : List.of(west, east));
  }

  /** Each row becomes an entry, and an inline zone two entries that share its rate. */
  private static Stream<Entry> apart(Entry entry) {
    if (entry.is(KIND, "zone") && entry.rows().isEmpty()) {
      return Stream.of(entry.with(SHARE, 0.3), entry.with(NAME, entry.get(NAME) + "2", SHARE, 0.7));
    }
    return entry.rows().isEmpty()
        ? Stream.of(entry)
        : IntStream.range(0, entry.rows().size())
            .mapToObj(
                i ->
                    entry
                        .with(NAME, entry.get(NAME) + "" + i)
                        .withRows(List.of(entry.rows().get(i))));
  }

  private static Entry remarked(Entry entry) {
    return entry.withRows(
        IntStream.range(0, entry.rows().size())
            .mapToObj(i -> entry.rows().get(i).with(Model.Key.REMARK, 7 + i))
            .toList());
  }

  /** A far twin of every zone and lone fault, with the same branches, catalogue and motion. */
  private static Model withFarSources(Model model) {
    Entry far = Entry.of(POLYGON, new Entry.Box(131, 33, 131.3, 33.3));
    Entry trace =
        Entry.of(TRACE, new Entry.Trace(List.of(new LonLat(131, 33), new LonLat(131, 33.3))));
    return model.plus(
        model.sources().stream()
            .filter(e -> e.is(KIND, "zone") || e.is(NAME, "Fault"))
            .map(e -> e.has(TRACE) ? e.and(trace).with(BOTTOM_KM, 15) : e.and(far))
            .map(e -> e.with(NAME, "Far " + e.get(NAME)))
            .toArray(Entry[]::new));
  }

  /** The first branch of every set gives half its weight to a twin, which comes last. */
  private static Model split(Model model) {
    return model
        .withSets(
            model.sets().stream()
                .map(
                    set ->
                        set.weighted(
                            List.of(
                                set.weights().get(0) / 2,
                                set.weights().get(1),
                                set.weights().get(0) / 2)))
                .toList())
        .mapValues(
            value -> {
              if (value instanceof Entry.By by) {
                return new Entry.By(
                    by.set(), List.of(by.values().get(0), by.values().get(1), by.values().get(0)));
              }
              return value instanceof Entry.When when && when.branches().contains(0)
                  ? new Entry.When(
                      when.set(), Stream.concat(when.branches().stream(), Stream.of(2)).toList())
                  : value;
            });
  }

  /** The certain branch is the second, so that nothing can get by with reading the first. */
  private static Model certain(Model model) {
    Model branched = model.plus(new Model.Choice("certain", List.of(0.0, 1.0), ""));
    for (SourceKey key :
        List.of(
            DIP, TOP_KM, MAG, MMAX, RATE, INTERVAL, ELAPSED, SLIP_RATE, PROB, SHARE, SMOOTHED,
            DEPTH_KM, B)) {
      branched =
          branched.change(
              e -> e.keys().get(key) instanceof Number,
              e -> e.with(key, new Entry.By("certain", List.of(0.95 * e.number(key), e.get(key)))));
    }
    return branched;
  }
}
