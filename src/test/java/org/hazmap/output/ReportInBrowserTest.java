package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Csv;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.geo.Raster;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportInBrowserTest {
  private static final int[][] CELLS = {{0, 0}, {3, 5}, {11, 7}, {8, 1}};

  @TempDir Path folder;

  @Test
  void showsTheResultsOfflineAndKeepsNamesAsText() throws IOException {
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      Outputs out = AwkwardModel.in(folder).run(AwkwardModel.yaml("en"));
      Path page = out.folder().resolve("report.html");
      browser.open(page);
      checkRanking(browser, out);
      checkPointer(browser, out);
      browser.choose("#site", "all");
      browser.await("document.querySelectorAll('article').length === 2");
      String text = browser.text("#sites") + browser.text("#method") + browser.text("#inputs");
      for (String part :
          List.of(
              AwkwardModel.FAULT,
              AwkwardModel.GROUP,
              "fractile 0.9",
              "tripartite",
              "by magnitude and distance",
              "<slow>",
              "250 m cell",
              "all 2 end branches",
              out.json("run.json").at("/inputs/0/sha256").asText())) {
        assertTrue(text.contains(part), part);
      }
      assertEquals(AwkwardModel.TITLE, browser.text("h1"));
      assertEquals(AwkwardModel.TITLE, browser.text("head title"));
      assertTrue(browser.text("#pane").contains(AwkwardModel.SITE));
      assertTrue(browser.run("return document.getElementById('injected')").isNull());
      checkClean(browser, page);

      AwkwardModel.in(folder).run(AwkwardModel.yaml("ja"));
      browser.open(page);
      assertTrue(browser.text("#sites").contains("一様ハザードスペクトル"));
      checkClean(browser, page);

      new Models(folder).run(BareModel.YAML);
      browser.open(page);
      JsonNode sections =
          browser.run("return [...document.querySelectorAll('section')].map(s => s.id).join()");
      assertEquals(
          "summary,map,sites,sources,method,assumptions,inputs",
          sections.asText().replace("warnings,", ""));
      checkClean(browser, page);
    }
  }

  private static void checkClean(Browser browser, Path page) throws IOException {
    assertFalse(
        browser
            .run("return /NaN|undefined|null|\\[object/.test(document.body.innerText)")
            .asBoolean());
    assertEquals(List.of(), browser.console());
    assertEquals(List.of(page.toUri().toString()), browser.requests());
  }

  private static void checkRanking(Browser browser, Outputs out) throws IOException {
    for (CSVRecord row : out.rows("ranking.csv")) {
      String cells = "#summary tbody tr:nth-child(" + row.get("rank") + ") ";
      assertEquals(row.get("site").replaceFirst("^'=", "="), browser.text(cells + "a"));
      assertEquals(threeDigits(Csv.number(row, "value")), shownNumber(browser.text(cells + "b")));
    }
  }

  /** The pointer goes to the middle of a cell as it is drawn, so a shifted picture fails too. */
  private static void checkPointer(Browser browser, Outputs out) throws IOException {
    JsonNode maps = out.json("run.json").get("maps");
    JsonNode groups = out.json("run.json").get("groups");
    Set<String> kinds = new TreeSet<>();
    for (int i = 0; i < maps.size(); i++) {
      String file = maps.get(i).get("file").asText();
      String kind = maps.get(i).get("values").asText();
      if (!kinds.add(kind)) {
        continue;
      }
      Raster raster = out.raster(file);
      assertTrue(Float.isNaN(raster.at(0, 0)));
      browser.choose("#layer", i);
      browser.await("document.getElementById('readout').dataset.file === arguments[0]", file);
      JsonNode box =
          browser.run(
              "document.getElementById('map').scrollIntoView(); return"
                  + " document.querySelector('img.cells').getBoundingClientRect()");
      for (int[] cell : CELLS) {
        browser.point(
            (int)
                (box.get("x").asDouble()
                    + (cell[0] + 0.5) / raster.grid().columns() * box.get("width").asDouble()),
            (int)
                (box.get("y").asDouble()
                    + (cell[1] + 0.5) / raster.grid().rows() * box.get("height").asDouble()));
        String shown = browser.text("#readout b");
        float value = raster.at(cell[0], cell[1]);
        if (Float.isNaN(value)) {
          assertEquals("no value", shown);
        } else if (kind.equals("dominant_group")) {
          assertEquals(groups.get((int) value - 1).asText(), shown);
        } else {
          assertEquals(threeDigits(value), shownNumber(shown), file);
        }
      }
    }
    assertEquals(Set.of("level", "probability", "annual_rate", "dominant_group"), kinds);
  }

  private static BigDecimal threeDigits(double value) {
    return new BigDecimal(value, new MathContext(3)).stripTrailingZeros();
  }

  /** Reads such as "412 cm/s²", "1.20×10⁻⁸ a year" and "3.10%". */
  private static BigDecimal shownNumber(String text) {
    String number = text.split("[ %]", -1)[0].replace("×10", "e").replace('⁻', '-');
    for (int digit = 0; digit < 10; digit++) {
      number = number.replace("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit), Character.forDigit(digit, 10));
    }
    return new BigDecimal(number).movePointLeft(text.endsWith("%") ? 2 : 0).stripTrailingZeros();
  }
}
