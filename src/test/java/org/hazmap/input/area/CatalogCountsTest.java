package org.hazmap.input.area;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What a zone counts, and the rate and b that it makes of it, near the limits of the statistics.
 */
class CatalogCountsTest {
  private static final String HEADER = "time,lon,lat,depth,mag\n";
  private static final String BOX =
      "polygon: [[139.5, 37.5], [140.5, 37.5], [140.5, 38.5], [139.5, 38.5]], ";
  private static final String FROM_5 = "{from: 1921, to: 2020, mag: 5}";

  @TempDir private Path folder;

  /** Rows at even intervals from 1921 to 2020, with what follows the date. */
  private static String rows(int count, IntFunction<String> rest) {
    return IntStream.range(0, count)
        .mapToObj(
            i -> LocalDate.of(1921, 1, 2).plusDays(36_500L * i / count) + rest.apply(i) + "\n")
        .collect(Collectors.joining());
  }

  private static String forty(String time, String place) {
    return rows(40, i -> time + "," + place + "," + (50 + i % 13) / 10.0);
  }

  /** Evenly spaced quantiles of a law with b = 0.9, shuffled over the years. */
  private static double quantile(int i, int count, double from, double to) {
    double share = (i * 617L % count + 0.5) / count;
    return from - Math.log10(1 - share * (1 - Math.pow(10, -0.9 * (to - from)))) / 0.9;
  }

  private static String listed(double mag, double step) {
    return String.format(Locale.ROOT, "T03:04:05,140,38,10,%.4f", Math.round(mag / step) * step);
  }

  private Outputs sources(String complete, String entries, String... files) {
    Models models = new Models(folder);
    List<String> names = new ArrayList<>();
    for (String file : files) {
      names.add("e" + names.size() + ".csv");
      models.with(
          names.get(names.size() - 1),
          file.startsWith("time") || file.startsWith("<") ? file : HEADER + file);
    }
    return models.sources(
        """
        format: 1
        sites: [{name: A, lon: 140, lat: 38}]
        ground: {vs30: 760}
        hazard: {measures: [PGA]}
        ground_motion: {crustal: {model: zhao2006}, slab: {model: zhao2006}}
        catalogs:
          c: {files: %s, mag_type: Mw, time_zone: JST, decluster: none, complete: [%s]}
        sources: [%s]
        %s
        """
            .formatted(
                names,
                complete,
                entries,
                entries.contains("by: top") ? "logic_tree: {top: {low: 0.5, high: 0.5}}" : ""));
  }

  private static String zone(String name, String keys) {
    return "{name: %s, kind: zone, type: crustal, mag_type: Mw, catalog: c, depth_km: 10, %s}"
        .formatted(name, keys);
  }

  private Outputs zoneOf(String complete, String keys, String... files) {
    return sources(complete, zone("Z", BOX + keys), files);
  }

  private double rateOf(String... files) {
    return rate(zoneOf(FROM_5, "mmax: 7.5", files));
  }

  private static double rate(Outputs out) {
    return out.ofSource("Z", "annual_rate");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.2, 0.25, 0.5, 1})
  void neitherTheStepNorCompletenessOffItMovesBOrTheRate(double step) {
    String events = rows(1000, i -> listed(quantile(i, 1000, 5 - step / 2, 9), step));
    for (double mag : new double[] {5, 5 - step / 2, 5 - 0.9 * step}) {
      Outputs out = zoneOf("{from: 1921, to: 2020, mag: " + mag + "}", "b: fit, mmax: 9", events);
      assertEquals(0.9, out.ofSource("Z", "b"), 0.005);
      assertEquals(10, rate(out), 1e-5);
      assertEquals(step > 0.1, out.cli().err().contains("coarse steps"));
      assertFalse(out.cli().err().contains("smallest event"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {FROM_5, "{from: 1921, to: 1970, mag: 5}, {from: 1971, to: 2020, mag: 5}"})
  void yearsListedMoreCoarselyAreCountedOnTheFootingOfTheRest(String complete) {
    String events =
        rows(4000, i -> listed(quantile(i % 2000, 2000, 4.5, 9), i <= 2000 ? 0.5 : 0.1));
    Outputs out = zoneOf(complete, "b: fit, mmax: 9", events);
    assertEquals(0.9, out.ofSource("Z", "b"), 0.01);
    assertEquals(40 * Math.pow(10, -0.9 * 0.45), rate(out), 0.1);
  }

  @Test
  void theZonesOwnLawGivesBackWhatWasCounted() {
    String events = rows(20, i -> listed(6 + i / 50.0, 0.01));
    String complete = "{from: 1921, to: 2020, mag: 6}";
    double top = Math.pow(10, -0.9 * 1.5);
    assertEquals(
        0.2 * (1 - top) / (Math.pow(10, -0.9) - top),
        rate(zoneOf(complete, "mmax: 6.5", events)),
        1e-5);
    // Flat from M7 to M7.5, at the density of M6.
    double flat = 0.5 * 0.9 * Math.log(10) * Math.pow(10, -0.9) - Math.pow(10, -1.8);
    assertEquals(
        0.2 * (1 + flat) / (Math.pow(10, -0.9) + flat),
        rate(zoneOf(complete, "mfd: youngs, mmax: 7.5", events)),
        1e-5);
    Outputs beyond = zoneOf(complete, "mmax: 6", events).warned("only from mmax or above");
    assertEquals(0.2 * Math.pow(10, 0.9), rate(beyond), 1e-5);
  }

  @Test
  void eachBranchOfMmaxHasItsOwnRate() {
    String events = rows(20, i -> listed(6 + i / 50.0, 0.01));
    String complete = "{from: 1921, to: 2020, mag: 6}";
    double[] alone = {
      rate(zoneOf(complete, "mmax: 6.5", events)), rate(zoneOf(complete, "mmax: 7.5", events))
    };
    Outputs out = zoneOf(complete, "mmax: {by: top, low: 6.5, high: 7.5}", events);
    assertArrayEquals(alone, out.column("sources.csv", "annual_rate"), 1e-5);
  }

  @Test
  void eventsAboveMmaxAreWarnedOf() {
    String events = forty("T03:04:05", "140,38,10");
    zoneOf(FROM_5, "mmax: 6.1", events).warned("above mmax");
    assertFalse(zoneOf(FROM_5, "mmax: 6.2", events).cli().err().contains("mmax"));
  }

  @ParameterizedTest
  @CsvSource({"6, mmax: 6", "8, mmax: 6", "8, 'mfd: youngs, mmax: 6.5'"})
  void aLowMmaxDoesNotBiasB(double trueTop, String keys) {
    String events = rows(1000, i -> listed(quantile(i, 1000, 4.95, trueTop), 0.1));
    assertEquals(0.9, zoneOf(FROM_5, "b: fit, " + keys, events).ofSource("Z", "b"), 0.005);
  }

  @Test
  void theCommandAgreesWithARun() {
    String events = rows(300, i -> listed(quantile(i, 300, 5.45, 6.5), 0.1));
    String complete = "{from: 1921, to: 2020, mag: 5.45}";
    double b = zoneOf(complete, "b: fit, mmax: 6.5", events).ofSource("Z", "b");
    double rate = rate(zoneOf(complete, "mmax: 6.5", events));
    Path out = folder.resolve("catalog");
    Outputs command =
        new Outputs(
            out,
            Cli.run(
                    "catalog",
                    folder.resolve("e0.csv"),
                    "--complete",
                    "1921-2020:5.45",
                    "--mmax",
                    "6.5",
                    "-o",
                    out)
                .succeeded());
    assertEquals(b, command.number("zones.csv", "b"), 1e-5);
    assertEquals(rate, command.number("zones.csv", "annual_rate"), 1e-5);
  }

  @ParameterizedTest
  @CsvSource({
    "T14:14:07,''",
    "T14:14:07,T00:00:00",
    "T14:15:01,T14:14",
    "'',''",
    "T23:14:07+09:00,''"
  })
  void twoFilesAreMergedHoweverFinelyTheyGiveTimes(String one, String other) {
    String first = forty(one, "140,38,10");
    String second = forty(other, "140.03,38.02,12");
    assertEquals(0.4, rateOf(first, second), 1e-6);
    assertEquals(0.4, rateOf(second, first), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "'','',140",
    "T14:14:07,T14:14:09,140.03",
    "T14:14:07,T14:14:15,140.4",
    "T14:14,T14:14,139.9",
    "T14:14:47,T14:14,139.9"
  })
  void oneFileMayListAnEarthquakeTwice(String one, String other, double lon) {
    assertEquals(0.4, rateOf(forty(one, "140,38,10") + forty(other, lon + ",38,10")), 1e-6);
  }

  @Test
  void doubletsAndAftershocksStay() {
    String events = forty("T14:14:07", "140,38,10");
    assertEquals(0.41, rateOf(events + "1921-01-02T14:14:15,140.1,38,10,5.1\n"), 1e-6);
    assertEquals(0.4, rateOf(events + "1921-01-02T14:14:08,140.01,38,10,5.1\n"), 1e-6);
    assertEquals(0.8, rateOf(events + forty("T14:34:07", "140,38,10")), 1e-6);
    assertEquals(
        0.8, rateOf(events + forty("T14:34:07", "140,38,10"), forty("", "140,38,10")), 1e-6);
    Outputs dated = zoneOf(FROM_5, "mmax: 7.5", forty("", "140,38,10") + forty("", "140.1,38,10"));
    assertEquals(0.8, rate(dated.warned("may be duplicates")), 1e-6);
  }

  @ParameterizedTest
  @CsvSource({
    "status,deleted",
    "evaluationStatus,Rejected",
    "EventType,not existing",
    "type,not_existing"
  })
  void withdrawnRowsAreLeftOut(String column, String word) {
    String events =
        HEADER.strip()
            + ","
            + column
            + "\n"
            + rows(10, i -> "T03:04:05,140,38,10,5," + (i < 3 ? word : ""));
    assertEquals(
        0.07,
        rate(zoneOf(FROM_5, "mmax: 7.5", events).warned("3 rows left out with a status")),
        1e-6);
  }

  @Test
  void quakeMlsRejectedSolutionsAreNotUsed() {
    String rejected = "<evaluationStatus>rejected</evaluationStatus>";
    String origin =
        "<origin><time><value>%d-01-02T03:04:05Z</value></time><longitude><value>140</value></longitude><latitude><value>38</value></latitude>%s</origin>";
    String mag = "<magnitude><mag><value>%d</value></mag>%s</magnitude>";
    String events =
        String.join(
            "</event><event>",
            origin.formatted(1950, rejected) + mag.formatted(5, ""),
            origin.formatted(1960, "") + mag.formatted(5, rejected),
            origin.formatted(1970, rejected)
                + origin.formatted(1971, "")
                + mag.formatted(4, rejected)
                + mag.formatted(5, ""));
    assertEquals(0.01, rateOf("<quakeml><event>" + events + "</event></quakeml>"), 1e-7);
  }

  @ParameterizedTest
  @CsvSource({
    "slab,60;120,1,1,139.5,0.1,2",
    "crustal,60;120,1,1,139.5,0.1,2",
    "crustal,0;120,1,1,139.5,0.1,2.1",
    "crustal,0;25,1,1,139.9,0.1,0.1",
    "crustal,0;25,0.5,1,140.5,0.1,0",
    "crustal,0;25,1,0,140.5,0.1,0",
    "slab,0;25,1,1,140.5,0.1,0"
  })
  void smoothingKeepsApartZonesThatAreStackedOrCountOtherEvents(
      String type,
      String km,
      double share,
      double smoothed,
      double west,
      double first,
      double second) {
    String box = "\"POLYGON ((%1$s 37.5, %2$s 37.5, %2$s 38.5, %1$s 38.5, %1$s 37.5))\"\n";
    new Models(folder)
        .with(
            "z.csv",
            "name,setting,events_km,share,smoothed,wkt\nZ,crustal,0;25,1,1,"
                + box.formatted(139.5, 140.5)
                + "Y,%s,%s,%s,%s,".formatted(type, km, share, smoothed)
                + box.formatted(west, west + 1));
    Outputs out =
        sources(
            FROM_5,
            zone("Layer", "file: z.csv, mmax: 7.5").replace("crustal", "$setting"),
            rows(210, i -> "T03:04:05,140.45,38," + (i % 21 == 0 ? 10 : 90) + ",5"));
    assertEquals(first, rate(out), 1e-6);
    assertEquals(second, out.ofSource("Y", "annual_rate"), 1e-6);
  }

  @Test
  void anEdgeBetweenEntriesAndDeepEventsInTheCrustAreWarnedOf() {
    String keys = "mmax: 7.5, smoothed: 1";
    sources(
            FROM_5,
            zone("Z", BOX + keys) + ", " + zone("Y", BOX.replace("139.5", "141.5") + keys),
            forty("T03:04:05", "140,38,300"))
        .warned("smoothed across their edge")
        .warned("over 60 km deep");
  }
}
