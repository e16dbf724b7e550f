package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DeclusteringTest {
  private static List<Event> kept(Declustering method, Event... events) {
    return Seismicity.of(List.of(events), method).kept();
  }

  @Test
  void herpRemovesNinetyDaysInsideItsCircle() {
    // M7.2 gives 10,000 km², a radius of 56.42 km.
    Event before = Events.at(-1, 0, 5);
    Event main = Events.at(0, 0, 7.2);
    Event outside = Events.at(1, 56.5, 5);
    Event late = Events.at(90.01, 0, 5);
    assertEquals(
        List.of(before, main, outside, late),
        kept(
            Declustering.HERP,
            late,
            Events.at(90, 0, 5),
            Events.at(2, 56.3, 5),
            outside,
            main,
            before));
  }

  @Test
  void herpKeepsLargerShocksAndOpensNoWindowFromRemovedOrSmallOnes() {
    Event first = Events.at(0, 0, 6.0);
    Event larger = Events.at(1, 1, 6.5);
    Event afterRemoved = Events.at(120, 0, 5.9);
    Event afterSmall = Events.at(121, 0, 5);
    assertEquals(
        List.of(first, larger, afterRemoved, afterSmall),
        kept(Declustering.HERP, first, larger, Events.at(80, 0, 6.5), afterRemoved, afterSmall));
  }

  /** Rows of Gardner and Knopoff's table, which the formulas were fitted to. */
  @ParameterizedTest
  @CsvSource({"4.0, 30, 42", "5.0, 40, 155", "6.0, 54, 510", "7.0, 70, 915", "8.0, 94, 985"})
  void gardnerKnopoffWindowsFollowTheirTable(double mag, double km, double days) {
    Declustering.Window window = Declustering.GARDNER_KNOPOFF.window(mag);
    assertEquals(km, window.radiusKm(), 0.02 * km);
    assertEquals(days, window.daysAfter(), 0.08 * days);
  }

  @Test
  void gardnerKnopoffRemovesForeshocksToo() {
    Event main = Events.at(0, 0, 5);
    assertEquals(
        List.of(main),
        kept(Declustering.GARDNER_KNOPOFF, Events.at(-100, 30, 4), main, Events.at(100, 30, 4)));
  }

  @ParameterizedTest
  @CsvSource({"138, 35", "178.5, -20", "10, 87"})
  void theIndexAgreesWithComparingEveryPair(double west, double south) {
    Random random = new Random(1);
    List<Event> events = new ArrayList<>();
    for (int i = 0; i < 1200; i++) {
      double lon = Math.IEEEremainder(west + 3 * random.nextDouble(), 360);
      LonLat place = new LonLat(lon, south + 3 * random.nextDouble());
      events.add(Events.at(i * 2.0, place, Events.toTenth(Events.draw(random, 0.9, 4.5))));
    }
    assertEquals(events, Seismicity.of(events, Declustering.NONE).kept());
    List<Event> herp = plainHerp(events);
    assertTrue(herp.size() < events.size());
    assertEquals(herp, Seismicity.of(events, Declustering.HERP).kept());
    assertEquals(
        plainGardnerKnopoff(events), Seismicity.of(events, Declustering.GARDNER_KNOPOFF).kept());
  }

  private static List<Event> plainHerp(List<Event> inTime) {
    List<Event> kept = new ArrayList<>();
    for (Event event : inTime) {
      if (kept.stream()
          .noneMatch(shock -> shock.mag() >= 6 && covers(Declustering.HERP, shock, event))) {
        kept.add(event);
      }
    }
    return kept;
  }

  private static List<Event> plainGardnerKnopoff(List<Event> inTime) {
    List<Event> kept = new ArrayList<>();
    for (Event event :
        inTime.stream().sorted(Comparator.comparingDouble(each -> -each.mag())).toList()) {
      if (kept.stream().noneMatch(shock -> covers(Declustering.GARDNER_KNOPOFF, shock, event))) {
        kept.add(event);
      }
    }
    return inTime.stream().filter(Set.copyOf(kept)::contains).toList();
  }

  private static boolean covers(Declustering method, Event shock, Event event) {
    Declustering.Window window = method.window(shock.mag());
    return event.mag() <= shock.mag()
        && Math.abs(event.epochMillis() - shock.epochMillis())
            <= window.daysAfter() * Event.DAY_MILLIS
        && Sphere.distanceKm(shock.place(), event.place()) <= window.radiusKm();
  }
}
