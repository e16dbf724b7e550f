package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.commons.csv.CSVRecord;
import org.hazmap.Csv;
import org.hazmap.Outputs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

class FiguresTest {
  @TempDir static Path folder;

  private static Outputs out;

  @BeforeAll
  static void run() {
    out = AwkwardModel.in(folder).run(AwkwardModel.yaml("en"));
  }

  private static Element parse(Path file) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(file.toFile())
        .getDocumentElement();
  }

  private static List<Element> all(Element root, String tag) {
    NodeList nodes = root.getElementsByTagName(tag);
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }

  private static List<Path> files() throws IOException {
    try (Stream<Path> files = Files.list(out.folder().resolve("figures"))) {
      return files.toList();
    }
  }

  /** One of the site that is a point. */
  private static Element figure(String name) throws Exception {
    return parse(
        files().stream()
            .filter(file -> file.getFileName().toString().matches("1_1.*_" + name + "\\.svg"))
            .findFirst()
            .orElseThrow());
  }

  @Test
  void everyFigureIsPlainSvgInWhichNamesStayText() throws Exception {
    Set<String> tags = new TreeSet<>();
    Set<String> texts = new TreeSet<>();
    for (Path file : files()) {
      for (Element element : all(parse(file), "*")) {
        tags.add(element.getTagName());
        texts.add(element.getTextContent());
        assertNotEquals("injected", element.getAttribute("id"));
      }
      assertFalse(Files.readString(file).matches("(?s).*(NaN|Infinity).*"), file.toString());
    }
    assertEquals(Set.of("circle", "g", "path", "rect", "text", "title", "tspan"), tags);
    for (String name :
        List.of(
            AwkwardModel.SITE,
            AwkwardModel.AREA,
            AwkwardModel.FAULT,
            AwkwardModel.GROUP,
            "<u id=\"injected\">")) {
      assertTrue(texts.contains(name), name);
    }
  }

  /** Reads the spectrum as a person would: from the places of its marks and of the axes' labels. */
  @Test
  void theSpectrumIsDrawnWhereItsAxesSayAndShowsPga() throws Exception {
    Element chart = figure("uhs_horizontal_mean");
    List<Element> ticks =
        all(chart, "text").stream()
            .filter(text -> text.getAttribute("text-anchor").equals("end"))
            .toList();
    Element low = ticks.get(0);
    Element high = ticks.get(ticks.size() - 1);
    DoubleUnaryOperator level =
        y -> {
          // A label's baseline is 5 units under its grid line.
          double part = (y + 5 - number(low, "y")) / (number(high, "y") - number(low, "y"));
          double least = Double.parseDouble(low.getTextContent());
          return least * Math.pow(Double.parseDouble(high.getTextContent()) / least, part);
        };
    double[] expected =
        out.column("uhs.csv", "value", "site='" + AwkwardModel.SITE, "group=all", "statistic=mean");
    Element dot = all(chart, "circle").get(0);
    assertEquals(expected[0], level.applyAsDouble(number(dot, "cy")), 0.002 * expected[0]);
    assertTrue(
        all(chart, "text").stream()
            .anyMatch(
                text ->
                    text.getTextContent().equals("PGA") && number(text, "x") == number(dot, "cx")));
    String[] corners =
        all(chart, "path").stream()
            .filter(path -> path.getTextContent().contains("return period"))
            .findFirst()
            .orElseThrow()
            .getAttribute("d")
            .split("[ML,]", -1);
    assertEquals(
        expected[1], level.applyAsDouble(Double.parseDouble(corners[2])), 0.002 * expected[1]);
    assertEquals(
        expected[2], level.applyAsDouble(Double.parseDouble(corners[4])), 0.002 * expected[2]);
  }

  @Test
  void theBinsOfADisaggregationHoldTheSharesOfItsTable() throws Exception {
    Map<String, Double> sums = new HashMap<>();
    for (CSVRecord row : out.rows("disaggregation.csv", "site='" + AwkwardModel.SITE)) {
      sums.merge(
          row.get("mag_from") + " " + row.get("distance_from_km"),
          Csv.number(row, "share"),
          Double::sum);
    }
    List<Element> texts = all(figure("disaggregation_PGA_rate0.0001"), "text");
    String most = Collections.max(sums.entrySet(), Map.Entry.comparingByValue()).getKey();
    Function<String, Element> labelled =
        label ->
            texts.stream()
                .filter(text -> text.getTextContent().equals(label))
                .findFirst()
                .orElseThrow();
    Element cell =
        labelled.apply(String.format(Locale.ROOT, "%.1f", 100 * sums.getOrDefault(most, 0.0)));
    double mag = Double.parseDouble(most.split(" ", -1)[0]);
    assertTrue(number(cell, "y") < number(labelled.apply(Double.toString(mag)), "y"));
    assertTrue(number(cell, "y") > number(labelled.apply(Double.toString(mag + 0.5)), "y"));
    assertEquals(
        0, number(cell, "x") - number(labelled.apply(most.split(" ", -1)[1]), "x") - 20, 20);
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }
}
