package org.hazmap.convert.jshis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hazmap.Cli;
import org.hazmap.Csv;
import org.hazmap.Downloads;
import org.hazmap.geo.JisMesh;
import org.hazmap.input.ModelReader;
import org.hazmap.io.text.Encodings;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edited copies of the invented sample, and the options of their conversion. */
class JshisConversionTest {
  private static final String PREFIX = "P-Y2017_M9-PRM-";
  private static final String NANKAI = "SHP_TYPE2_PLE_ANNKI_EN.csv";
  private static final String OFFSHORE = "ACT_AVR_PME_MTTL_EN.csv";

  @TempDir Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void copySample() throws IOException {
    in = Files.createDirectory(folder.resolve("in"));
    out = folder.resolve("japan");
    for (Path file : files(JshisSampleTest.SAMPLE)) {
      Files.copy(file, in.resolve(file.getFileName()));
    }
  }

  private static List<Path> files(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.sorted().toList();
    }
  }

  private Cli convert(Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("convert", in, "-o", out, "--ground", in), Stream.of(options))
            .toArray());
  }

  private Path file(String name) {
    return in.resolve(PREFIX + name);
  }

  private void edit(String name, String regex, String replacement) throws IOException {
    String before = Files.readString(file(name), StandardCharsets.ISO_8859_1);
    String after = before.replaceFirst(regex, replacement);
    assertNotEquals(before, after);
    Files.writeString(file(name), after, StandardCharsets.ISO_8859_1);
  }

  private Path table(String text) throws IOException {
    return Files.writeString(folder.resolve("own.csv"), text);
  }

  private String model() throws IOException {
    return Files.readString(out.resolve("model.yaml"));
  }

  /** The digest of each file but the model, whose head names its input. */
  private Map<Path, Integer> layers() throws IOException {
    Map<Path, Integer> layers = new TreeMap<>();
    for (Path file : files(out)) {
      layers.put(file, file.endsWith("model.yaml") ? 0 : Arrays.hashCode(Files.readAllBytes(file)));
    }
    return layers;
  }

  private static void assertHas(String text, String... phrases) {
    Stream.of(phrases).forEach(phrase -> assertTrue(text.contains(phrase), phrase + " in " + text));
  }

  @Test
  void aZipAndNestedFoldersWithTwinsGiveTheSameLayers() throws IOException {
    assertEquals(1, convert().succeeded().out().lines().count());
    Map<Path, Integer> plain = layers();
    assertHas(Files.readString(out.resolve("other-active-faults.csv")), "断層");
    Path zip = Downloads.zip(in, folder.resolve("P-Y2017-PRM.zip"));
    Cli.run("convert", zip, "-o", out, "--ground", zip, "--force").succeeded();
    assertEquals(plain, layers());

    Path nested = Files.createDirectories(in.resolve("a/b"));
    Files.move(zip, nested.resolve("again.zip"));
    Files.writeString(in.resolve("sample.csv"), "name\nnot amplification\n");
    Files.writeString(
        nested.resolve(PREFIX + OFFSHORE.replace("_EN", "")),
        Files.readString(file(OFFSHORE)).replace("Invented", "架空"),
        Encodings.cp932());
    convert("--force").succeeded();
    assertEquals(plain, layers());

    edit(OFFSHORE, "4.25e-01", "5.25e-01");
    convert("--force").refused(OFFSHORE, "differs from");
  }

  @Test
  void theNamesAndColumnsOf2024AreRead() throws IOException {
    convert().succeeded();
    Map<Path, Integer> plain = layers();
    for (Path file : files(in)) {
      String name = file.getFileName().toString();
      if (name.startsWith("Z-")) {
        Files.write(
            file,
            Files.readAllLines(file).stream()
                .map(
                    line ->
                        line.startsWith("# CODE")
                            ? line + ", AVS_EB, AVS_REF"
                            : line.startsWith("#") ? line : line + ",-,0")
                .toList());
      }
      Files.move(
          file,
          in.resolve(
              name.replace("Y2017_M9", "Y2024")
                  .replace("_EN", "")
                  .replace("PRM_", "PRM-")
                  .replace("RATIO-", "RATIO_")
                  .replace("SHP-", "SHP_")));
    }
    assertHas(convert("--force").succeeded().err(), "2024 has not been tried");
    assertEquals(plain, layers());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--years 30|false|1km",
        "--sites S|true|",
        "--mesh 250m|false|250m",
        "--sites S --mesh 10km|true|10km",
        "--sites S --bounds 140,38,141,39|true|1km"
      })
  void theOptionsDecideSitesAndMap(String options, boolean sites, @Nullable String mesh) {
    convert(
            Stream.of(options.split(" "))
                .map(word -> word.equals("S") ? in.resolve("sites.csv") : word)
                .toArray())
        .succeeded();
    Study study = ModelReader.read(out);
    assertEquals(sites ? 7 : 0, study.sites().size());
    assertEquals(
        mesh, Optional.ofNullable(study.map()).map(MapPlan::mesh).map(JisMesh::label).orElse(null));
    assertEquals(List.of("I", "II", "III"), study.groups().stream().sorted().toList());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--mesh 2km|250m",
        "--years 40|50",
        "--case most|maximum",
        "--bounds 141,38,140,39|--bounds",
        "--bounds 135,34,136,35|holds no ground"
      })
  void aBadOptionIsRefused(String options, String phrase) {
    convert((Object[]) options.split(" ")).refused(phrase);
    assertFalse(Files.exists(out));
  }

  @Test
  void theOptionsBelongToTheParameters() throws IOException {
    Cli.run("convert", table("name\nA\n"), "-o", out, "--years", 50)
        .refused("not J-SHIS's parameter");
    Cli.run("convert", in, "-o", out).refused("--ground");
    convert("--sites", in.resolve("sites.csv"), "--jshis-layout").refused("--mesh");
  }

  @Test
  void theOnlyCaseIsTakenWithAWarning() throws IOException {
    assertFalse(convert().succeeded().err().contains("case"));
    for (Path file : files(in)) {
      if (file.toString().matches(".*AVR_(LND_A98F|PME).*")) {
        Files.delete(file);
      }
    }
    assertHas(convert("--force").succeeded().err(), "no average case");
    assertHas(model(), "maximum case, from 2017-01-01");
    assertFalse(convert("--force", "--case", "maximum").succeeded().err().contains("case"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        OFFSHORE + "|ANNKI,BPT|ANNKI,WBL|WBL|P-Y2017-PRM",
        OFFSHORE
            + "|ANNKI,|ANEWS,POI,100,-,-,0.26,0.39,NewNEWLINEANNKI,|ANEWS|no file gives the shape",
        OFFSHORE + "|(?s)ANNKI.*|''|" + OFFSHORE + "|no row",
        NANKAI + "|(?s)ANN90.*|''|" + NANKAI + "|ends before",
        "ACT_LND_CGR5_CRUST_CV_SM.csv|(?s)9.26209e-04.*|9.2|CV_SM.csv:11|fields",
        "ACT_LND_CGR5_CRUST_CV_SM.csv|(?s).*|''|CRUST_CV_SM|no row"
      })
  void aDamagedFileIsNamedAndEarlierFilesStay(
      String name, String regex, String replacement, String place, String cause)
      throws IOException {
    edit(name, regex, replacement.replace("NEWLINE", "\n"));
    Files.writeString(Files.createDirectory(out).resolve("model.yaml"), "earlier");
    convert("--force").refused(place, cause);
    assertEquals("earlier", model());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "ACT_..._PME_MTTL",
        "ACT_AVR_LND_AGR1",
        "CPCF_INTER_CV_SM",
        "CYNG_INTER_CV_SM",
        "TYPE2_PLE_ANNKI",
        "TYPE4_PSE_COUT",
        "EQTHR",
        "ATTENUATION"
      })
  void aMissingFileIsNeverAMissingSource(String part) throws IOException {
    for (Path file : files(in)) {
      if (file.toString().matches(".*" + part + ".*")) {
        Files.delete(file);
      }
    }
    convert().refused("missing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SHP_TYPE5_PSE_BNEWS.csv", "SHP_TYPE6_PSE_BNEWS.csv"})
  void anUnknownShapeFileIsNamedWithAnEditionThatWorks(String name) throws IOException {
    Files.writeString(file(name), "PSE_BNEWS,2,1\n");
    convert().refused(name, "P-Y2017-PRM");
  }

  @Test
  void aFileThatEndsWithinALineIsDoubted() throws IOException {
    edit("ACT_LND_CGR5_CRUST_CV_SM.csv", "0\\.0\\s*\\z", "");
    assertHas(convert().succeeded().err(), "may be cut short");
  }

  @Test
  void aFileForEachPatternNeedsWeightsAndIsCalledUnconfirmed() throws IOException {
    Files.delete(file(NANKAI));
    String point = "1,133.003,32.997,133.0,33.0,20.0\n";
    Files.writeString(
        file("SHP_TYPE2_PLE_ANNKI_AN001.csv"), "PLE_ANNKI,AN001,1\n1,-9.1,20.0,1,80\n" + point);
    Files.writeString(
        file("SHP_TYPE2_PLE_ANNKI_AN002.csv"),
        "PLE_ANNKI,AN002,2\n1,-8.5,15.0,1,3\n" + point + "2,-8.2,10.0,1,4\n" + point);
    convert().refused("--patterns", "AN001");
    convert("--patterns", table("source,pattern,weight\nANNKI,AN001,0.2\nANNKI,AN002,0.7\n"))
        .refused("0.9");
    assertHas(
        convert("--patterns", table("source,pattern,weight\nANNKI,AN001,0.2\nANNKI,AN002,0.8\n"))
            .succeeded()
            .err(),
        "unconfirmed");
    assertHas(
        model(),
        "{weight: 0.8, ruptures: [{segments: AN002-1, mag: 8.5, focal_depth_km: 15}, {segments:"
            + " AN002-2, mag: 8.2,");
    assertHas(ModelReader.read(out).assumptions().toString(), "a file for each pattern");
    assertFalse(model().contains("(ANNKI) has the built-in"));
  }

  @Test
  void ownGreatestMagnitudesComeFirst() throws IOException {
    String header = "eqcode,type,zones,mmax\n";
    assertHas(
        convert("--mmax", table(header + "LND_CGR5,CRUST,*,7.0\nLND_CGR6,CRUST,*,7\n"))
            .succeeded()
            .err(),
        "not used",
        "own.csv:3");
    Csv.read(out.resolve("grid-lnd-cgr5-crust.csv"))
        .forEach(row -> assertEquals("7", row.get("mmax")));
    assertFalse(model().contains("LND_CGR5 CRUST goes up"));
    convert("--mmax", table(header + "LND_CGR5,CRUST,*,73\n")).refused("own.csv:2", "mmax");
  }

  @Test
  void aJointRuptureOfAnotherCodeNeedsItsMembers() throws IOException {
    edit(OFFSHORE, "ATNI1", "ATNI2");
    edit("SHP_TYPE2_PLE_ATKNM_EN.csv", "ATNI1", "ATNI2");
    Path formulas = file("ATTENUATION_FORMULA.csv");
    Files.writeString(formulas, Files.readString(formulas).replace("ATNI1", "ATNI2"));
    convert().refused("ATNI2", "--joint");
    convert("--joint", table("joint,first,second\nATNI2,ATKCH,ANMRO\n")).succeeded();
    assertHas(model(), "together: {segments: ATNI2");
  }

  @Test
  void aSiteWithoutGroundLeavesAnEarlierConversionWhole() throws IOException {
    convert().succeeded();
    String before = model();
    Map<Path, Integer> layers = layers();
    convert().refused("--force");
    Cli failed =
        convert("--force", "--sites", table("name,lon,lat\nAt sea,135,30\n")).refused("At sea");
    assertFalse(failed.err().contains(".draft"), failed.err());
    assertEquals(before, model());
    assertEquals(layers, layers());
    convert("--force", "--sites", table("name,lon,lat,amplification\nAt sea,135,30,1.2\n"))
        .succeeded();
  }

  @Test
  void theFaultAtTheHeadOfTheModelCanBeAdded() throws IOException {
    convert("--sites", in.resolve("sites.csv")).succeeded();
    String entry =
        model().replaceFirst("(?s).*\n(#   - \\{name: My fault.*?}\n).*", "$1").replace("# ", "");
    Files.writeString(
        out.resolve("model.yaml"),
        model()
            .replace("\nsources:\n", "\nsources:\n" + entry)
            .replace("amplification.tif}", "amplification.tif, vs30: vs30.tif}"));
    assertTrue(ModelReader.read(out).groups().contains("own"));
  }
}
