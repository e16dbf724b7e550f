package org.hazmap.hazard.disaggregation;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.exact.RuptureSum;
import org.hazmap.hazard.exact.RupturesInReach;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.RupturePatterns;

/** Disaggregates the mean hazard of a site from every rupture, as the exact kernel sees them. */
public final class Disaggregator {
  private static final double MOST_EPSILON = 10;

  private final HazardInputs inputs;
  private final MagnitudeScale scale;

  /** Magnitudes are given on one scale. The slots must be means, as {@link Slots#byGroup}. */
  public Disaggregator(HazardInputs inputs, MagnitudeScale scale) {
    this.inputs = inputs;
    this.scale = scale;
  }

  /** A disaggregation for each level, at a batch of one site. */
  public List<Disaggregation> at(Sites site, int measure, double[] levels) {
    Measure wanted = inputs.measures().get(measure);
    List<Tally> totals = Stream.generate(Tally::new).limit(levels.length).toList();
    for (HazardInputs.Member member : inputs.members()) {
      Motion motion = member.shaking().motion();
      RupturesInReach inReach = new RupturesInReach(inputs, List.of(member), site);
      MemberTally[] tallies =
          Arrays.stream(levels)
              .mapToObj(level -> new MemberTally(member, motion.lnThreshold(wanted, level)))
              .toArray(MemberTally[]::new);
      double lowestLn = Arrays.stream(tallies).mapToDouble(t -> t.lnThreshold).min().orElse(0);
      double mostZ = Math.min(MOST_EPSILON, motion.truncation().highestZ());
      inReach.forEach(
          measure,
          (rupture, index, km, weight, lnMedian, sigma) -> {
            double perSigma = RuptureSum.perSigma(sigma);
            if ((lowestLn - lnMedian) * perSigma < mostZ) {
              Term term = term(rupture, measure, index, km, weight);
              for (MemberTally tally : tallies) {
                tally.add(term, (tally.lnThreshold - lnMedian) * perSigma, sigma > 0);
              }
            }
          });
      for (int i = 0; i < levels.length; i++) {
        tallies[i].addTo(totals.get(i));
      }
    }
    return totals.stream().map(Tally::result).toList();
  }

  /** One magnitude of one rupture, whatever the level. */
  private record Term(int part, double mag, double km, int bin, boolean inRange, double weight) {}

  private Term term(
      RupturesInReach.Rupture rupture, int measure, int index, double km, double weight) {
    MotionByMeasure.Key key = rupture.byMeasure().key();
    double mag = key.magnitudes().get(index).on(scale, key.type());
    double modelMag = rupture.byMeasure().of(measure).mag(index);
    boolean inRange =
        rupture.member().shaking().motion().inRange(key.type(), modelMag, km, rupture.depthKm());
    return new Term(
        rupture.part(), mag, km, Disaggregation.Bin.index(Math.max(0, mag), km), inRange, weight);
  }

  /** Sums weighted by rate, or within one member by chance per event. */
  private static final class Tally {
    private final Map<Disaggregation.Bin, Double> bins = new LinkedHashMap<>();
    private final Map<Disaggregation.Use, Double> outOfRange = new LinkedHashMap<>();
    private double total;
    private double mag;
    private double km;
    private double epsilon;
    private double withScatter;

    Disaggregation result() {
      Map<Disaggregation.Bin, Double> shares = new LinkedHashMap<>();
      bins.forEach((bin, sum) -> shares.put(bin, sum / total));
      outOfRange.replaceAll((use, rate) -> rate / total);
      return new Disaggregation(shares, mag / total, km / total, epsilon / withScatter, outOfRange);
    }
  }

  /** One member's ruptures at one level. They share its rate in proportion to their chances. */
  private static final class MemberTally {
    private final HazardInputs.Member member;
    private final double lnThreshold;
    private final Tally own = new Tally();
    private final double[] partWeights;
    private final double[] chanceByPart;
    private double[] chanceByBin = {};
    private double outOfRange;

    MemberTally(HazardInputs.Member member, double lnThreshold) {
      this.member = member;
      this.lnThreshold = lnThreshold;
      partWeights =
          member.ruptures() instanceof RupturePatterns patterns
              ? patterns.weights()
              : new double[] {1};
      chanceByPart = new double[partWeights.length];
    }

    void add(Term term, double z, boolean scattered) {
      double chance =
          z > MOST_EPSILON
              ? 0
              : term.weight() * member.shaking().motion().truncation().exceedance(z);
      if (chance == 0) {
        return;
      }
      chanceByPart[term.part()] += chance;
      chance *= partWeights[term.part()];
      int bin = term.bin() + Disaggregation.Bin.offset(scattered ? z : Double.NaN);
      if (bin >= chanceByBin.length) {
        chanceByBin = Arrays.copyOf(chanceByBin, bin + bin / 4 + 1);
      }
      chanceByBin[bin] += chance;
      own.total += chance;
      own.mag += chance * term.mag();
      own.km += chance * term.km();
      if (scattered) {
        own.withScatter += chance;
        own.epsilon += chance * z;
      }
      outOfRange += term.inRange() ? 0 : chance;
    }

    void addTo(Tally all) {
      if (own.total == 0) {
        return;
      }
      double chance =
          member.ruptures() instanceof RupturePatterns patterns
              ? patterns.chance(chanceByPart)
              : own.total;
      double factor = member.weight() * member.occurrence().exceedanceRate(chance) / own.total;
      for (int bin = 0; bin < chanceByBin.length; bin++) {
        if (chanceByBin[bin] > 0) {
          all.bins.merge(
              Disaggregation.Bin.at(member.source(), bin), factor * chanceByBin[bin], Double::sum);
        }
      }
      all.total += factor * own.total;
      all.mag += factor * own.mag;
      all.km += factor * own.km;
      all.withScatter += factor * own.withScatter;
      all.epsilon += factor * own.epsilon;
      Shaking shaking = member.shaking();
      all.outOfRange.merge(
          new Disaggregation.Use(shaking.motion(), shaking.earthquakes().type()),
          factor * outOfRange,
          Double::sum);
    }
  }
}
