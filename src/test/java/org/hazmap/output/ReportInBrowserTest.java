package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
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
      checkStatements(browser, out);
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
          "summary,map,sites,settings,sources,method,assumptions,inputs",
          sections.asText().replace("warnings,", ""));
      checkClean(browser, page);
    }
  }

  /** Curves that were not asked for are those that would have been written. */
  @Test
  void aClickGivesTheCellsCurveOrElseThePointsThatTheMapsHold() throws IOException {
    Models models = AwkwardModel.in(folder);
    String model = AwkwardModel.yaml("en");
    List<CSVRecord> curve =
        models
            .run(model.replace("groups: true", "curves: true"))
            .rows("curves.csv", "site=cell 3_5", "measure=PGA")
            .stream()
            .filter(row -> Csv.number(row, "annual_rate") > 0)
            .toList();
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      Outputs out = models.run(model);
      assertTrue(
          out.rows("curves.csv").stream().noneMatch(row -> row.get("site").startsWith("cell")));
      List<String> shown = clicked(browser, out, "PGA_rate0.0001_mean");
      assertEquals(3 * curve.size(), shown.size());
      for (int i = 0; i < curve.size(); i++) {
        assertEquals(
            threeDigits(Csv.number(curve.get(i), "annual_rate")),
            shownNumber(shown.get(3 * i + 1)));
      }
      assertEquals(
          "Mean PGA in the cell at 140.3750°E 42.9250°N", browser.text("#cell figcaption"));
      assertEquals(
          curve.size(),
          browser.run("return document.querySelector('#cell polyline').points.length").asInt());

      out = models.run(model, "--exact");
      shown = clicked(browser, out, "IJMA_rate0.0001_mean");
      assertEquals("5.00", shown.get(0));
      double rate = -Math.log1p(-out.raster("maps/IJMA_over5_mean.tif").at(3, 5)) / 50;
      assertEquals(rate, shownNumber(shown.get(1)).doubleValue(), 0.01 * rate);
      assertEquals(
          threeDigits(out.raster("maps/IJMA_rate0.0001_mean.tif").at(3, 5)),
          shownNumber(shown.get(3)));
      assertEquals(List.of("1.00×10⁻⁴", "10000"), shown.subList(4, 6));
      assertTrue(browser.text("#cell").contains("curves: true"));
      checkClean(browser, out.folder().resolve("report.html"));
    }
  }

  /** The cells of the table that a click on a map brings up. */
  private static List<String> clicked(Browser browser, Outputs out, String map) throws IOException {
    String file = "maps/" + map + ".tif";
    browser.open(out.folder().resolve("report.html"));
    browser.choose(
        "#layer", out.json("run.json").get("maps").findValuesAsText("file").indexOf(file));
    browser.await("document.getElementById('readout').dataset.file === arguments[0]", file);
    pointAt(browser, out.raster(file), new int[] {3, 5});
    browser.click();
    browser.await("document.querySelector('#cell td')");
    return texts(browser, "#cell td");
  }

  private static List<String> texts(Browser browser, String selector) throws IOException {
    return browser
        .run(
            "return [...document.querySelectorAll(arguments[0])].map(one => ({text:"
                + " one.textContent}))",
            selector)
        .findValuesAsText("text");
  }

  private static void checkStatements(Browser browser, Outputs out) throws IOException {
    String settings = browser.text("#settings");
    for (String part :
        List.of(
            "vs30: 400",
            "5% of critical",
            "peak of the vector sum",
            "±3σ",
            "200 km",
            "shortest distance to the rupture",
            "10,000-year return period")) {
      assertTrue(settings.contains(part), part);
    }
    assertEquals(List.of("slip_rate: 0.3", "slip_rate: 1"), texts(browser, "#tree code"));
    assertEquals(AwkwardModel.yaml("en"), browser.text("#inputs pre"));
    CSVRecord leader = out.rows("ranking.csv").get(0);
    assertTrue(browser.text("#firmness").contains(percent(Csv.number(leader, "first_share"))));
    CSVRecord most =
        Collections.max(
            out.rows("ranking.csv"),
            Comparator.comparing(row -> Csv.number(row, "dominant_share")));
    assertTrue(browser.text("#sources td").startsWith(most.get("dominant_source")));
    assertEquals(percent(Csv.number(most, "dominant_share")), browser.text("#sources .share"));
  }

  private static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  @Test
  void fitsAPhoneAndPrintsEverySiteOnA4() throws IOException {
    Outputs out =
        AwkwardModel.in(folder).run(AwkwardModel.yaml("en").replace("lon: 140.51", "lon: 140.412"));
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      browser.bePhone(360);
      browser.open(out.folder().resolve("report.html"));
      assertEquals(
          AwkwardModel.SITE
              + ": 1.9 km from the trace of "
              + AwkwardModel.FAULT
              + "; above the plane of "
              + AwkwardModel.FAULT,
          browser.text("#flags"));
      assertEquals(360, browser.run("return document.documentElement.scrollWidth").asInt());
      assertEquals(
          0,
          browser
              .run(
                  "return [...document.querySelectorAll('.table')].filter(table =>"
                      + " table.scrollWidth > table.clientWidth).length")
              .asInt());
      Path pdf = Files.write(folder.resolve("report.pdf"), browser.print());
      assertEquals(List.of(), browser.console());
      assumeTrue(Browser.isOnPath("pdftotext"), "pdftotext is not installed");
      String words =
          new String(
              new ProcessBuilder("pdftotext", "-bbox", pdf.toString(), "-")
                  .start()
                  .getInputStream()
                  .readAllBytes(),
              StandardCharsets.UTF_8);
      assertTrue(words.matches("(?s).*<page width=\"59[45]\\.\\d+\" height=\"84[12]\\..*"));
      assertEquals(2, Pattern.compile(">tripartite<").matcher(words).results().count());
      assertFalse(words.contains(">Print<"));
      double rightMm =
          Pattern.compile("xMax=\"([\\d.]+)")
              .matcher(words)
              .results()
              .mapToDouble(word -> Double.parseDouble(word.group(1)) * 25.4 / 72)
              .max()
              .orElseThrow();
      assertEquals(195, rightMm, 2);
      assertTrue(pixelsInMapColours(browser, pdf) > 10_000, "the cells fill the printed map");
    }
  }

  /** At 30 dots an inch, at which the map's frame holds some 23,000. */
  private static int pixelsInMapColours(Browser browser, Path pdf) throws IOException {
    List<String> colours =
        browser.run("return DATA.maps[DATA.opening].classes").findValuesAsText("colour");
    byte[] pages =
        new ProcessBuilder("pdftoppm", "-r", "30", "-l", "3", pdf.toString())
            .start()
            .getInputStream()
            .readAllBytes();
    int count = 0;
    for (int i = 0; i + 3 <= pages.length; i++) {
      count += colours.contains("#" + HexFormat.of().formatHex(pages, i, i + 3)) ? 1 : 0;
    }
    return count;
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
      for (int[] cell : CELLS) {
        pointAt(browser, raster, cell);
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

  private static void pointAt(Browser browser, Raster raster, int[] cell) throws IOException {
    JsonNode box =
        browser.run(
            "document.getElementById('map').scrollIntoView(); return"
                + " document.querySelector('img.cells').getBoundingClientRect()");
    browser.point(
        (int)
            (box.get("x").asDouble()
                + (cell[0] + 0.5) / raster.grid().columns() * box.get("width").asDouble()),
        (int)
            (box.get("y").asDouble()
                + (cell[1] + 0.5) / raster.grid().rows() * box.get("height").asDouble()));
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
