package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.catalog.proposal.CompletenessProposal;
import org.hazmap.diagnostics.Diagnostics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CompletenessProposalTest {
  /** 40 events a year from M4.45 with a b of 1, of which some are recorded. */
  private static List<Event> catalogue(int seed, IntToDoubleFunction leastMagByYear) {
    Random random = new Random(seed);
    List<Event> events = new ArrayList<>();
    for (double days = -36_523;
        days < 3652;
        days -= 365.25 / 40 * Math.log(1 - random.nextDouble())) {
      Event event = Events.at(days, 0, Events.toTenth(Events.draw(random, 1, 4.45)));
      if (event.reaches(leastMagByYear.applyAsDouble(event.year())) || random.nextDouble() < 0.1) {
        events.add(event);
      }
    }
    return events;
  }

  private static List<String> warnings(List<Event> events, List<CompletePeriod> periods) {
    Diagnostics diagnostics = new Diagnostics();
    CatalogGaps.check(
        Completeness.of(periods, events, "here"),
        List.of(new EventFile("file", "table", events, 0, false, Map.of())),
        Seismicity.of(events, Declustering.NONE),
        "here",
        diagnostics);
    return diagnostics.warnings().stream().map(warning -> warning.code().name()).toList();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void theYearsInWhichANetworkImprovedAreFound(int seed) {
    List<Event> events = catalogue(seed, year -> year < 1930 ? 5.5 : year < 1975 ? 5 : 4.5);
    List<CompletePeriod> periods = CompletenessProposal.of(events).orElseThrow().periods();
    assertEquals(List.of(5.5, 5.0, 4.5), periods.stream().map(CompletePeriod::mag).toList());
    assertArrayEquals(
        new double[] {1900, 1930, 1975},
        periods.stream().mapToDouble(CompletePeriod::fromYear).toArray(),
        1);
    assertEquals(List.of(), warnings(events, periods));
    assertEquals(
        List.of("PERIOD_STARTS_INCOMPLETE"),
        warnings(events, List.of(new CompletePeriod(1950, 2009, 4.5))));
  }

  @Test
  void aCompleteCatalogueIsLeftWhole() {
    List<CompletePeriod> whole = List.of(new CompletePeriod(1900, 2009, 4.5));
    int cut = 0;
    for (int seed = 0; seed < 20; seed++) {
      List<Event> events = catalogue(seed, year -> 0);
      assertEquals(List.of(), warnings(events, whole));
      cut += CompletenessProposal.of(events).orElseThrow().periods().equals(whole) ? 0 : 1;
    }
    assertTrue(cut <= 2, cut + " of 20");
  }

  @Test
  void aClassThatWasNeverCompleteShowsInTheMagnitudes() {
    List<Event> events = catalogue(1, year -> 5);
    assertEquals(
        List.of(new CompletePeriod(1900, 2009, 5)),
        CompletenessProposal.of(events).orElseThrow().periods());
    assertEquals(
        List.of("PERIOD_LACKS_SMALL_EVENTS"),
        warnings(events, List.of(new CompletePeriod(1900, 2009, 4.5))));
  }

  @Test
  void aBurstOfAftershocksIsNoSignOfEarlierGaps() {
    List<Event> events = new ArrayList<>(catalogue(1, year -> 0));
    Random random = new Random(2);
    IntStream.range(0, 2000)
        .forEach(
            i ->
                events.add(
                    Events.at(400 + i / 20.0, 0, Events.toTenth(Events.draw(random, 1, 4.45)))));
    assertFalse(
        warnings(events, List.of(new CompletePeriod(1900, 2009, 4.5)))
            .contains("PERIOD_STARTS_INCOMPLETE"));
  }
}
