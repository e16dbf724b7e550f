package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.LevelAxis;
import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.exact.RuptureSum;
import org.hazmap.motion.Attenuation;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.source.GivenDistance;
import org.hazmap.source.WholeRupture;

/**
 * Whole-fault ruptures of one ground-motion entry and measure, summed one by one for each site of a
 * batch. They are sorted by the highest motion that they can cause anywhere in it, so that a level
 * costs only the faults that can reach it, and the others' medians are never computed.
 */
final class FaultSum {
  /** The ceiling is sampled at distances that grow by this factor and this step. */
  private static final double SAMPLE_GROWTH = 1.05;

  private static final double SAMPLE_STEP_KM = 0.2;

  /** Covers what the motion can do between the distances at which its ceiling is sampled. */
  private static final double CEILING_MARGIN_LN = 0.1;

  private final Motion motion;
  private final Measure measure;
  private final NormalTailTable tail;
  private final Term[] terms;
  private final double[] ceilingsLn;
  private final double[] lnMedians;
  private final double[] perSigma;
  private int preparedSite = -1;
  private int prepared;

  /** One rupture's distance from each site of the batch; NaN where it is out of reach. */
  record Rupture(
      HazardInputs.Member member, MotionByMeasure byMeasure, double depthKm, double[] km) {}

  /**
   * One magnitude of one rupture.
   *
   * @param rate for a Poisson source, the magnitude's weighted rate; otherwise NaN
   */
  private record Term(
      Rupture rupture,
      Attenuation attenuation,
      double[] shiftsLn,
      int slot,
      double rate,
      double ceilingLn) {}

  /** Whether a member's rate is a sum over its magnitudes, or it has only one. */
  static boolean takes(HazardInputs.Member member) {
    return (member.ruptures() instanceof WholeRupture || member.ruptures() instanceof GivenDistance)
        && (member.isLinear() || member.ruptures().magnitudes().size() == 1);
  }

  FaultSum(
      List<Rupture> inReach,
      HazardInputs inputs,
      int measureIndex,
      SiteShifts shifts,
      TableCache tables) {
    motion = inReach.get(0).member().shaking().motion();
    measure = inputs.measures().get(measureIndex);
    tail = tables.tail(motion.truncation());
    List<Term> all = new ArrayList<>();
    for (Rupture rupture : inReach) {
      HazardInputs.Member member = rupture.member();
      MotionByMagnitude byMagnitude = rupture.byMeasure().of(measureIndex);
      double[] shiftsLn =
          shifts.of(byMagnitude.predictor(), member.shaking().ground(), rupture.depthKm());
      double mostShiftLn = Double.NEGATIVE_INFINITY;
      for (double shiftLn : shiftsLn) {
        mostShiftLn = shiftLn > mostShiftLn ? shiftLn : mostShiftLn;
      }
      for (int m = 0; m < byMagnitude.size(); m++) {
        double rate =
            member.isLinear()
                ? member.weight() * member.occurrence().annualRate() * byMagnitude.share(m)
                : Double.NaN;
        double ceilingLn = ceilingLn(rupture, byMagnitude.attenuation(m)) + mostShiftLn;
        all.add(
            new Term(
                rupture, byMagnitude.attenuation(m), shiftsLn, member.slot(), rate, ceilingLn));
      }
    }
    all.sort(Comparator.comparingDouble(term -> -term.ceilingLn()));
    terms = all.toArray(Term[]::new);
    ceilingsLn = new double[terms.length];
    Arrays.setAll(ceilingsLn, i -> terms[i].ceilingLn());
    lnMedians = new double[terms.length];
    perSigma = new double[terms.length];
  }

  private double ceilingLn(Rupture rupture, Attenuation attenuation) {
    double nearestKm = Double.POSITIVE_INFINITY;
    double farthestKm = 0;
    for (double km : rupture.km()) {
      nearestKm = km < nearestKm ? km : nearestKm;
      farthestKm = km > farthestKm ? km : farthestKm;
    }
    double ceilingLn = Double.NEGATIVE_INFINITY;
    for (double km = nearestKm; km <= farthestKm; km = SAMPLE_GROWTH * km + SAMPLE_STEP_KM) {
      double sigma = attenuation.sigmaLn(km, rupture.depthKm());
      ceilingLn =
          Math.max(
              ceilingLn, attenuation.lnMedian(km, rupture.depthKm()) + tail.highestZ() * sigma);
    }
    return ceilingLn + CEILING_MARGIN_LN;
  }

  void addRates(int site, double position, double[] bySlot) {
    double lnThreshold = LevelAxis.lnThreshold(motion, measure, position);
    if (site != preparedSite) {
      preparedSite = site;
      prepared = 0;
    }
    for (int t = 0; t < terms.length && ceilingsLn[t] > lnThreshold; t++) {
      if (t == prepared) {
        prepare(terms[prepared++], t, site);
      }
      double chance = tail.exceedance((lnThreshold - lnMedians[t]) * perSigma[t]);
      if (chance > 0) {
        Term term = terms[t];
        HazardInputs.Member member = term.rupture().member();
        bySlot[term.slot()] +=
            Double.isNaN(term.rate())
                ? member.weight() * member.occurrence().exceedanceRate(chance)
                : term.rate() * chance;
      }
    }
  }

  private void prepare(Term term, int t, int site) {
    double km = term.rupture().km()[site];
    if (Double.isNaN(km)) {
      lnMedians[t] = Double.NEGATIVE_INFINITY;
      perSigma[t] = 1;
    } else {
      double depthKm = term.rupture().depthKm();
      lnMedians[t] = term.attenuation().lnMedian(km, depthKm) + term.shiftsLn()[site];
      perSigma[t] = RuptureSum.perSigma(term.attenuation().sigmaLn(km, depthKm));
    }
  }
}
