package org.hazmap.input.area;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogDepthsTest {
  private static final String MODEL =
      """
      format: 1
      sites: [{name: S, lon: 140.1, lat: 36.1}]
      ground: {vs30: 500}
      hazard: {measures: [PGA], levels: [50, 200, 600]}
      ground_motion: {crustal: {model: kanno2006}}
      catalogs: {c: {files: [events.csv], mag_type: Mw, decluster: none, complete: [{from: 1950, to: 1999, mag: 5}]}}
      sources:
        - {name: Z, kind: zone, type: crustal, mag_type: Mw, mmax: 7, events_km: [0, 50],
           polygon: [[140, 36], [140.3, 36], [140.3, 36.3], [140, 36.3]], %s}
      """;

  @TempDir Path folder;

  /**
   * Events a year apart, and three that the zone does not count: too deep, too small and outside.
   */
  private Models events(double... depthsKm) {
    return new Models(folder)
        .with(
            "events.csv",
            IntStream.range(0, depthsKm.length)
                .mapToObj(i -> (1950 + i) + "-06-01T12:00:00,140.1,36.1," + depthsKm[i] + ",5.2\n")
                .collect(
                    Collectors.joining(
                        "",
                        "time,lon,lat,depth,mag\n",
                        "1999-01-01T01:00:00,140.1,36.1,90,5.5\n"
                            + "1999-02-01T01:00:00,140.1,36.1,1,4\n"
                            + "1999-03-01T01:00:00,141,36.1,1,5.5\n")));
  }

  private static void assertSameHazard(Models models, String keys, String byHand) {
    double[] expected = models.run(MODEL.formatted("catalog: c, " + byHand), true).curve("S");
    for (boolean exact : new boolean[] {true, false}) {
      double[] found = models.run(MODEL.formatted("catalog: c, " + keys), exact).curve("S");
      for (int i = 0; i < expected.length; i++) {
        assertEquals(expected[i], found[i], 0.005 * expected[i], keys);
      }
    }
  }

  @Test
  void fitIsTheNormalDistributionOfTheCountedEvents() {
    Models models = events(9, 12, 15);
    Outputs out =
        models.sources(MODEL.formatted("catalog: c, depth_km: fit")).warned("fewer than 10 events");
    assertEquals(12, out.ofSource("Z", "depth_km"));
    assertEquals(3, out.ofSource("Z", "depth_sd"));
    assertSameHazard(models, "depth_km: fit", "depth_km: 12, depth_sd: 3");
    assertSameHazard(models, "depth_km: fit, depth_sd: 0", "depth_km: 12");
  }

  /** This model's median jumps at 30 km, so no bin may hold both sides. */
  @Test
  void eventsAreTheirOwnHistogram() {
    Models models = events(3, 3.5, 29.5, 30.5);
    assertEquals(
        "3.25=0.5;29.5=0.25;30.5=0.25",
        models
            .sources(MODEL.formatted("catalog: c, depth_km: events"))
            .rows("sources.csv")
            .get(0)
            .get("depths"));
    assertSameHazard(models, "depth_km: events", "depth_km: [3, 3.5, 29.5, 30.5]");
  }

  @Test
  void depthsThatAnAgencyFixedAreNoticed() {
    String model = MODEL.formatted("catalog: c, depth_km: fit");
    double[] spread = IntStream.range(0, 30).mapToDouble(i -> 4 + i % 15).toArray();
    assertFalse(events(spread).sources(model).cli().err().contains("fixed"));
    events(
            DoubleStream.concat(Arrays.stream(spread), DoubleStream.generate(() -> 33).limit(12))
                .toArray())
        .sources(model)
        .warned("12 of the 42 events are at exactly 33 km", "a mean of 11.0 km");
  }

  @Test
  void itNeedsACatalogueWithEvents() {
    events(9)
        .attempt("sources", MODEL.formatted("catalog: c, depth_km: fit"))
        .refused("1 counted event with a depth");
    events(9)
        .attempt("sources", MODEL.formatted("rate: 1, depth_km: events"))
        .refused("depth_km is 'events', which needs a 'catalog'");
  }
}
