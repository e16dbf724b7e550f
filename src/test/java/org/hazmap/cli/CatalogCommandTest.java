package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CatalogCommandTest {
  @TempDir Path folder;
  private Path events;
  private Path zones;

  @BeforeEach
  void writeInputs() throws IOException {
    events =
        Files.writeString(
            folder.resolve("events.csv"),
            """
            time,lon,lat,depth,mag
            1990-01-01 12:00,139.5,35.5,4,6.2
            1990-01-02 12:00,139.5,35.5,10,5.5
            1995-01-01 12:00,139.2,35.2,8,5.0
            2003-01-01 12:00,139.7,35.7,12,5.1
            2004-01-01 12:00,140.0,35.5,60,5.3
            2009-01-01 12:00,145.0,40.0,,5.0
            """);
    zones =
        Files.writeString(
            folder.resolve("zones.geojson"),
            """
            {"type": "FeatureCollection", "features": [
             {"type": "Feature", "properties": {"name": "../西 <b>&%s"}, "geometry": {"type": "Polygon", "coordinates": [[[139,35],[140,35],[140,36],[139,36],[139,35]]]}},
             {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [[[140,35],[141,35],[141,36],[140,36],[140,35]]]}},
             {"type": "Feature", "properties": {}, "geometry": {"type": "Polygon", "coordinates": [[[130,35],[131,35],[131,36],[130,35]]]}}]}
            """);
  }

  private static List<String> column(Path file, String name) {
    return Csv.read(file).stream().map(row -> row.get(name)).toList();
  }

  @Test
  void writesEventsZonesAndPlots() throws Exception {
    Path out = folder.resolve("out");
    Cli run =
        Cli.run("catalog", events, "--decluster", "herp", "--zones", zones, "-o", out).succeeded();
    assertTrue(run.out().contains("6 events, 5 kept") && run.err().contains("no depth"), run.out());
    assertEquals(
        List.of(
            "time,lon,lat,depth_km,mag,kept",
            "1990-01-01T12:00:00+09:00,139.5,35.5,4,6.2,true",
            "1990-01-02T12:00:00+09:00,139.5,35.5,10,5.5,false"),
        Files.readAllLines(out.resolve("events.csv")).subList(0, 3));
    assertEquals(
        6,
        new ObjectMapper().readTree(out.resolve("events.geojson").toFile()).get("features").size());

    List<CSVRecord> rows = Csv.read(out.resolve("zones.csv"));
    assertEquals(List.of("4", "3", "1", "0"), column(out.resolve("zones.csv"), "counted"));
    assertEquals(Math.log10(1 + 0.1 / 0.4) / 0.1, Csv.number(rows.get(0), "b"), 1e-6);
    CSVRecord west = rows.get(1);
    assertEquals(3 / 20.0, Csv.number(west, "annual_rate"));
    assertEquals(6.2, Csv.number(west, "largest_mag"));
    assertEquals(8, Csv.number(west, "depth_p50_km"));
    for (CSVRecord row : rows) {
      var svg =
          DocumentBuilderFactory.newDefaultInstance()
              .newDocumentBuilder()
              .parse(out.resolve(row.get("plot")).toFile());
      assertEquals(row.get("zone"), svg.getElementsByTagName("text").item(0).getTextContent());
    }
  }

  @Test
  void periodsAndDepthsShapeTheDistributions() {
    Path out = folder.resolve("out");
    Cli.run(
            "catalog",
            events,
            "--complete",
            "1990-1999:6,2000-2009:5",
            "--events-km",
            "0,12",
            "-o",
            out)
        .succeeded();
    assertEquals(List.of("0.15", "0.05"), column(out.resolve("magnitudes.csv"), "annual_rate"));
    assertEquals(List.of("1", "1", "2"), column(out.resolve("depths.csv"), "events"));
  }

  @Test
  void badOptionsAreRefusedAndInputsAreNotOverwritten() {
    Cli.run("catalog", events, "-o", folder).refused("would be overwritten");
    Cli.run("catalog", events, "-o", zones).refused("cannot be written");
    Cli.run("catalog", events, "--decluster", "gardner").refused("gardner-knopoff");
    Cli.run("catalog", events, "--complete", "1990").refused("1926-2010:5.0");
    Cli.run("catalog", events, "--events-km", "25,0").refused("top and a bottom");
    Cli.run("catalog", events, "--zones", events).refused("no polygon");
    Cli.run("catalog", folder.resolve("none.csv")).refused("no such file");
  }

  /** Ten events a year, of which those under M5.5 are missing before 1990. */
  @Test
  void proposedPeriodsArePrintedToPasteAndPlotted(@TempDir Path place) throws IOException {
    Random random = new Random(1);
    StringBuilder rows = new StringBuilder("time,lon,lat,depth,mag\n");
    for (int i = 0; i < 600; i++) {
      double mag = Math.round(49.5 - 10 * Math.log10(1 - random.nextDouble())) / 10.0;
      if (i >= 300 || mag >= 5.5) {
        rows.append(
            String.format(
                Locale.ROOT,
                "%d-%02d-15T12:00:00,140,36,10,%.1f%n",
                1960 + i / 10,
                2 + i % 10,
                mag));
      }
    }
    Cli cli =
        Cli.run(
                "catalog",
                Files.writeString(place.resolve("in.csv"), rows),
                "-o",
                place.resolve("out"))
            .succeeded();
    assertTrue(cli.out().contains("--complete 1960-1989:5.5,1990-2019:5.0"), cli.out());
    assertTrue(cli.out().contains("- {from: 1990, to: 2019, mag: 5.0}"));
    assertTrue(cli.err().contains("the period 1960-2019"), cli.err());
    assertTrue(Files.readString(place.resolve("out/plots/stepp.svg")).contains("M5.0 from 1990"));
    assertTrue(Files.readString(place.resolve("out/plots/completeness.svg")).contains("proposed"));
  }
}
