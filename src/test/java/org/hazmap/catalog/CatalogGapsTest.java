package org.hazmap.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.junit.jupiter.api.Test;

class CatalogGapsTest {
  private static List<String> warnings(List<Event> events, CompletePeriod period) {
    Diagnostics diagnostics = new Diagnostics();
    CatalogGaps.check(
        Completeness.of(List.of(period), events, "here"),
        List.of(new EventFile("file", "table", events, 0, false, Map.of())),
        Seismicity.of(events, Declustering.NONE),
        "here",
        diagnostics);
    return Message.texts(diagnostics.warnings());
  }

  @Test
  void aMissingYearAndATooLowMagnitudeAreWarnedOf() {
    List<Event> weekly =
        IntStream.range(0, 520).mapToObj(week -> Events.at(7 * week, 0, 5)).toList();
    CompletePeriod period = new CompletePeriod(2000, 2009, 5);
    assertEquals(List.of(), warnings(weekly, period));
    List<Event> gapped = weekly.stream().filter(event -> event.year() != 2004).toList();
    assertTrue(warnings(gapped, period).get(0).contains("no event from 2003-12-27 to 2005-01-01"));
    assertTrue(
        warnings(weekly, new CompletePeriod(2000, 2009, 4))
            .get(0)
            .contains("smallest event is M5"));
  }
}
