package org.hazmap.io.text;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.io.Coordinates;
import org.hazmap.io.Refusal;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.Layer;
import org.hazmap.io.vector.LayerOptions;
import org.hazmap.io.vector.Layers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Coordinate;

/** Each table holds two sites, at 140.51, 43.04 with a Vs30 of 300 and at 140.5, 43 with 1,400. */
class TableHeadersTest {
  private static final String ROWS = "A,140.51,43.04,300\nB,140.5,43,1400\n";
  private static final String PARTS = "A,140,30,36,43,2,24,300\nB,140,30,0,43,0,0,1400\n";
  private static final String MINUTES = "A,140,30.6,43,2.4,300\nB,140,30,43,0,1400\n";
  private static final String CLEAN = "name,lon,lat,vs30\n" + ROWS;

  @TempDir Path folder;
  private final Diagnostics diagnostics = new Diagnostics();

  private Layer read(String text) throws IOException {
    return Layers.read(
        Files.writeString(folder.resolve("t.csv"), text), LayerOptions.NONE, diagnostics);
  }

  private static List<String> sites(Layer layer) {
    return layer.features().stream()
        .map(
            site ->
                site.name().orElse("")
                    + " "
                    + Coordinates.text(site.geometry().getCoordinate())
                    + " "
                    + site.text("vs30").orElse(""))
        .toList();
  }

  private void assertClean(String text) throws IOException {
    assertEquals(List.of("A (140.51, 43.04) 300", "B (140.5, 43) 1400"), sites(read(text)));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,Lon (°E),Lat (N),\"Vs30\r\nm/s\"\n" + ROWS,
        "名称,経度（10進）,緯度（度・JGD2011）,Vs30【m/s】*1\n" + ROWS,
        "name,lon,lat,vs30\n単位,度,度,m/s\n" + ROWS,
        "name,lon,lat,vs30\n-,deg,deg,[km/s]\nA,140.51,43.04,0.3\nB,140.5,43,1.4\n",
        "地点一覧\n地点名,位置（世界測地系）,,Vs30\n,経度,緯度,(m/s)\n" + ROWS,
        ",位置,,地盤\nname,lon,lat,vs30\n,°,°,m/s\n" + ROWS,
        "地点名,経度,緯度,平均S波速度\nname,lon,lat,vs30\n" + ROWS,
        "name,lon,lat,vs30\n地点名,経度,緯度,平均S波速度\n" + ROWS,
        "name,lon,lat,vs30\nA,140.51°,43.04度,300 m/s\nB,140.5,43,\"1,400m/s\"\n",
        "name;lon;lat;vs30\nA;140,51;43,04;0,3 km/s\nB;140,5;43;1400\n",
        "name,経度(度),経度(分),経度(秒),緯度(度),緯度(分),緯度(秒),vs30\n" + PARTS,
        "name,LonD,LonM,LonS,LatD,LatM,LatS,vs30\n" + PARTS,
        "name,経度,,,緯度,,,vs30\n,度,分,秒,度,分,秒,m/s\n" + PARTS,
        "name,東経,,,北緯,,,vs30\n,°,′,″,°,′,″,\n" + PARTS,
        "name,経度,,,緯度,,,vs30\n" + PARTS,
        "name,lon_deg,lon_min,lat_deg,lat_min,vs30\n" + MINUTES,
        "name,経度,分,緯度,分,vs30\nA,140,3.06E+01,43,2.4,300\nB,140,30,43,0,1400\n",
        "name,経度_度,経度_分,緯度度,緯度分,vs30\n" + MINUTES,
        "name,lon,lat,lon (min),lat (min),vs30\nA,140,43,30.6,2.4,300\nB,140,43,30,0,1400\n",
        "name,経度(度分秒),緯度(度分秒),vs30\nA,1403036,430224,300\nB,140°30′,43°,1400\n",
        "name,lon,lat,vs30,lon (Tokyo),lat (Tokyo)\nA,140.51,43.04,300,1,1\nB,140.5,43,1400,1,1\n",
        "name,lon,lat,vs30,lat_min,lat_max\nA,140.51,43.04,300,40,45\nB,140.5,43,1400,40,45\n"
      })
  void readsAsTheCleanFileWithNoWarning(String text) throws IOException {
    assertClean(text);
    assertEquals(List.of(), diagnostics.warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "合計,,,1700|a total",
        "合　計,281.01,86.04,1700|a total",
        "Total (2 sites),,,|a total",
        "平均,,,850|a total",
        "Total,281.01,86.04,1700|a total",
        "----,---,---,----|a note",
        "※ 座標は世界測地系, 2011年測量|a note",
        "注1）推定値,,,|a note",
        "Note: from logs|a note",
        "出典：気象庁|a note",
        "値は暫定である。|a note",
        "name,lon,lat,vs30|a repeated header",
        "#old,,,|a comment"
      },
      quoteCharacter = '`')
  void announcesARowThatItLeavesOut(String row, String reason) throws IOException {
    assertClean(CLEAN + row + "\n");
    assertTrue(
        diagnostics.warnings().toString().matches(".*1 row left out as " + reason + ".*line 4.*"),
        diagnostics.warnings().toString());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "#1",
        "# 2 unit",
        "#A",
        "※港",
        "*1",
        "注連寺",
        "Total",
        "Note",
        "計",
        "Source: A",
        "//x",
        "m"
      })
  void keepsARowWhateverItsNameStartsWith(String name) throws IOException {
    for (String header : List.of("name,lon,lat,vs30\n", "# name,lon,lat,vs30\n")) {
      assertEquals(
          List.of(name + " (141, 42) ", "A (140.51, 43.04) 300", "B (140.5, 43) 1400"),
          sites(read(header + name + ",141,42\n" + ROWS)));
      assertEquals(List.of(name + " (141, 42) "), sites(read(header + name + ",141,42\n")));
    }
  }

  @Test
  void aFirstRowOfWordsIsNoPartOfTheHeader() throws IOException {
    assertEquals(3, read("name,lon,lat,vs30,side\nC,,,不明,E\n" + ROWS).features().size());
  }

  /** gdaltransform moves 140.51, 43.04 from EPSG:4301 to 140.50634, 43.04240. */
  @Test
  void usesTheDatumOfTheHeader() throws IOException {
    for (String header :
        List.of("name,経度（日本測地系）,緯度（日本測地系）,vs30\n", ",旧測地系,,\nname,lon,lat,vs30\n")) {
      Coordinate place = read(header + ROWS).features().get(0).geometry().getCoordinate();
      assertEquals(140.50634, place.x, 5e-5);
      assertEquals(43.04240, place.y, 5e-5);
    }
  }

  @Test
  void warnsOfWhatOnlyATitleOrANoteSays() throws IOException {
    assertClean("地点一覧,,,(単位: m)\n" + CLEAN + "※座標は日本測地系\n");
    assertTrue(
        diagnostics
            .warnings()
            .toString()
            .matches(".*t.csv:1: .*not applied.*t.csv:5: speaks of the Tokyo datum.*"));
  }

  @Test
  void refusesWhatCouldMeanTwoThings() {
    Refusal.of(
        () -> read("name,lon (DMS),lat (DMS)\nA,140.3036,43.0224\n"), "t.csv:2", "run together");
    Refusal.of(() -> read("name,lon (Tokyo),lat (JGD2011),vs30\n" + ROWS), "different datums");
    Refusal.of(
        () -> read("name,lon,lon_min,lat,lat_min\nA,140.5,30,43,2\n"), "t.csv:2", "whole degrees");
    Refusal.of(() -> read("name,lon,lon_min,lat,lat_min\nA,140,75,43,2\n"), "t.csv:2", "0 to 60");
    Refusal.of(() -> read("name,lon (m),lat (m),vs30\n" + ROWS), "'lon (m)' is in m");
    Refusal.of(() -> read("name,lon,lat,測地系\nA,140,43,日本測地系\n"), "t.csv:2", "EPSG:4301");
  }

  @Test
  void aColumnAfterWholeDegreesIsNotAlwaysTheirMinutes() throws IOException {
    for (String last : List.of("min", "M", "")) {
      assertEquals(List.of("A (140, 43) "), sites(read("name,lon,lat," + last + "\nA,140,43,6\n")));
    }
  }

  @Test
  void aDirectionInTheFirstRowIsNoUnit() throws IOException {
    assertEquals(2, read("name,dip_dir\nA,E\nB,90\n").features().size());
  }

  @Test
  void aColumnUnderAGroupKeepsItsNameAndTakesTheGroupsUnit() throws IOException {
    Feature row = read(",,深さ (m),\nname,dip,上端,下端\nA,45,3000,18000\n").features().get(0);
    assertEquals("18", row.text("下端", "bottom_km").orElseThrow());
  }

  @Test
  void warnsOfMinutesUnderNamesThatItDoesNotKnow() throws IOException {
    assertClean("name,lon,min,lat,min.1,vs30\n" + MINUTES);
    assertEquals(List.of(), diagnostics.warnings());
    read("name,lon,lon2,lat,lat2,vs30\n" + MINUTES);
    assertTrue(diagnostics.warnings().toString().contains("read as whole degrees"));
  }
}
