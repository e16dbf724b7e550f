package org.hazmap.input.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.quake.TectonicType;
import org.junit.jupiter.api.io.TempDir;

/** Reads ground-motion entries beside some files, and evaluates them. */
abstract class MotionFixture {
  static final LonLat TOKAI = new LonLat(140.6, 36.47);

  @TempDir Path folder;
  final Diagnostics diagnostics = new Diagnostics();

  Motion read(String yaml) {
    BranchWalk walk = BranchWalk.none(new ModelFiles(folder, path -> path, diagnostics));
    Optional<Motion> motion =
        diagnostics.attempt(
            () ->
                MotionReader.read(
                    "entry", Value.of("entry", YamlFile.parse(yaml, "model.yaml"), walk)));
    diagnostics.failOnErrors();
    return motion.orElseThrow();
  }

  void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }

  void assertRefused(String yaml, String... phrases) {
    assertMentions(
        String.valueOf(assertThrows(InputException.class, () -> read(yaml)).getMessage()), phrases);
  }

  static void assertMentions(String text, String... phrases) {
    for (String phrase : phrases) {
      assertTrue(text.contains(phrase), () -> "no '" + phrase + "' in: " + text);
    }
  }

  static Measure measure(String label) {
    return Measure.parse(label).orElseThrow();
  }

  static Predictor predictor(Motion motion, String label, TectonicType type) {
    assertEquals(Optional.empty(), motion.refusal(measure(label), type));
    return motion.predictor(motion.basis(measure(label)), type, 90);
  }

  static String refusal(Motion motion, String label, TectonicType type) {
    return motion.refusal(measure(label), type).orElseThrow().toString();
  }

  /** For a crustal earthquake 10 km deep, without the site term. */
  static double median(Motion motion, String label, double mag, double km) {
    return Math.exp(predictor(motion, label, TectonicType.CRUSTAL).at(mag).lnMedian(km, 10));
  }

  static double sigma(Motion motion, String label, double mag, double km) {
    return predictor(motion, label, TectonicType.CRUSTAL).at(mag).sigmaLn(km, 10);
  }

  /** An entry's median over that of Noda's plain spectrum. */
  double overNoda(Motion motion, String label, double mag) {
    return median(motion, label, mag, 30) / median(read("model: noda2002"), label, mag, 30);
  }
}
