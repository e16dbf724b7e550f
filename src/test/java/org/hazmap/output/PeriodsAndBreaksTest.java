package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PeriodsAndBreaksTest {
  private static final String MODEL =
      """
      format: 1
      sites: [{name: A, lon: 140.5, lat: 43}]
      map: {bounds: [140.4, 42.9, 140.6, 43.1], step_deg: 0.05, BREAKS}
      ground: {vs30: 400}
      hazard:
        measures: [PGA, SA(1.0), PGV]
        annual_rates: [0.002]
        probabilities: [0.02]
        return_periods: [475, 500]
        thresholds: {PGA: [100]}
        rank: {return_period: 475}
      ground_motion: {crustal: {model: morikawa2013}}
      sources:
        - {name: F, kind: fault, type: crustal, mag_type: Mw, mag: 7, interval: 100, dip: 90,
           top_km: 3, bottom_km: 15, trace: [[140.3, 42.85], [140.3, 43.15]]}
      """;

  @TempDir Path folder;

  private Outputs run(String breaks) {
    return new Models(folder).run(MODEL.replace("BREAKS", breaks));
  }

  private static List<String> legend(Outputs out, String map) throws IOException {
    return Pattern.compile("label=\"([^\"]*)\"")
        .matcher(Files.readString(out.folder().resolve("maps/" + map + "_mean.qml")))
        .results()
        .map(label -> label.group(1).replace("&lt;", "<").replaceAll(" cm/s.*", ""))
        .toList();
  }

  @Test
  void aReturnPeriodIsOneOverItsRateAndEveryTitleGivesOne() {
    Outputs out = run("");
    assertArrayEquals(
        new double[] {0.002, -Math.log(0.98) / 50, 1 / 475.0},
        out.column("uhs.csv", "annual_rate", "measure=PGA", "group=all"),
        1e-9);
    assertEquals(1 / 475.0, out.number("ranking.csv", "annual_rate"), 1e-9);
    JsonNode maps = out.json("run.json").get("maps");
    assertEquals(
        List.of(
            "PGA, annual rate 0.002 (500-year return period)",
            "PGA, 2% in 50 years (2,475-year return period)",
            "PGA, 475-year return period"),
        maps.findValuesAsText("title").subList(0, 3));
    assertEquals("maps/PGA_475yr_mean.tif", maps.at("/2/file").asText());
    assertEquals(475, maps.at("/2/return_period").asDouble());
    assertEquals("F", out.rows("disaggregation.csv").get(0).get("entry"));
  }

  @Test
  void breaksAreTheSameAtEveryRateAndOnlyForTheirUnit() throws IOException {
    Outputs out = run("breaks: [100, 250]");
    for (String map : List.of("PGA_475yr", "PGA_2pct50yr", "SA1.0_475yr")) {
      assertEquals(List.of("< 100", "100 – 250", "≥ 250"), legend(out, map));
    }
    assertFalse(legend(out, "PGV_475yr").contains("≥ 250"));
    assertTrue(out.json("run.json").get("assumptions").toString().contains("PGA, SA(1.0) alone"));
    out = run("breaks: {pgv: [20], probability: [0.03, 0.26]}");
    assertEquals(List.of("< 20", "≥ 20"), legend(out, "PGV_475yr"));
    assertEquals(List.of("< 3%", "3% – 26%", "≥ 26%"), legend(out, "PGA_over100"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "breaks: [200, 100] | rising values",
        "breaks: [] | rising values",
        "breaks: [1,2,3,4,5,6,7,8,9,10,11,12,13,14,15] | from 1 to 14",
        "breaks: {IJMA: [5]} | no such map; name one of PGA, SA(1.0), PGV, probability",
        "breaks: {probability: [26]} | probability is 26",
        "return_periods: [0] | return_periods is 0"
      })
  void badValuesAreRefused(String key, String phrase) {
    new Models(folder).attempt("run", MODEL.replace("BREAKS", key)).refused(phrase);
  }
}
