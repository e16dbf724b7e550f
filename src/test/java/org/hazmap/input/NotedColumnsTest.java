package org.hazmap.input;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.Cli;
import org.hazmap.Models;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Units, scales and near misses in the attributes of sources, from a table and from a GIS layer.
 */
class NotedColumnsTest {
  private static final String HEADER = "name|dip|dip_dir|top_km|bottom_km|mag|slip_rate";
  private static final String ROW = "A|45|E|3|18|7|0.5";
  private static final String MODEL =
      """
      format: 1
      sites: [{lon: 140.5, lat: 43}]
      ground: {vs30: 600}
      hazard: {measures: [PGA], levels: [100], disaggregate: []}
      ground_motion: {crustal: {model: kanno2006}}
      sources:
        - {kind: fault, type: crustal, file: %s, %s}
      """;

  @TempDir Path folder;

  private Cli sources(String file, String header, String row, String keys) {
    String[] names = header.split("\\|");
    String[] cells = row.split("\\|");
    String properties =
        IntStream.range(0, names.length)
            .mapToObj(i -> '"' + names[i] + "\":\"" + cells[i] + '"')
            .collect(Collectors.joining(","));
    return new Models(folder)
        .with("f.csv", header + "|wkt\n" + row + "|LINESTRING (140.35 42.85, 140.4 43.15)\n")
        .with(
            "f.geojson",
            "{\"type\":\"Feature\",\"properties\":{"
                + properties
                + "},\"geometry\":{\"type\":\"LineString\",\"coordinates\":[[140.35,42.85],[140.4,43.15]]}}")
        .attempt("sources", MODEL.formatted(file, keys));
  }

  private String table() throws IOException {
    return Files.readString(folder.resolve("out/sources.csv"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          Name|Dip (°)|Dip dir|Top (m)|Bottom [m]|Mag|Slip rate (m/kyr); A|45|E|3000|18000|7|0.5; mag_type: Mw
          name|dip_rad|DipDir|top_m|bottom m|mag|slip_rate_cm_yr; A|0.785398163397448|E|3000|18000|7|0.05; mag_type: Mw
          断層名|ＤＩＰ（度）|dip_dir|Top/km|bottom（ｋｍ）※1|mag|slip_rate（m/千年）; A|45|東側|3|18|7|0.5; mag_type: Mw
          name|dip|dip_dir|top_km|bottom_km|mag|slip_rate; A|45°|S80E|3 km|18000m|M7.0|約0.5mm/年; mag_type: Mw
          name|dip|dip_dir|Top (m)|bottom_km|Mag (Mw)|slip rate (mm yr⁻¹); A|45度|eastward|3 km|18|7|0.5; rake: 90
          name|dip|dip_dir|top_km|bottom_km|Mag (Mw)|slip_rate; A|45|E|3|18|7|0.5; defaults: {mag_type: Mj}
          name|dip|dip_dir|上端(m)|bottom_km|mag|Rate (mm/yr); A|45|E|3000|18|7|0.5; mag_type: Mw, top_km: $上端, slip_rate: $Rate
          name|dip|dip_dir|Top (m)|bottom_km|mag|slip_rate; A|45°|E|3000|18|7|0.5; mag_type: Mw, where: top_km < 4 AND dip > 40
          """)
  void givesTheSourceOfTheCleanTable(String header, String row, String keys) throws IOException {
    sources("f.csv", HEADER, ROW, "mag_type: Mw").succeeded();
    String wanted = table();
    for (String file : List.of("f.csv", "f.geojson")) {
      sources(file, header, row, keys).succeeded();
      assertEquals(wanted, table());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          dip; Dip (km); is in km, but dip takes degrees
          slip_rate; Interval (/yr); is in /yr, but interval takes years
          slip_rate; Prob (years); but prob takes no unit
          mag; Mag (Mj); lists Mj, but mag_type is Mw
          top_km; 上端深さ; give `top_km: "$上端深さ"`
          top_km; Top (fathoms); if the column 'Top (fathoms)' holds it
          """)
  void refusesAHeaderThatSaysSomethingElse(String key, String column, String phrase) {
    sources(
            "f.geojson",
            HEADER.replaceFirst(key, column),
            ROW,
            "mag_type: Mw, defaults: {prob_years: 30}")
        .refused(phrase);
  }

  @ParameterizedTest
  @ValueSource(strings = {"45°E", "3 km", "45-60"})
  void refusesACellThatSaysSomethingElse(String dip) {
    sources("f.csv", HEADER, ROW.replace("45", dip), "mag_type: Mw").refused(dip);
  }

  @ParameterizedTest
  @CsvSource({
    "dip,Fault dip", "dip,DipAngle", "dip,傾斜角(度)", "dip,Dip (max)", "dip,average_dip", "dip,dpi",
    "top_km,top", "top_km,Top depth (km)", "top_km,Ztor", "top_km,Top (m", "bottom_km,botom_km",
        "bottom_km,下端深さ",
    "mag,Magnitude", "mag,Mw", "slip_rate,slip_rat", "slip_rate,slip_rate_", "slip_rate,平均変位速度"
  })
  void warnsOfAColumnThatNearlyNamesADefaultedKey(String key, String column) {
    String err =
        sources(
                "f.geojson",
                HEADER.replaceFirst(key, column),
                ROW,
                "mag_type: Mw, defaults: {dip: 60, top_km: 2, bottom_km: 20, mag: 6.5, slip_rate:"
                    + " 1}")
            .succeeded()
            .err();
    assertTrue(err.contains("'" + column + "' is not read, and " + key + " was left"), err);
  }

  @Test
  void warnsOfAColumnThatIsNamedAfterTheOtherScale() {
    String err =
        sources("f.csv", HEADER.replace("mag", "Mj"), ROW, "mag_type: Mw, mag: $Mj")
            .succeeded()
            .err();
    assertTrue(err.contains("'Mj' lists Mj, but mag_type is Mw"), err);
  }

  @Test
  void keepsQuietAboutOtherColumns() {
    String err =
        sources(
                "f.csv",
                "name|dip_source|dip_dir|top_km|bottom_km|mag|slip_rate|length|xeq_table",
                "A|trench|E|3|18|7|0.5|0.3|4",
                "mag_type: Mw, defaults: {dip: 45}")
            .succeeded()
            .err();
    assertFalse(err.contains("is not read"), err);
  }
}
