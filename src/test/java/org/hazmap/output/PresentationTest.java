package org.hazmap.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import javax.imageio.ImageIO;
import org.hazmap.Models;
import org.hazmap.Outputs;
import org.hazmap.cli.Main;
import org.hazmap.geo.Raster;
import org.hazmap.output.style.Resources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PresentationTest {
  @TempDir Path folder;

  @Test
  void filesAreTheSameForAnyThreadCountAndStayInTheFolder() throws IOException {
    Models models = AwkwardModel.in(folder);
    Path first =
        Files.move(
            models.run(AwkwardModel.yaml("en"), "--threads", "1").folder(),
            folder.resolve("first"));
    Outputs second = models.run(AwkwardModel.yaml("en"), "--threads", "4");
    List<String> files = listed(first);
    for (String file : files) {
      assertTrue(file.matches("((maps|rates|figures)/)?[\\w\\p{L}][\\w\\p{L}.-]*"), file);
      assertTrue(
          file.equals("run.json")
              || Files.mismatch(first.resolve(file), second.folder().resolve(file)) < 0,
          file);
    }
    for (JsonNode map : second.json("run.json").get("maps")) {
      assertTrue(files.contains(map.get("file").asText().replace(".tif", ".png")));
    }
    assertEquals(1, second.rows("ranking.csv", "site='" + AwkwardModel.SITE).size());
    assertEquals(2, second.json("events.geojson").get("features").size());
  }

  @Test
  void theSourcesCommandStylesItsLayers() throws IOException {
    List<String> files = listed(AwkwardModel.in(folder).sources(AwkwardModel.yaml("en")).folder());
    assertEquals(
        List.of("projections.qml", "rates/back_ground.qml", "sources.qml"),
        files.stream().filter(file -> file.endsWith(".qml")).toList());
  }

  /** The map is 900 pixels wide at most and 800 high, from (92, 78); this one is 876 by 800. */
  @Test
  void aPictureHasEachCellInItsCustomaryIntensityColour() throws IOException {
    Outputs out = AwkwardModel.in(folder).run(AwkwardModel.yaml("en"));
    Raster raster = out.raster("maps/IJMA_rate0.0001_mean.tif");
    BufferedImage image =
        ImageIO.read(out.folder().resolve("maps/IJMA_rate0.0001_mean.png").toFile());
    int[] fromFive = {0xff9900, 0xff2800, 0xa50021, 0xb40068};
    Set<Integer> seen = new HashSet<>();
    for (int[] cell : new int[][] {{0, 0}, {11, 0}, {7, 0}, {4, 3}, {0, 7}, {10, 7}}) {
      float value = raster.at(cell[0], cell[1]);
      int expected = Float.isNaN(value) ? 0xffffff : fromFive[Math.min(3, (int) (2 * (value - 5)))];
      assertEquals(
          expected,
          image.getRGB(92 + 73 * cell[0] + 45, 78 + 100 * cell[1] + 20) & 0xffffff,
          Arrays.toString(cell));
      seen.add(expected);
    }
    assertTrue(seen.size() > 2, seen::toString);
  }

  @Test
  void aJavaThatCannotDrawWarnsAndWritesTheRest() throws IOException, InterruptedException {
    Models models = AwkwardModel.in(folder).with("model.yaml", AwkwardModel.yaml("en"));
    Process run =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--limit-modules",
                "java.base,java.logging,java.sql,java.xml",
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "run",
                folder.toString(),
                "-o",
                models.out().toString())
            .redirectErrorStream(true)
            .start();
    String said = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, run.waitFor(), said);
    assertEquals(1, said.lines().filter(line -> line.contains("no PNG pictures")).count(), said);
    assertTrue(Files.readString(models.out().resolve("run.json")).contains("no PNG pictures"));
    assertTrue(listed(models.out()).containsAll(List.of("report.html", "hazmap.qgs")));
    assertTrue(listed(models.out()).stream().noneMatch(file -> file.endsWith(".png")));
  }

  @Test
  void bothLanguagesHaveTheSamePhrasesWithTheSamePlaces() throws IOException {
    assertEquals(places("en"), places("ja"));
  }

  private static Map<String, List<String>> places(String language) throws IOException {
    Properties words = new Properties();
    words.load(
        new StringReader(Resources.text("/org/hazmap/output/words_" + language + ".properties")));
    Map<String, List<String>> places = new TreeMap<>();
    for (String key : words.stringPropertyNames()) {
      places.put(
          key,
          Pattern.compile("\\{.")
              .matcher(words.getProperty(key))
              .results()
              .map(found -> found.group())
              .sorted()
              .toList());
    }
    return places;
  }

  private static List<String> listed(Path results) throws IOException {
    return Files.readAllLines(results.resolve(".hazmap-files")).stream()
        .map(line -> line.substring(line.indexOf('\t') + 1))
        .toList();
  }
}
