package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.io.vector.ShapefileWriter;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Runs every snippet of the manual, page by page and in order, among the files that the pages
 * suppose a reader to have. A yaml block replaces those top-level keys of the reference's model.
 */
class DocsTest {
  private static final Pattern BLOCK = Pattern.compile("```(sh|yaml)\n(.*?)```", Pattern.DOTALL);

  @TempDir Path folder;

  static List<Path> pages() throws IOException {
    List<Path> pages = new ArrayList<>(List.of(Path.of("README.md"), Path.of("README.ja.md")));
    for (String root : List.of("docs", "examples", "shapefiles")) {
      try (Stream<Path> files = Files.walk(Path.of(root))) {
        files.filter(file -> file.toString().endsWith(".md")).sorted().forEach(pages::add);
      }
    }
    return pages;
  }

  /** A translation that has the very snippets of another page is not run again. */
  static List<Path> pagesWithSnippets() throws IOException {
    Set<List<String>> seen = new HashSet<>(Set.of(List.of()));
    List<Path> pages = new ArrayList<>();
    for (Path page : pages()) {
      if (seen.add(
          BLOCK.matcher(Files.readString(page)).results().map(one -> one.group(2)).toList())) {
        pages.add(page);
      }
    }
    return pages;
  }

  @ParameterizedTest
  @MethodSource("pagesWithSnippets")
  void snippetsRun(Path page) throws Exception {
    Matcher reference = BLOCK.matcher(Files.readString(Path.of("docs/model.md")));
    assertTrue(reference.find());
    Models models = readersFiles().with("model.yaml", reference.group(2));
    Matcher block = BLOCK.matcher(Files.readString(page));
    while (block.find()) {
      if (block.group(1).equals("yaml")) {
        Map<String, String> keys =
            block.group(2).startsWith("format:")
                ? new LinkedHashMap<>()
                : topLevel(reference.group(2));
        keys.putAll(topLevel(block.group(2)));
        models.run(String.join("", keys.values()));
      } else {
        shell(block.group(2));
      }
    }
  }

  private static Map<String, String> topLevel(String yaml) {
    Map<String, String> keys = new LinkedHashMap<>();
    Pattern.compile("(?m)^(?=\\w+:)")
        .splitAsStream(yaml)
        .forEach(part -> keys.put(part.substring(0, part.indexOf(':')), part));
    return keys;
  }

  /** The launcher stands for these classes, and Maven for nothing: it is what runs this test. */
  private void shell(String commands) throws Exception {
    assumeTrue(Files.isExecutable(Path.of("/bin/bash")), "there is no bash");
    String prelude =
        """
        set -e
        hazmap() { "$JAVA" -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true org.hazmap.cli.Main "$@"; }
        ./hazmap() { hazmap "$@"; }
        mvn() { :; }
        cp -R "$CHECKOUT/examples" "$CHECKOUT/shapefiles" .
        # A coarser map keeps this quick.
        sed 's/step_m: 500/step_m: 5000/' "$CHECKOUT/examples/tomari/model.yaml" >examples/tomari/model.yaml
        """;
    Path log = folder.resolve("log.txt");
    ProcessBuilder bash =
        new ProcessBuilder("/bin/bash", "-c", prelude + commands).directory(folder.toFile());
    bash.environment()
        .put("JAVA", Path.of(System.getProperty("java.home"), "bin", "java").toString());
    bash.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    bash.environment().put("CHECKOUT", Path.of("").toAbsolutePath().toString());
    Process process = bash.redirectErrorStream(true).redirectOutput(log.toFile()).start();
    assertTrue(process.waitFor(5, TimeUnit.MINUTES), commands);
    assertEquals(0, process.exitValue(), commands + Files.readString(log));
  }

  private Models readersFiles() throws IOException {
    Geometry trace = Shapes.line(List.of(new LonLat(140.3, 42.8), new LonLat(140.4, 43.1)));
    try (ShapefileWriter faults = new ShapefileWriter(folder.resolve("faults.shp"));
        ShapefileWriter gem = new ShapefileWriter(folder.resolve("gem_faults.shp"));
        ShapefileWriter zones = new ShapefileWriter(folder.resolve("zones.shp"))) {
      faults.feature(trace).text("name", "Coast").text("CLASS", "B").end();
      gem.feature(trace)
          .text("name", "Coast")
          .text("slip_type", "Reverse")
          .text("net_slip_r", "(0.5,,)")
          .end();
      zones
          .feature(Shapes.FACTORY.toGeometry(new Envelope(137, 144, 40, 46)))
          .text("name", "All")
          .text("family", "crust")
          .end();
    }
    // The invented sample stands for both of J-SHIS's downloads.
    for (String name : List.of("P-Y2017-PRM.zip", "Z-V3-JAPAN-AMP-VS400_M250.zip")) {
      Downloads.zip(Path.of("src/test/resources/jshis"), folder.resolve(name));
    }
    SplittableRandom random = new SplittableRandom(1);
    String header = "time,lon,lat,depth,mag\n";
    List<String> events =
        IntStream.range(0, 303)
            .mapToObj(
                i ->
                    String.format(
                        Locale.ROOT,
                        "%d-%02d-15T12:00:00+09:00,%.2f,%.2f,10,%.1f%n",
                        1919 + i / 3,
                        2 + i % 3 * 4,
                        random.nextDouble(138, 143),
                        random.nextDouble(41, 45),
                        5 - Math.log10(random.nextDouble(0.005, 1))))
            .toList();
    return new Models(folder)
        .with("candidates.csv", "name,lon,lat\nEast,140.8712,38.3511\n")
        .with("events.csv", header + String.join("", events))
        .with("plate-boundary.csv", header + events.get(99));
  }
}
