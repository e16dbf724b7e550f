package org.hazmap.hazard;

import java.util.ArrayList;
import java.util.List;
import org.hazmap.motion.Attenuation;

/** The ruptures within reach of one site, each with its distance and its share of the events. */
final class Sightings {
  private final List<Sighting> sightings = new ArrayList<>();
  private final SiteShifts shifts;

  /** A rupture; {@code part} counts the ruptures of its member's patterns. */
  record Sighting(
      Job.Member member, int part, Forecasts forecasts, double depthKm, double km, double weight) {}

  /** Takes one magnitude of one rupture. The distance is the ground-motion model's own. */
  @FunctionalInterface
  interface Visitor {
    void visit(
        Sighting rupture, int magnitude, double km, double weight, double lnMedian, double sigma);
  }

  /** The ruptures of some members, from a batch of one site. */
  Sightings(Job job, List<Job.Member> members, Sites site) {
    shifts = new SiteShifts(site);
    for (Job.Member member : members) {
      job.survey(
          member,
          site.batch(),
          (part, forecasts, rupture, survey) -> {
            double squaredKm = survey.squaredKm()[0];
            double weight = survey.share() * survey.cutoff().partWithin(squaredKm);
            if (weight > 0) {
              sightings.add(
                  new Sighting(
                      member, part, forecasts, rupture.depthKm(), Math.sqrt(squaredKm), weight));
            }
          });
    }
  }

  /** How many times {@link #forEach} will call its visitor. */
  int magnitudes() {
    return sightings.stream().mapToInt(one -> one.forecasts().key().magnitudes().size()).sum();
  }

  /** Predicts a measure for every magnitude of every rupture. */
  void forEach(int measure, Visitor visitor) {
    for (Sighting rupture : sightings) {
      Forecast forecast = rupture.forecasts().of(measure);
      double depthKm = rupture.depthKm();
      double shiftLn =
          shifts.of(forecast.predictor(), rupture.member().shaking().ground(), depthKm)[0];
      for (int m = 0; m < forecast.size(); m++) {
        double km = forecast.distanceKm(m, rupture.km());
        Attenuation attenuation = forecast.attenuation(m);
        double lnMedian = attenuation.lnMedian(km, depthKm) + shiftLn;
        visitor.visit(
            rupture,
            m,
            km,
            rupture.weight() * forecast.share(m),
            lnMedian,
            attenuation.sigmaLn(km, depthKm));
      }
    }
  }
}
