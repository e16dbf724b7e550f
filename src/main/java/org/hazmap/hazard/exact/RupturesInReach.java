package org.hazmap.hazard.exact;

import java.util.ArrayList;
import java.util.List;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.Sites;
import org.hazmap.motion.Attenuation;
import org.hazmap.source.Cutoff;
import org.hazmap.source.Discs;
import org.jspecify.annotations.Nullable;

/** The ruptures within reach of one site, each with its distance and its share of the events. */
public final class RupturesInReach {
  private final List<Rupture> inReach = new ArrayList<>();
  private final SiteShifts shifts;

  /** A rupture; {@code part} counts the ruptures of its member's patterns. */
  public record Rupture(
      HazardInputs.Member member,
      int part,
      MotionByMeasure byMeasure,
      double depthKm,
      double km,
      double weight,
      @Nullable Discs discs,
      Cutoff cutoff) {}

  /** Takes one magnitude of one rupture. The distance is the ground-motion model's own. */
  @FunctionalInterface
  public interface Visitor {
    void visit(
        Rupture rupture, int magnitude, double km, double weight, double lnMedian, double sigma);
  }

  /** The ruptures of some members, from a batch of one site. */
  public RupturesInReach(HazardInputs inputs, List<HazardInputs.Member> members, Sites site) {

    shifts = new SiteShifts(site);
    for (HazardInputs.Member member : members) {
      inputs.findDistances(
          member,
          site.batch(),
          (part, byMeasure, rupture, distances) -> {
            double squaredKm = distances.squaredKm()[0];
            Discs discs = distances.discs();
            double weight =
                distances.share() * (discs != null ? 1 : distances.cutoff().partWithin(squaredKm));
            if (weight > 0) {
              inReach.add(
                  new Rupture(
                      member,
                      part,
                      byMeasure,
                      rupture.depthKm(),
                      Math.sqrt(squaredKm),
                      weight,
                      discs,
                      distances.cutoff()));
            }
          });
    }
  }

  /** How many times {@link #forEach} will call its visitor, at most. */
  int magnitudes() {
    return inReach.stream().mapToInt(one -> one.byMeasure().key().magnitudes().size()).sum();
  }

  /** Predicts a measure for every magnitude of every rupture. */
  public void forEach(int measure, Visitor visitor) {
    for (Rupture rupture : inReach) {
      MotionByMagnitude byMagnitude = rupture.byMeasure().of(measure);
      double depthKm = rupture.depthKm();
      double shiftLn =
          shifts.of(byMagnitude.predictor(), rupture.member().shaking().ground(), depthKm)[0];
      Discs discs = rupture.discs();
      for (int m = 0; m < byMagnitude.size(); m++) {
        double within = discs == null ? 1 : rupture.cutoff().partWithin(discs.squaredKm(m, 0));
        if (within == 0) {
          continue;
        }
        double km =
            discs == null
                ? byMagnitude.distanceKm(m, rupture.km())
                : Math.sqrt(discs.squaredKm(m, 0));
        Attenuation attenuation = byMagnitude.attenuation(m);
        double lnMedian = attenuation.lnMedian(km, depthKm) + shiftLn;
        visitor.visit(
            rupture,
            m,
            km,
            within * rupture.weight() * byMagnitude.share(m),
            lnMedian,
            attenuation.sigmaLn(km, depthKm));
      }
    }
  }
}
