package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.junit.jupiter.api.Test;

class MergeTest {
  private static final double SECOND = 1.0 / 86_400;

  private final Diagnostics diagnostics = new Diagnostics();

  private static EventFile file(List<Event> events) {
    return new EventFile("file", "table", events, 0, false, Map.of());
  }

  private List<Event> merge(List<Event> first, List<Event> second) {
    return Merge.of(List.of(file(first), file(second)), diagnostics);
  }

  private static List<Event> daily(int count, double hoursLate) {
    return IntStream.range(0, count)
        .mapToObj(day -> Events.at(day + hoursLate / 24, day, 5))
        .toList();
  }

  @Test
  void theFirstFileWinsAndEachEventPairsOnce() {
    List<Event> first = List.of(Events.at(0, 0, 7.3), Events.at(1, 0, 5));
    Event aftershock = Events.at(30 * SECOND, 5, 6);
    Event elsewhere = Events.at(1, 300, 5);
    List<Event> second =
        List.of(
            aftershock,
            Events.at(2 * SECOND, 40, 6.9),
            elsewhere,
            Events.at(1 - 300 * SECOND, 1, 5));
    assertEquals(List.of(first.get(0), aftershock, first.get(1), elsewhere), merge(first, second));
    assertTrue(diagnostics.warnings().get(0).toString().contains("2 of its 4 events left out"));
  }

  @Test
  void manyEventsAnHourApartAreSummerTimeButAFewAreNot() {
    assertEquals(daily(12, 0), merge(daily(12, 0), daily(12, 1)));
    assertEquals(4, merge(daily(2, 0), daily(2, 1)).size());
  }

  @Test
  void clocksNineHoursApartAreRefused() {
    String message =
        assertThrows(InputException.class, () -> merge(daily(5, 0), daily(5, 9))).getMessage();
    assertTrue(message.contains("JST and UTC are mixed up"), message);
  }

  @Test
  void unrelatedDenseFilesAreNotTakenForMixedClocks() {
    Random random = new Random(7);
    Supplier<Event> event = () -> Events.at(random.nextDouble(100), random.nextDouble(500), 3);
    List<Event> merged =
        merge(
            Stream.generate(event).limit(500).toList(), Stream.generate(event).limit(500).toList());
    assertEquals(1000, merged.size(), 10);
  }
}
