package org.hazmap.input.catalog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hazmap.Reference;
import org.hazmap.catalog.Catalog;
import org.hazmap.catalog.Event;
import org.hazmap.catalog.Outlines;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogReaderTest {
  private static final String EVENTS =
      """
      time,lon,lat,depth,mag
      1920-06-01T00:00+09:00,138,36,10,5.5
      1995-01-17T05:46+09:00,135.03,34.6,16,7.3
      1995-01-17T07:38+09:00,135.1,34.7,12,5.4
      1998-05-01T12:00+09:00,135.03,34.6,10,5.1
      2000-10-06T13:30+09:00,133.35,35.27,9,7.3
      2003-01-01T01:00+09:00,135.03,34.6,380,7.0
      2010-12-31T23:59+09:00,140,36,10,5.0
      2011-01-01T00:01+09:00,141,37,10,6.0
      """;
  private static final String PLAIN = "files: [events.csv], mag_type: Mj, decluster: herp, ";
  private static final String COMPLETE =
      "complete: [{from: 1920, to: 1925, mag: 6}, {from: 1926, to: 2010, mag: 5}]";

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();
  private ModelFiles inputs;

  @BeforeEach
  void writeEvents() throws IOException {
    Files.writeString(folder.resolve("events.csv"), EVENTS);
    inputs = new ModelFiles(folder, path -> path, diagnostics);
  }

  private Catalog read(String keys) {
    Node entry = YamlFile.parse("{" + keys + "}", "model.yaml");
    Catalog catalog = CatalogReader.read("jma", Value.of("jma", entry, BranchWalk.none(inputs)));
    diagnostics.failOnErrors();
    return catalog;
  }

  private static List<Integer> years(List<Event> events) {
    return events.stream().map(Event::year).toList();
  }

  private void assertWarned(String phrase) {
    assertTrue(
        diagnostics.warnings().stream().anyMatch(warning -> warning.toString().contains(phrase)),
        diagnostics.warnings()::toString);
  }

  @Test
  void countsByTheFilesOwnYearsAndEachPeriodsMagnitude() {
    Catalog catalog = read(PLAIN + COMPLETE);
    assertEquals(
        List.of(1995, 1998, 2000, 2003, 2010),
        years(catalog.kept().stream().filter(catalog::counts).toList()));
    assertEquals(85 + 6 * 0.1, catalog.exposureYears(1, 5), 1e-12);
    assertEquals(List.of(), diagnostics.warnings());
  }

  @Test
  void entriesShareTheirReadingAndDeclustering() {
    Catalog first = read(PLAIN + COMPLETE);
    assertSame(first, read(PLAIN + COMPLETE));
    assertSame(first.kept(), read(PLAIN + "complete: {from: 1990, to: 2000, mag: 5}").kept());
  }

  @Test
  void aListedShockGoesAndItsAftershocksStayGone() throws IOException {
    Files.writeString(
        folder.resolve("list.csv"),
        "time,lon,lat,mag\n"
            + "1995-01-16T20:46:52Z,135,34.6,6.9\n"
            + "1891-10-28T06:38+09:00,136.6,35.6,8.0\n");
    Catalog catalog = read(PLAIN + COMPLETE + ", exclude: [{events: list.csv}]");
    assertEquals(List.of(1920, 1998, 2000, 2003, 2010, 2011), years(catalog.kept()));
    assertWarned("lacks 1 of the events to exclude (M8 of 1891-10-28");
  }

  @Test
  void largeShallowEventsNearAFaultGo() throws IOException {
    Files.writeString(
        folder.resolve("faults.geojson"),
        """
        {"type": "FeatureCollection", "features": [
         {"type": "Feature", "properties": {"major": 1}, "geometry": {"type": "LineString", "coordinates": [[134.9, 34.5], [135.3, 34.8]]}},
         {"type": "Feature", "properties": {"major": 0}, "geometry": {"type": "LineString", "coordinates": [[133.3, 35.3], [133.4, 35.2]]}}]}
        """);
    Catalog catalog =
        read(
            PLAIN
                + COMPLETE
                + ", exclude: {near: faults.geojson, where: major = 1, within_km: 5, mag: 6.8,"
                + " events_km: [0, 25]}");
    assertEquals(List.of(1920, 1998, 2000, 2003, 2010, 2011), years(catalog.kept()));
    assertWarned("excludes 1 event: M7.3 of 1995-01-17");
  }

  @Test
  void aPeriodBeyondTheFilesIsWarnedOf() {
    read(PLAIN + "complete: [{from: 1885, to: 2012, mag: 6}]");
    assertWarned("reaches 36 years beyond those that the files cover (1920-2011)");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "complete: [{from: 1920, to: 1926, mag: 6}, {from: 1926, to: 2010, mag: 5}] | 1920-1926 and"
            + " 1926-2010 overlap",
        "complete: [{from: 2010, to: 1926, mag: 5}] | ends before it starts",
        "complete: [] | empty list",
        "time_zone: Mars | give JST, UTC",
        "time_zone: UTC | needs 'complete'",
        COMPLETE + ", exclude: {mag: 7} | needs `events`",
        COMPLETE + ", exclude: {events: events.csv, mag: 7} | takes no other key",
        COMPLETE + ", exclude: {near: events.csv, mag: 7} | needs 'within_km'"
      })
  void faultsAreNamed(String keys, String phrase) {
    String message = assertThrows(InputException.class, () -> read(PLAIN + keys)).getMessage();
    assertTrue(
        message.toString().contains("model.yaml:1") && message.toString().contains(phrase),
        message);
  }

  @Test
  void theCrustalBackgroundOfJapanAgreesWithAnIndependentCount() {
    Path events = Reference.path("data/catalogue/jma_felt_1919-2024_M4.csv").toAbsolutePath();
    Catalog catalog =
        read(
            "files: '"
                + events
                + "', mag_type: Mj, decluster: herp, complete: [{from: 1926, to: 2010, mag: 5.0}]");
    long count =
        Layers.read(Reference.path("data/herp/zones.shp"), LayerOptions.NONE, diagnostics)
            .where("family = 'crust'", "test")
            .features()
            .stream()
            .flatMap(zone -> catalog.keptIn(Outlines.zone(zone)).stream())
            .filter(event -> catalog.counts(event) && event.depthKm() <= 25)
            .count();
    assertEquals(8.16, count / catalog.exposureYears(0.9, 5), 0.005);
  }
}
