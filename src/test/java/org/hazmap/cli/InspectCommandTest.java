package org.hazmap.cli;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.hazmap.geo.Grid;
import org.hazmap.io.Xlsx;
import org.hazmap.io.raster.GeoTiffWriter;
import org.hazmap.records.Waves;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InspectCommandTest {
  private static final Path CASES = Path.of("src/test/resources/org/hazmap/input/awkward");

  @TempDir Path folder;

  private static void assertShows(String out, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(
          out.replaceAll(" +", " ").contains(phrase), () -> "no '" + phrase + "' in:\n" + out);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          near-miss-cut-dbase-name/faults.shp | format: shapefile;encoding: UTF-8;2 lines;lon 140.35 to 140.7, lat 42.85 to 43.15;Dip (degre dip in degrees;kind: fault
          xlsx-sites/sites.xlsx | Excel workbook;sheet: ;3 points;as a title;sites: src
          degrees-and-minutes-sites/sites.csv | 緯度(度) lat in degrees;緯度(分) minutes of lat;地点名 name;none stated
          total-row/zones.csv | line 4, as a total: 合計 0.07;rate in events a year;kind: zone;# depth_km:
          rate-in-mm-a-year/faults.csv | refused: in mm/yr, but rate takes events a year
          near-miss-dip-angle/faults.csv | perhaps dip;# dip: $dip_angle
          isc-bulletin-csv/isc.csv | ISC Bulletin CSV;10 earthquakes;1 row left out;mag_type: Mw
          jma-daily-list/list.txt | JMA daily list;2019-06-03T00:50:08.9+09:00;mag_type: Mj
          fnet-mechanism-list/fnet.txt | F-net;JMA Depth(km) depth_km in km;Origin Time(UT) time, UT;MT Depth(km) not read
          """)
  void showsHowAFileIsRead(String file, String phrases) {
    assertShows(Cli.run("inspect", CASES.resolve(file)).succeeded().out(), phrases.split(";"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          lon,lat,Vs30 (km/s);140,43,0.3;141,43,0.4;140,44,0.5;141,44, | a grid of 2 by 2;values: 300 to 500;converted from km/s;vs30:
          CODE,AVS;53394547,260;53394548,300 | a grid of 2 by 1;AVS vs30 in m/s
          139 35 1;139.3 35.1 2;139.17 35.4 3;139.02 35.23 4 | with no header;scattered points;surface:
          周期(s),水平(g);0,0.5;1,0.3 | converted from g;design_spectra
          file,type,mag,Depth (m);a.NS,crustal,5,9000 | 1 recording;converted from m
          lon,lat,rate;140,43,0.1;141,43,0.2 | kind: grid
          name,経度(日本測地系),緯度(日本測地系);A,140,43 | system: EPSG:4301
          """)
  void tellsWhatATableIsFor(String lines, String phrases) throws IOException {
    Path file = Files.writeString(folder.resolve("t.csv"), lines.replace(';', '\n'));
    assertShows(Cli.run("inspect", file).succeeded().out(), phrases.split(";"));
  }

  @Test
  void showsAGeoTiff() throws IOException {
    Path file = folder.resolve("g.tif");
    GeoTiffWriter.write(
        file,
        new Grid(140, 43, 0.5, 0.5, 2, 1),
        "Vs30",
        "m/s",
        (row, values) -> {
          values[0] = 300;
          values[1] = Float.NaN;
        });
    assertShows(
        Cli.run("inspect", file).succeeded().out(),
        "GeoTIFF",
        "a grid of 2 by 1",
        "lon 140 to 141, lat 42.5 to 43",
        "values: 300 to 300; 1 cell with none");
  }

  @Test
  void theEntriesOfAWorkbookMakeAModelOnceTheirGapsAreFilled() throws IOException {
    Path book =
        new Xlsx()
            .sheet("地点", "name,lon,lat\nA,140.5,43")
            .sheet(
                "a: #b",
                "断層名,傾斜角,dip_dir,Top (m),bottom_km,Mag (Mw),rate,wkt\n"
                    + "F,45,E,3000,18,7,0.001,LINESTRING (140.3 42.9; 140.4 43.1)")
            .with("9; ", "9, ")
            .write(folder.resolve("b, c.xlsx"));
    String entries =
        Cli.run("inspect", book)
            .succeeded()
            .out()
            .lines()
            .filter(line -> line.matches("sites:.*|sources:|  - .*|    .*"))
            .collect(Collectors.joining("\n"));
    new Models(folder)
        .run(
            "format: 1\n"
                + "ground: {vs30: 600}\n"
                + "hazard: {measures: [PGA], disaggregate: []}\n"
                + "ground_motion: {crustal: {model: kanno2006}}\n"
                + entries.replaceFirst("# type:.*", "type: crustal").replace("# dip", "dip"));
  }

  @Test
  void showsWhatItKnowsBeforeAnError() throws IOException {
    Cli done =
        Cli.run("inspect", Files.writeString(folder.resolve("t.csv"), "name;lon;lat\nA;43;140\n"))
            .refused("t.csv:2", "swapped");
    assertShows(done.out(), "semicolons", "lon lon in degrees");
    Cli.run("inspect", folder.resolve("none.csv")).refused("no such file");
  }

  @Test
  void showsAnAccelerogram() throws IOException {
    double[] wave = {0, 8, 0, -8};
    Path table = Files.writeString(folder.resolve("w.csv"), Waves.table(wave, wave, wave));
    assertShows(Cli.run("inspect", table).succeeded().out(), "an accelerogram", "ns 8, ew 8, ud 8");
    Path peer = Files.writeString(folder.resolve("w.AT2"), Waves.peer(wave, "000"));
    assertShows(Cli.run("inspect", peer).succeeded().out(), "format: PEER");
  }
}
