package org.hazmap.hazard;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.RupturePatterns;

/** Disaggregates the mean hazard of a site from every rupture, as the exact kernel sees them. */
public final class Disaggregator {
  private static final double MOST_EPSILON = 10;

  private final Job job;
  private final MagnitudeScale scale;

  /** Magnitudes are given on one scale. The slots must be means, as {@link Slots#byGroup}. */
  public Disaggregator(Job job, MagnitudeScale scale) {
    this.job = job;
    this.scale = scale;
  }

  /** A disaggregation for each level, at a batch of one site. */
  public List<Disaggregation> at(Sites site, int measure, double[] levels) {
    Measure wanted = job.measures().get(measure);
    List<Tally> totals = Stream.generate(Tally::new).limit(levels.length).toList();
    for (Job.Member member : job.members()) {
      Motion motion = member.shaking().motion();
      Sightings sightings = new Sightings(job, List.of(member), site);
      List<MemberTally> tallies =
          Arrays.stream(levels)
              .mapToObj(level -> new MemberTally(member, motion.lnThreshold(wanted, level)))
              .toList();
      sightings.forEach(
          measure,
          (rupture, mag, km, weight, lnMedian, sigma) -> {
            for (MemberTally tally : tallies) {
              tally.add(
                  rupture,
                  measure,
                  mag,
                  km,
                  weight,
                  (tally.lnThreshold - lnMedian) * RuptureSum.perSigma(sigma));
            }
          });
      for (int i = 0; i < levels.length; i++) {
        tallies.get(i).addTo(totals.get(i));
      }
    }
    return totals.stream().map(Tally::result).toList();
  }

  /** Sums weighted by rate, or within one member by chance per event. */
  private static final class Tally {
    private final Map<Disaggregation.Bin, double[]> bins = new LinkedHashMap<>();
    private final Map<Disaggregation.Use, Double> outOfRange = new LinkedHashMap<>();
    private double total;
    private double mag;
    private double km;
    private double epsilon;

    Disaggregation result() {
      Map<Disaggregation.Bin, Double> shares = new LinkedHashMap<>();
      bins.forEach((bin, sum) -> shares.put(bin, sum[0] / total));
      outOfRange.replaceAll((use, rate) -> rate / total);
      return new Disaggregation(shares, mag / total, km / total, epsilon / total, outOfRange);
    }
  }

  /** One member's ruptures at one level. They share its rate in proportion to their chances. */
  private final class MemberTally {
    private final Job.Member member;
    private final double lnThreshold;
    private final Tally own = new Tally();
    private final double[] partWeights;
    private final double[] chanceByPart;
    private double outOfRange;

    MemberTally(Job.Member member, double lnThreshold) {
      this.member = member;
      this.lnThreshold = lnThreshold;
      partWeights =
          member.ruptures() instanceof RupturePatterns patterns
              ? patterns.weights()
              : new double[] {1};
      chanceByPart = new double[partWeights.length];
    }

    void add(
        Sightings.Sighting rupture, int measure, int index, double km, double weight, double z) {
      Motion motion = member.shaking().motion();
      double chance = z > MOST_EPSILON ? 0 : weight * motion.truncation().exceedance(z);
      if (chance == 0) {
        return;
      }
      chanceByPart[rupture.part()] += chance;
      chance *= partWeights[rupture.part()];
      Forecasts.Key key = rupture.forecasts().key();
      double mag = key.magnitudes().get(index).on(scale, key.type());
      Disaggregation.Bin bin = Disaggregation.Bin.of(member.source(), mag, km, z);
      own.bins.computeIfAbsent(bin, b -> new double[1])[0] += chance;
      own.total += chance;
      own.mag += chance * mag;
      own.km += chance * km;
      // Only a rupture without scatter lies hundreds of sigmas off.
      own.epsilon += chance * (z < -100 * MOST_EPSILON ? -MOST_EPSILON : z);
      double modelMag = rupture.forecasts().of(measure).mag(index);
      outOfRange += motion.inRange(key.type(), modelMag, km, rupture.depthKm()) ? 0 : chance;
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
      own.bins.forEach(
          (bin, sum) -> all.bins.computeIfAbsent(bin, b -> new double[1])[0] += factor * sum[0]);
      all.total += factor * own.total;
      all.mag += factor * own.mag;
      all.km += factor * own.km;
      all.epsilon += factor * own.epsilon;
      Shaking shaking = member.shaking();
      all.outOfRange.merge(
          new Disaggregation.Use(shaking.motion(), shaking.earthquakes().type()),
          factor * outOfRange,
          Double::sum);
    }
  }
}
