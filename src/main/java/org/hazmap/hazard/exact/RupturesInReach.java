package org.hazmap.hazard.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ObjIntConsumer;
import org.hazmap.geo.RuptureView;
import org.hazmap.geo.SiteBatch;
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
  private final List<Rupture> inReach;
  private final Sites site;
  private final SiteShifts shifts;
  private final SiteForecasts forecasts;

  /**
   * A rupture; {@code part} counts the ruptures of its member's patterns.
   *
   * @param view of a plane, if the motion is coupled
   */
  public record Rupture(
      HazardInputs.Member member,
      int part,
      MotionByMeasure byMeasure,
      double depthKm,
      double km,
      double weight,
      @Nullable RuptureView view,
      @Nullable DiscsInReach discs) {
    /** Whether its distance and depth tell all about where it lies. */
    public boolean isPoint() {
      return byMeasure.key().extent() == RuptureDistances.Extent.POINT && view == null;
    }

    public Rupture moved(double toKm, double newWeight) {
      return new Rupture(member, part, byMeasure, depthKm, toKm, newWeight, view, discs);
    }

    private RuptureView view(int magnitude, double rrupKm) {
      if (discs != null) {
        return Objects.requireNonNull(discs.views).of(discs.index, magnitude, rrupKm);
      }
      return isPoint()
          ? RuptureView.ofPoint(rrupKm, depthKm, byMeasure.key().rakeDeg())
          : Objects.requireNonNull(view);
    }
  }

  /** Discs, whose distances differ by magnitude, and the site's index among theirs. */
  public record DiscsInReach(
      Discs all, int index, Cutoff cutoff, RuptureDistances.@Nullable Views views) {}

  /** Takes one magnitude of one rupture. The distance is the ground-motion model's own. */
  @FunctionalInterface
  public interface Visitor {
    void visit(
        Rupture rupture, int magnitude, double km, double weight, double lnMedian, double sigma);
  }

  /** The ruptures of some members, from a batch of one site. */
  public RupturesInReach(HazardInputs inputs, List<HazardInputs.Member> members, Sites site) {
    this(new ArrayList<>(), site, new SiteForecasts());
    for (HazardInputs.Member member : members) {
      find(inputs, member, site.batch(), (rupture, index) -> inReach.add(rupture));
    }
  }

  /**
   * Ruptures that are found already, with each member's together, and forecasts that sites share.
   */
  public RupturesInReach(List<Rupture> ruptures, Sites site, SiteForecasts forecasts) {
    inReach = ruptures;
    this.site = site;
    this.forecasts = forecasts;
    shifts = new SiteShifts(site);
  }

  /** Hands over each of a member's ruptures with each site that it reaches. */
  public static void find(
      HazardInputs inputs,
      HazardInputs.Member member,
      SiteBatch sites,
      ObjIntConsumer<Rupture> found) {
    inputs.findDistances(
        member,
        sites,
        (part, byMeasure, rupture, distances) -> {
          Discs discs = distances.discs();
          RuptureDistances.Views views = distances.views();
          for (int i = 0; i < distances.count(); i++) {
            double squaredKm = distances.squaredKm()[i];
            double km = Math.sqrt(squaredKm);
            double weight =
                distances.share() * (discs != null ? 1 : distances.cutoff().partWithin(squaredKm));
            if (weight > 0) {
              found.accept(
                  new Rupture(
                      member,
                      part,
                      byMeasure,
                      rupture.depthKm(),
                      km,
                      weight,
                      views == null || discs != null ? null : views.of(i, 0, km),
                      discs == null ? null : new DiscsInReach(discs, i, distances.cutoff(), views)),
                  distances.reachedSites()[i]);
            }
          }
        });
  }

  /** How many times {@link #forEach} will call its visitor, at most. */
  int magnitudes() {
    int count = 0;
    for (Rupture rupture : inReach) {
      count += rupture.byMeasure().key().magnitudes().size();
    }
    return count;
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
    DiscsInReach discs = rupture.discs();
    RuptureView view = null;
    for (int m = 0; m < byMagnitude.size(); m++) {
      double toDiscKm2 = discs == null ? 0 : discs.all.squaredKm(m, discs.index);
      double within = discs == null ? 1 : discs.cutoff.partWithin(toDiscKm2);
      if (within == 0) {
        continue;
      }
      double km = discs == null ? byMagnitude.distanceKm(m, rupture.km()) : Math.sqrt(toDiscKm2);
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
