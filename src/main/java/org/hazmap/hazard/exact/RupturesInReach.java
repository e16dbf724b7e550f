package org.hazmap.hazard.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiFunction;
import org.hazmap.geo.RuptureView;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.MotionByMagnitude;
import org.hazmap.hazard.MotionByMeasure;
import org.hazmap.hazard.SiteForecasts;
import org.hazmap.hazard.SiteShifts;
import org.hazmap.hazard.Sites;
import org.hazmap.motion.Attenuation;
import org.hazmap.motion.Forecast;
import org.hazmap.motion.Lognormal;
import org.hazmap.source.Cutoff;
import org.hazmap.source.Discs;
import org.hazmap.source.RuptureDistances;
import org.jspecify.annotations.Nullable;

/** The ruptures within reach of one site, each with its distance and its share of the events. */
public final class RupturesInReach {
  private final List<Rupture> inReach = new ArrayList<>();
  private final Sites site;
  private final SiteShifts shifts;
  private final SiteForecasts forecasts;

  /** A rupture; {@code part} counts the ruptures of its member's patterns. */
  public record Rupture(
      HazardInputs.Member member,
      int part,
      MotionByMeasure byMeasure,
      double depthKm,
      double km,
      double weight,
      @Nullable Discs discs,
      RuptureDistances.@Nullable Views views,
      Cutoff cutoff) {
    /** Whether its distance and depth tell all about where it lies. */
    public boolean isPoint() {
      return byMeasure.key().extent() == RuptureDistances.Extent.POINT && views == null;
    }

    public Rupture moved(double toKm, double newWeight) {
      return new Rupture(member, part, byMeasure, depthKm, toKm, newWeight, discs, views, cutoff);
    }

    RuptureView view(int magnitude, double rrupKm) {
      return isPoint()
          ? RuptureView.ofPoint(rrupKm, depthKm, byMeasure.key().rakeDeg())
          : Objects.requireNonNull(views).of(0, magnitude, rrupKm);
    }
  }

  /** Takes one magnitude of one rupture. The distance is the ground-motion model's own. */
  @FunctionalInterface
  public interface Visitor {
    void visit(
        Rupture rupture, int magnitude, double km, double weight, double lnMedian, double sigma);
  }

  /** The ruptures of some members, from a batch of one site. */
  public RupturesInReach(HazardInputs inputs, List<HazardInputs.Member> members, Sites site) {
    this(inputs, members, site, new SiteForecasts(), (member, all) -> all);
  }

  /**
   * The same with forecasts that are kept from site to site, and each member's ruptures thinned.
   */
  public RupturesInReach(
      HazardInputs inputs,
      List<HazardInputs.Member> members,
      Sites site,
      SiteForecasts forecasts,
      BiFunction<HazardInputs.Member, List<Rupture>, List<Rupture>> thinning) {
    this.site = site;
    this.forecasts = forecasts;
    shifts = new SiteShifts(site);
    for (HazardInputs.Member member : members) {
      List<Rupture> own = new ArrayList<>();
      inputs.findDistances(
          member,
          site.batch(),
          (part, byMeasure, rupture, distances) -> {
            double squaredKm = distances.squaredKm()[0];
            Discs discs = distances.discs();
            double weight =
                distances.share() * (discs != null ? 1 : distances.cutoff().partWithin(squaredKm));
            if (weight > 0) {
              own.add(
                  new Rupture(
                      member,
                      part,
                      byMeasure,
                      rupture.depthKm(),
                      Math.sqrt(squaredKm),
                      weight,
                      discs,
                      distances.views(),
                      distances.cutoff()));
            }
          });
      inReach.addAll(thinning.apply(member, own));
    }
  }

  /** How many times {@link #forEach} will call its visitor, at most. */
  int magnitudes() {
    int count = 0;
    for (Rupture rupture : inReach) {
      count += rupture.byMeasure().key().magnitudes().size();
    }
    return count;
  }

  public int size() {
    return inReach.size();
  }

  /** Predicts a measure for every magnitude of every rupture. */
  public void forEach(int measure, Visitor visitor) {
    for (Rupture rupture : inReach) {
      predict(rupture, measure, visitor);
    }
  }

  private void predict(Rupture rupture, int measure, Visitor visitor) {
    MotionByMagnitude byMagnitude = rupture.byMeasure().of(measure);
    double depthKm = rupture.depthKm();
    int ground = rupture.member().shaking().ground();
    Forecast[] coupled =
        rupture.byMeasure().key().motion().isCoupled()
            ? forecasts.of(byMagnitude, site.grounds()[ground][0])
            : null;
    double shiftLn = coupled != null ? 0 : shifts.of(byMagnitude.predictor(), ground, depthKm)[0];
    Discs discs = rupture.discs();
    RuptureView view = null;
    for (int m = 0; m < byMagnitude.size(); m++) {
      double within = discs == null ? 1 : rupture.cutoff().partWithin(discs.squaredKm(m, 0));
      if (within == 0) {
        continue;
      }
      double km =
          discs == null
              ? byMagnitude.distanceKm(m, rupture.km())
              : Math.sqrt(discs.squaredKm(m, 0));
      double weight = within * rupture.weight() * byMagnitude.share(m);
      if (coupled != null) {
        view = view == null || discs != null ? rupture.view(m, km) : view;
        Lognormal motion = coupled[m].of(view);
        visitor.visit(rupture, m, km, weight, motion.lnMedian(), motion.sigmaLn());
      } else {
        Attenuation attenuation = byMagnitude.attenuation(m);
        visitor.visit(
            rupture,
            m,
            km,
            weight,
            attenuation.lnMedian(km, depthKm) + shiftLn,
            attenuation.sigmaLn(km, depthKm));
      }
    }
  }
}
