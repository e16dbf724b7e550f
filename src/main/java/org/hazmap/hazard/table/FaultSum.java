package org.hazmap.hazard.table;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.exact.RuptureSum;
import org.hazmap.motion.Attenuation;
import org.hazmap.source.GivenDistance;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.WholeRupture;
import org.jspecify.annotations.Nullable;

/**
 * Whole faults for one measure, summed one by one at each site of a batch. They are sorted by the
 * highest motion that they can cause anywhere in it, so that a level costs only the faults that can
 * reach it, and the others' distances and medians are never computed.
 */
final class FaultSum {
  /** The ceiling is sampled at distances that grow by this factor and this step. */
  private static final double SAMPLE_GROWTH = 1.15;

  private static final double SAMPLE_STEP_KM = 0.5;

  /** Covers what the motion can do between the distances at which its ceiling is sampled. */
  private static final double CEILING_MARGIN_LN = 0.1;

  private final int measure;
  private final SiteShifts shifts;
  private final Ranked[] faults;
  private final int terms;

  /** One for each node of a lattice, which are read again and again; or one for the latest site. */
  private final Motions[] motions;

  private final double[] scratch;

  /** A fault, whose magnitudes of each rupture are the terms from {@code firstTerm} on. */
  private static final class Ranked {
    private final FaultsInReach.Fault fault;
    private final HazardInputs.Member member;
    private final NormalTailTable tail;
    private final double ceilingLn;
    private int firstTerm;
    private double[] shares = {};
    private int[] parts = {};
    private double[][] shiftsLn = {};

    /** For patterns whose chances do not simply add. */
    private double @Nullable [] chanceByPart;

    /** The weighted rate if the fault's rate is a plain sum; otherwise NaN. */
    private double rate;

    Ranked(FaultsInReach.Fault fault, NormalTailTable tail, double ceilingLn) {
      this.fault = fault;
      this.tail = tail;
      this.ceilingLn = ceilingLn;
      member = fault.member();
    }
  }

  /** The terms' motions at one site, as far as they have been needed. */
  private static final class Motions {
    private double[] lnMedians = {};
    private double[] perSigma = {};
    private int site = -1;
    private int faults;
  }

  static boolean takes(HazardInputs.Member member) {
    return !member.needs().views()
        && member.parts().stream()
            .allMatch(part -> part instanceof WholeRupture || part instanceof GivenDistance);
  }

  /** The faults must have one relation between the measure and their motion. */
  static FaultSum atSites(
      List<FaultsInReach.Fault> faults, int measure, SiteShifts shifts, TableCache tables) {
    return new FaultSum(faults, measure, shifts, tables, 1, 0);
  }

  /** The faults must have one slot. */
  static FaultSum atNodes(
      FaultsInReach inReach, int measure, SiteShifts shifts, TableCache tables) {
    return new FaultSum(
        inReach.faults(), measure, shifts, tables, inReach.sites(), inReach.slots());
  }

  private FaultSum(
      List<FaultsInReach.Fault> inReach,
      int measure,
      SiteShifts shifts,
      TableCache tables,
      int kept,
      int slots) {
    this.measure = measure;
    this.shifts = shifts;
    faults = new Ranked[inReach.size()];
    for (int f = 0; f < faults.length; f++) {
      NormalTailTable tail = tables.tail(inReach.get(f).member().shaking().motion().truncation());
      faults[f] = new Ranked(inReach.get(f), tail, ceilingLn(inReach.get(f), tail.highestZ()));
    }
    Arrays.sort(faults, (a, b) -> Double.compare(b.ceilingLn, a.ceilingLn));
    int count = 0;
    for (Ranked ranked : faults) {
      ranked.firstTerm = count;
      for (FaultsInReach.Rupture rupture : ranked.fault.ruptures()) {
        count += rupture.byMeasure().of(measure).size();
      }
    }
    terms = count;
    motions = new Motions[kept];
    Arrays.setAll(motions, i -> new Motions());
    scratch = new double[slots];
  }

  private double ceilingLn(FaultsInReach.Fault fault, double highestZ) {
    double ceilingLn = Double.NEGATIVE_INFINITY;
    for (FaultsInReach.Rupture rupture : fault.ruptures()) {
      MotionByMagnitude byMagnitude = rupture.byMeasure().of(measure);
      double depthKm = rupture.depthKm();
      double shiftLn =
          shifts.mostLn(byMagnitude.predictor(), fault.member().shaking().ground(), depthKm);
      for (int m = 0; m < byMagnitude.size(); m++) {
        Attenuation attenuation = byMagnitude.attenuation(m);
        for (double km = rupture.leastKm();
            km <= rupture.mostKm();
            km = SAMPLE_GROWTH * km + SAMPLE_STEP_KM) {
          double ln =
              attenuation.lnMedian(km, depthKm)
                  + highestZ * attenuation.sigmaLn(km, depthKm)
                  + shiftLn;
          ceilingLn = ln > ceilingLn ? ln : ceilingLn;
        }
      }
    }
    return ceilingLn + CEILING_MARGIN_LN;
  }

  void addRatesByNode(double lnThreshold, float[] byNode) {
    for (int node = 0; node < motions.length && faults.length > 0; node++) {
      int slot = faults[0].member.slot();
      scratch[slot] = 0;
      addRates(node, lnThreshold, scratch);
      byNode[node] += (float) scratch[slot];
    }
  }

  void addRates(int site, double lnThreshold, double[] bySlot) {
    Motions at = motions[motions.length == 1 ? 0 : site];
    if (at.site != site) {
      at.site = site;
      at.faults = 0;
    }
    for (int f = 0; f < faults.length && faults[f].ceilingLn > lnThreshold; f++) {
      Ranked ranked = faults[f];
      if (f == at.faults) {
        prepare(ranked, at);
      }
      double chance =
          ranked.chanceByPart == null
              ? summed(ranked, at, lnThreshold)
              : byPatterns(ranked, at, lnThreshold);
      if (chance > 0) {
        bySlot[ranked.member.slot()] +=
            ranked.rate > 0
                ? ranked.rate * chance
                : ranked.member.weight() * ranked.member.occurrence().exceedanceRate(chance);
      }
    }
  }

  private static double summed(Ranked ranked, Motions at, double lnThreshold) {
    double chance = 0;
    for (int i = 0, t = ranked.firstTerm; i < ranked.shares.length; i++, t++) {
      chance +=
          ranked.shares[i]
              * ranked.tail.exceedance((lnThreshold - at.lnMedians[t]) * at.perSigma[t]);
    }
    return chance;
  }

  private static double byPatterns(Ranked ranked, Motions at, double lnThreshold) {
    double[] byPart = Objects.requireNonNull(ranked.chanceByPart);
    Arrays.fill(byPart, 0);
    for (int i = 0, t = ranked.firstTerm; i < ranked.shares.length; i++, t++) {
      byPart[ranked.parts[i]] +=
          ranked.shares[i]
              * ranked.tail.exceedance((lnThreshold - at.lnMedians[t]) * at.perSigma[t]);
    }
    return ((RupturePatterns) ranked.member.ruptures()).chance(byPart);
  }

  private void prepare(Ranked ranked, Motions at) {
    if (ranked.shares.length == 0) {
      listTerms(ranked);
    }
    int t = ranked.firstTerm;
    if (t + ranked.shares.length > at.lnMedians.length) {
      at.lnMedians = Arrays.copyOf(at.lnMedians, Math.min(terms, 2 * (t + ranked.shares.length)));
      at.perSigma = Arrays.copyOf(at.perSigma, at.lnMedians.length);
    }
    for (int r = 0; r < ranked.shiftsLn.length; r++) {
      FaultsInReach.Rupture rupture = ranked.fault.ruptures().get(r);
      MotionByMagnitude byMagnitude = rupture.byMeasure().of(measure);
      double km = ranked.fault.km(rupture, at.site);
      for (int m = 0; m < byMagnitude.size(); m++, t++) {
        Attenuation attenuation = byMagnitude.attenuation(m);
        at.lnMedians[t] =
            Double.isNaN(km)
                ? Double.NEGATIVE_INFINITY
                : attenuation.lnMedian(km, rupture.depthKm()) + ranked.shiftsLn[r][at.site];
        at.perSigma[t] =
            Double.isNaN(km) ? 1 : RuptureSum.perSigma(attenuation.sigmaLn(km, rupture.depthKm()));
      }
    }
    at.faults++;
  }

  private void listTerms(Ranked ranked) {
    HazardInputs.Member member = ranked.member;
    boolean adds =
        !(member.ruptures() instanceof RupturePatterns patterns) || patterns.areAlternatives();
    List<FaultsInReach.Rupture> ruptures = ranked.fault.ruptures();
    int count = 0;
    for (FaultsInReach.Rupture rupture : ruptures) {
      count += rupture.byMeasure().of(measure).size();
    }
    ranked.shares = new double[count];
    ranked.parts = new int[count];
    ranked.shiftsLn = new double[ruptures.size()][];
    for (int r = 0, i = 0; r < ruptures.size(); r++) {
      FaultsInReach.Rupture rupture = ruptures.get(r);
      MotionByMagnitude byMagnitude = rupture.byMeasure().of(measure);
      ranked.shiftsLn[r] =
          shifts.of(byMagnitude.predictor(), member.shaking().ground(), rupture.depthKm());
      for (int m = 0; m < byMagnitude.size(); m++, i++) {
        ranked.shares[i] = byMagnitude.share(m) * (adds ? member.weightOfPart(rupture.part()) : 1);
        ranked.parts[i] = rupture.part();
      }
    }
    ranked.chanceByPart = adds ? null : new double[member.parts().size()];
    ranked.rate =
        member.isLinear() ? member.weight() * member.occurrence().annualRate() : Double.NaN;
  }
}
