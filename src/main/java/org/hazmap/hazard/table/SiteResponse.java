package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.Shaking;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;

/**
 * How a curve on reference ground becomes that of a site: the ground's term, and the motion that a
 * level stands for. Sources that respond alike can share a curve, whatever their type or entry.
 */
final class SiteResponse {
  private static final double[] PROBE_VS30 = {
    120, 180, 250, 350, 400, 500, 650, 900, 1200, 2000, 3000
  };
  private static final double[] PROBE_Z1400_M = {1, 100, 1000};

  private final Motion motion;
  private final List<Measure> measures;
  private final List<Predictor> predictors;
  private final int[] firstAlike;
  private final int[] bases;

  SiteResponse(Shaking shaking, List<Measure> measures) {
    motion = shaking.motion();
    this.measures = measures;
    List<Measure> predicted = measures.stream().map(motion::basis).toList();
    firstAlike = predicted.stream().mapToInt(predicted::indexOf).toArray();
    bases = Arrays.stream(firstAlike).distinct().toArray();
    predictors =
        predicted.stream()
            .map(
                basis ->
                    motion.predictor(
                        basis, shaking.earthquakes().type(), shaking.earthquakes().rakeDeg()))
            .toList();
  }

  /** Equal for those that respond alike: the model's name, and its terms on a range of grounds. */
  List<Object> signature() {
    List<Object> terms = new ArrayList<>(List.of(motion.modelName()));
    for (int measure = 0; measure < measures.size(); measure++) {
      terms.add(lnThreshold(measure, 3));
      terms.add(lnThreshold(measure, 6));
      for (double vs30 : PROBE_VS30) {
        for (double z1400M : PROBE_Z1400_M) {
          terms.add(predictor(measure).siteTermLn(new Ground(vs30, z1400M)));
        }
      }
    }
    return terms;
  }

  Predictor predictor(int measure) {
    return predictors.get(measure);
  }

  /** The first measure that is read from the same predictions, as intensity is from PGV. */
  int basis(int measure) {
    return firstAlike[measure];
  }

  /** Every measure that is its own {@link #basis}. */
  int[] bases() {
    return bases;
  }

  double lnThreshold(int measure, double position) {
    return LevelAxis.lnThreshold(motion, measures.get(measure), position);
  }
}
