package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hazmap.Cli;
import org.hazmap.Outputs;
import org.hazmap.Qgis;
import org.hazmap.output.style.Words;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.text.Digits;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

/** A comparison's page, figures and project, of two runs whose names would break a careless one. */
class ComparisonShownTest {
  private static final String NEW_FAULT = "<img id=\"injected\" src=x> ]]> [% 6*7 %] 新";
  private static final String FOLDER = "b & <b id='injected'> [% 6*7 %]";

  @TempDir static Path folder;
  private static Outputs english;
  private static Outputs japanese;

  @BeforeAll
  static void compare() throws IOException {
    String fault =
        "  - {name: '%s', kind: fault, type: crustal, mag_type: Mj, mag: 7, rate: 0.003, dip: 90,%n"
            + "     top_km: 0, bottom_km: 15, trace: [[140.62, 42.85], [140.63, 43]]}%n";
    Path a =
        AwkwardModel.in(Files.createDirectory(folder.resolve("a")))
            .run(AwkwardModel.yaml("en"))
            .folder();
    Path run =
        AwkwardModel.in(folder).run(AwkwardModel.yaml("ja") + fault.formatted(NEW_FAULT)).folder();
    Path b = Files.move(run, folder.resolve(FOLDER));
    japanese =
        new Outputs(
            folder.resolve("ja"), Cli.run("compare", a, b, "-o", folder.resolve("ja")).succeeded());
    english =
        new Outputs(
            folder.resolve("en"),
            Cli.run("compare", a, b, "-o", folder.resolve("en"), "--language", "en").succeeded());
  }

  @Test
  void bothLanguagesHaveEveryPhrase() throws IOException {
    Window window = new Window(50, Double.NaN, Window.Mean.UNSTATED);
    assertEquals(
        new Words(Study.Language.EN, window).with("compare").phrases().keySet(),
        new Words(Study.Language.JA, window).with("compare").phrases().keySet());
  }

  @Test
  void thePageShowsTheFilesNumbersAndKeepsNamesAsText() throws IOException {
    try (Browser browser = new Browser(folder.resolve("profile"))) {
      for (Outputs out : List.of(japanese, english)) {
        Path page = out.folder().resolve("report.html");
        browser.open(page);
        assertEquals(List.of(), browser.console());
        assertEquals(List.of(page.toUri().toString()), browser.requests());
        assertTrue(browser.run("return !document.querySelector('#injected')").asBoolean());
        assertTrue(browser.text("h1").contains(FOLDER));
        assertEquals(out == japanese ? "相違点" : "What differs", browser.text("#differences h2"));
        assertFalse(browser.text("#summary").matches("(?s).*(undefined|NaN|null).*"));
      }
      String summary = browser.text("#summary");
      for (String part :
          List.of(
              AwkwardModel.TITLE, AwkwardModel.SITE, NEW_FAULT, "1 added, 0 removed, 0 changed")) {
        assertTrue(summary.contains(part), part + " in " + summary);
      }
      double ratio = english.number("ranks.csv", "ratio", "site=" + AwkwardModel.AREA);
      assertTrue(
          ratio > 1.5 && summary.contains(Digits.three(ratio) + " at " + AwkwardModel.AREA),
          summary);
      assertTrue(browser.text("#differences").contains(NEW_FAULT));
      assertTrue(browser.text("article").contains("B, mean"));

      int cell = 6 * 12 + 8;
      double value = english.raster("maps/PGA_rate0.0001_mean_ratio.tif").values()[cell];
      String script =
          "return loadRaster(DATA.maps[DATA.opening]).then(raster => raster.at(140.625, 42.875))";
      assertEquals(Digits.rounded(value), browser.run(script).asDouble());
    }
  }

  @Test
  void figuresAreWellFormedAndNamedSafely() throws Exception {
    List<String> titles = new ArrayList<>();
    try (Stream<Path> files = Files.list(english.folder().resolve("figures"))) {
      for (Path file : files.toList()) {
        assertTrue(file.getFileName().toString().matches("[\\p{L}\\d._-]+\\.svg"), file::toString);
        Document svg =
            DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(file.toFile());
        assertEquals(
            0,
            svg.getElementsByTagName("img").getLength()
                + svg.getElementsByTagName("b").getLength());
        titles.add(svg.getElementsByTagName("title").item(0).getTextContent());
      }
    }
    assertTrue(titles.contains(AwkwardModel.SITE + ": Hazard curves, SA(0.2)"), titles::toString);
    assertEquals(
        "'" + AwkwardModel.SITE, english.rows("ranks.csv", "lon=140.51").get(0).get("site"));
  }

  @Test
  void theProjectOpensWithADivergingScaleAndPrintsItsTitleAsText()
      throws IOException, InterruptedException {
    Qgis.assumeInstalled();
    JsonNode project =
        ProjectInQgisTest.open(
            english.folder().resolve("hazmap.qgs"), folder.resolve("rendered.png"));
    assertEquals(0, project.get("errors").size());
    List<String> shown = new ArrayList<>();
    for (JsonNode layer : project.get("layers")) {
      assertTrue(
          layer.get("valid").asBoolean() && layer.path("undrawn").asInt() == 0, layer::toString);
      if (layer.get("raster").asBoolean() && layer.get("visible").asBoolean()) {
        layer.get("style").forEach(item -> shown.add(item.asText()));
      }
    }
    assertTrue(
        shown
            .toString()
            .matches("\\[< 0\\S+ #2166ac, .* 0\\.9\\d – 1\\.0\\d #ececec, .* ≥ \\S+ #b2182b]"),
        shown::toString);
    assertEquals(
        "Comparison of A (out) and B (" + FOLDER + ")",
        project.at("/layout/labels/title").asText());
    assertTrue(project.at("/layout/printed").asText().contains("Sources that differ"));
  }
}
