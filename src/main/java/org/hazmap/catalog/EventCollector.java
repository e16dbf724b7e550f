package org.hazmap.catalog;

import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.Wording;
import org.hazmap.geo.LonLat;
import org.hazmap.text.Cells;
import org.jspecify.annotations.Nullable;

/** Turns the rows of any format into events, and accounts for each row that gives none. */
final class EventCollector {
  private static final int MOST_ERRORS = 20;
  static final double DEEPEST_KM = 800;
  private static final double HIGHEST_KM = 10;
  private static final Pattern OTHER_EVENT =
      Pattern.compile(
          "explosion|blast|quarry|nuclear|eruption|tremor|collapse|slide|avalanche|burst|sonic|acoustic"
              + "|thunder|meteor|crash|ice.?quake|anthropogenic|other.?event|^(?:qb|ex|nt|ls|[ks][hmnrx])$"
              + "|発破|人工|噴火|低周波");

  private static final Pattern WITHDRAWN =
      Pattern.compile(
          "delet|reject|withdr[ae]w|retract|cancel|duplicate|not.?exist|non.?exist|false.?(?:alarm|detect|event)|fake|bogus|invalid|削除|取消|取り消");
  private static final Pattern DOUBTED = Pattern.compile("suspect|doubt|^se$");

  /**
   * A row's values, with NaN or null for what it lacks.
   *
   * @param magType folded, as listed; empty if it is not
   */
  record Row(
      @Nullable Stamp stamp, double lon, double lat, double depth, double mag, String magType) {}

  private final String name;
  private final Diagnostics diagnostics;
  private final List<Event> events = new ArrayList<>();
  private final IntStream.Builder lines = IntStream.builder();

  private final Map<Remark, List<Integer>> remarks = new EnumMap<>(Remark.class);
  private final Map<String, Integer> magTypes = new TreeMap<>();
  private final List<Message> errors = new ArrayList<>();
  private Optional<ZoneOffset> clock;
  private boolean clockAssumed;

  EventCollector(String name, Optional<ZoneOffset> clock, Diagnostics diagnostics) {
    this.name = name;
    this.clock = clock;
    this.diagnostics = diagnostics;
  }

  /**
   * Whether a row stands as an earthquake, by its folded type and status as QuakeML, ComCat and the
   * ISC spell them.
   */
  boolean admits(int line, String type, String status) {
    if (isWithdrawn(type) || isWithdrawn(status)) {
      remark(Remark.WITHDRAWN, line);
      return false;
    }
    if (!type.isEmpty() && OTHER_EVENT.matcher(type).find()) {
      remark(Remark.NOT_AN_EARTHQUAKE, line);
      return false;
    }
    if (DOUBTED.matcher(type).find() || DOUBTED.matcher(status).find()) {
      remark(Remark.SUSPECTED, line);
    }
    return true;
  }

  static boolean isWithdrawn(String status) {
    return !status.isEmpty() && WITHDRAWN.matcher(status).find();
  }

  String name() {
    return name;
  }

  /** Sets the time zone that the format or the header gives. A row's own comes before it. */
  void useClock(ZoneOffset zone) {
    clock = Optional.of(zone);
  }

  void remark(Remark remark, int line) {
    remarks.computeIfAbsent(remark, key -> new ArrayList<>()).add(line);
  }

  /** Reads one row. Its faults are gathered, up to a limit. */
  void read(int line, Supplier<Row> reader) {
    try {
      add(line, reader.get());
    } catch (BadRow bad) {
      error(line, bad.problem());
      if (bad.isOfWholeFile()) {
        throw new InputException(errors);
      }
    } catch (InputException located) {
      located.messages().forEach(this::error);
    }
  }

  private void error(int line, Message problem) {
    error(problem.at(name + ":" + line));
  }

  private void error(Message message) {
    errors.add(message);
    if (errors.size() == MOST_ERRORS) {
      errors.add(CatalogMessage.READING_STOPPED.of(MOST_ERRORS).at(name));
      throw new InputException(errors);
    }
  }

  private void add(int line, Row row) {
    Stamp stamp = row.stamp();
    // Catalogues write -9.9, 99.9 or -999 for a magnitude that was not found.
    if (Double.isNaN(row.mag()) || row.mag() <= -9 || row.mag() >= 99) {
      remark(Remark.NO_MAGNITUDE, line);
    } else if (Double.isNaN(row.lon()) || Double.isNaN(row.lat())) {
      remark(Remark.NO_POSITION, line);
    } else if (stamp == null) {
      remark(Remark.NO_DATE, line);
    } else {
      Event event = event(row, stamp);

      if (stamp.vague()) {
        remark(Remark.VAGUE_DATE, line);
      }
      if (!Cells.isUnknown(row.magType())) {
        magTypes.merge(magKind(row.magType()), 1, Integer::sum);
      }
      events.add(event);
      lines.add(line);
    }
  }

  private Event event(Row row, Stamp stamp) {
    if (row.mag() >= 10) {
      throw new BadRow(CatalogMessage.MAGNITUDE_TOO_LARGE.of(row.mag()));
    }
    if (Math.abs(row.lon()) > 180 || Math.abs(row.lat()) > 90) {
      boolean swapped = Math.abs(row.lon()) <= 90 && Math.abs(row.lat()) <= 180;
      throw new BadRow(
          (swapped ? CatalogMessage.EPICENTRE_SWAPPED : CatalogMessage.EPICENTRE_IMPOSSIBLE)
              .of(row.lon(), row.lat()));
    }
    ZoneOffset zone = stamp.clock();
    if (zone == null) {
      clockAssumed |= clock.isEmpty();
      zone = clock.orElse(Clocks.JST);
    }
    long epochMillis = stamp.localMillis() - zone.getTotalSeconds() * 1000L;
    return new Event(
        epochMillis,
        zone,
        new LonLat(row.lon(), row.lat()),
        row.depth(),
        row.mag(),
        stamp.spanMillis());
  }

  private static String magKind(String listed) {
    return Stream.of("Mj", "Mw", "mb", "Ms", "ML")
        .filter(kind -> listed.regionMatches(true, 0, kind, 0, 2))
        .findFirst()
        .orElse("other kinds");
  }

  /** The largest depth so far in the file's own unit, or 0. */
  double deepest() {
    return events.stream().mapToDouble(Event::depthKm).filter(depth -> depth > 0).max().orElse(0);
  }

  void warn(Message message) {
    diagnostics.warn(message.at(name));
  }

  /** Settles the depths, warns of odd rows, and throws the faults that were met. */
  EventFile finish(String format, double depthUnitsPerKm) {
    settleDepths(depthUnitsPerKm, dropRepeats(lines.build().toArray()));
    if (!errors.isEmpty()) {
      throw new InputException(errors);
    }
    List<Message> notes = new ArrayList<>();
    int leftOut = 0;
    for (Map.Entry<Remark, List<Integer>> remark : remarks.entrySet()) {
      List<Integer> at = remark.getValue();
      leftOut += remark.getKey().leavesOut() ? at.size() : 0;
      notes.add(
          remark
              .getKey()
              .code()
              .of(Wording.count(at.size(), "row"))
              .noting(
                  (at.size() == 1 ? CatalogMessage.LINE : CatalogMessage.LINES)
                      .of(Wording.firstFew(at.stream().map(String::valueOf), at.size()))));
    }
    if (events.isEmpty()) {
      notes.add(CatalogMessage.CATALOG_NEEDS_ROW.of());
      throw new InputException(
          name, CatalogMessage.NO_EARTHQUAKE.of(String.join("; ", Message.texts(notes))));
    }
    notes.forEach(this::warn);
    return new EventFile(name, format, List.copyOf(events), leftOut, clockAssumed, magTypes);
  }

  /** Takes and returns the line of each event. */
  private int[] dropRepeats(int[] lineOf) {
    long[] times = events.stream().mapToLong(Event::epochMillis).sorted().toArray();
    Set<Long> sharedTimes =
        IntStream.range(1, times.length)
            .filter(i -> times[i] == times[i - 1])
            .mapToObj(i -> times[i])
            .collect(Collectors.toSet());
    Set<Event> seen = new HashSet<>();
    int left = 0;
    for (int i = 0; i < lineOf.length; i++) {
      Event event = events.get(i);
      if (sharedTimes.contains(event.epochMillis()) && !seen.add(event)) {
        remark(Remark.REPEATED, lineOf[i]);
      } else {
        events.set(left, event);
        lineOf[left++] = lineOf[i];
      }
    }
    events.subList(left, events.size()).clear();
    return Arrays.copyOf(lineOf, left);
  }

  private void settleDepths(double unitsPerKm, int[] lineOf) {
    double[] listedKm =
        events.stream()
            .mapToDouble(event -> event.depthKm() / unitsPerKm)
            .map(km -> Math.abs(km) == 999 || Math.abs(km) == 9999 ? Double.NaN : km)
            .toArray();
    double sign = 1;
    if (isNegativeDownwards(listedKm)) {
      warn(CatalogMessage.DEPTHS_NEGATIVE.of());
      sign = -1;
    }
    for (int i = 0; i < listedKm.length; i++) {
      double km = sign * listedKm[i];
      if (Double.isNaN(km)) {
        remark(Remark.NO_DEPTH, lineOf[i]);
      } else if (km > DEEPEST_KM || km < -HIGHEST_KM) {
        error(lineOf[i], CatalogMessage.EVENT_DEPTH_IMPOSSIBLE.of(listedKm[i]));
      } else if (km < 0) {
        remark(Remark.ABOVE_SEA_LEVEL, lineOf[i]);
      }
      Event event = events.get(i);
      if (Double.compare(event.depthKm(), Math.max(0, km)) == 0) {
        continue;
      }
      events.set(
          i,
          new Event(
              event.epochMillis(),
              event.clock(),
              event.place(),
              Math.max(0, km),
              event.mag(),
              event.spanMillis()));
    }
  }

  /** Mostly negative depths could also be a volcano's, above sea level; those stay shallow. */
  private static boolean isNegativeDownwards(double[] depthsKm) {
    long negative = Arrays.stream(depthsKm).filter(km -> km < 0).count();
    long positive = Arrays.stream(depthsKm).filter(km -> km > 0).count();
    return negative > positive
        && (positive == 0 || Arrays.stream(depthsKm).anyMatch(km -> km < -HIGHEST_KM));
  }
}
