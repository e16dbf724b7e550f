package org.hazmap.metamorphic;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.ByHand;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.SourceMessage;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Every pair of the rows of {@code features.txt}, on every kind of source that takes both. Taking
 * either away must change the curve, unless {@code apart.txt} states what happens instead.
 */
class FeaturePairsTest {
  private static final String KEEPS = "keeps";

  @TempDir private Path folder;

  /** A feature that does not act beside another, and the words that say so, or {@link #KEEPS}. */
  private record Apart(List<String> idle, List<String> beside, String words) {
    boolean covers(Capability one, Capability other) {
      return names(idle, one) && names(beside, other);
    }

    private static boolean names(List<String> names, Capability one) {
      return names.contains(one.name()) || (names.contains("MOTION") && one.isOfMotion());
    }
  }

  private static final List<Apart> APART =
      Capability.table("apart.txt").stream()
          .map(
              row ->
                  new Apart(
                      List.of(row.get(0).split(", ", -1)),
                      List.of(row.get(1).split(", ", -1)),
                      row.get(2)))
          .toList();

  private static List<Capability> of(String kind) {
    return Capability.all().stream().filter(one -> one.kinds().contains(kind)).toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fault", "zone", "grid"})
  void eachOfAPairActsOrTheUserIsTold(String kind) {
    Trial trial = new Trial(folder);
    List<Capability> all = of(kind);
    List<String> wrong = new ArrayList<>();
    for (Capability one : all) {
      for (Capability other : all) {
        // Two features of ground_motion meet before any source does, so one kind is enough for
        // them.
        if (one.pairsWith(other)
            && (kind.equals("fault") || !one.isOfMotion() || !other.isOfMotion())) {
          fault(trial, kind, one, other)
              .ifPresent(what -> wrong.add(one.name() + " | " + other.name() + " | " + what));
        }
      }
    }
    assertEquals(List.of(), wrong);
  }

  /** What is wrong, if anything, with adding one feature to a model that has the other. */
  private static Optional<String> fault(
      Trial trial, String kind, Capability one, Capability other) {
    List<Map<String, String>> lots =
        new ArrayList<>(List.of(one.needs(), other.needs(), other.keys()));
    Trial.Outcome without = trial.of(kind, lots);
    lots.add(one.keys());
    Trial.Outcome with = trial.of(kind, lots);
    List<String> told = Message.texts(with.told());
    List<String> stated =
        APART.stream()
            .filter(row -> row.covers(one, other) || (with.isRefused() && row.covers(other, one)))
            .map(Apart::words)
            .toList();
    boolean acts = !with.isRefused() && with.rates().get(0) > 0 && !with.hasRatesOf(without);
    if (stated.isEmpty()) {
      return acts
          ? Optional.empty()
          : Optional.of((with.isRefused() ? "refused " : "ignored ") + told);
    }
    boolean holds =
        stated.stream()
            .anyMatch(
                words -> words.equals(KEEPS) ? !acts && !with.isRefused() : says(told, words, one));
    return holds ? Optional.empty() : Optional.of("not " + stated + " but " + told);
  }

  private static boolean says(List<String> told, String words, Capability one) {
    Pattern pattern =
        Pattern.compile(
            words.replace("KEY", "\\b(" + String.join("|", one.keys().keySet()) + ")\\b"));
    return told.stream().anyMatch(text -> pattern.matcher(text).find());
  }

  @ParameterizedTest
  @ValueSource(strings = {"zone", "grid"})
  void anAreaGivesNoDisplacementAndTheUserIsTold(String kind) {
    Trial.Outcome outcome =
        new Trial(folder)
            .of(kind, List.of(Capability.keys("model.displacement: {levels_m: [0.1]}")));
    assertEquals(List.of(0.0), outcome.rates());
    assertTrue(
        outcome.told().stream().anyMatch(told -> told.code() == SourceMessage.AREAS_NOT_DISPLACED));
  }

  /** Not only some change, but the right one: twice the median moves a curve one level up. */
  @ParameterizedTest
  @ValueSource(strings = {"fault", "zone", "grid"})
  void aFactorAndARegionMoveTheCurveOfEveryFeatureAlike(String kind) {
    Trial trial = new Trial(folder);
    for (Capability one : of(kind)) {
      String keys = one.keys().toString() + one.needs();
      if (Stream.of("motion.factor", "motion.regions", "amplitude", "displacement")
          .anyMatch(keys::contains)) {
        continue;
      }
      Function<String, List<Double>> ratesWith =
          more -> trial.of(kind, List.of(one.needs(), one.keys(), Capability.keys(more))).rates();
      List<Double> plain = ratesWith.apply("");
      assertTrue(plain.get(0) > 0, one::name);
      for (String doubling :
          List.of("motion.factor: 2", "motion.regions: [{area: [139, 37, 141, 39], factor: 2}]")) {
        ByHand.assertClose(
            plain.get(0), ratesWith.apply(doubling).get(1), 1e-9, one.name() + " with " + doubling);
      }
      String elsewhere = "motion.regions: [{area: [130, 30, 131, 31], factor: 2}]";
      ByHand.assertClose(
          plain.get(0), ratesWith.apply(elsewhere).get(0), 1e-9, one.name() + " with a far region");
    }
  }
}
