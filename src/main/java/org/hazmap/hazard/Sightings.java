package org.hazmap.hazard;

import java.util.Arrays;
import java.util.List;
import org.hazmap.geo.SiteBatch;
import org.hazmap.motion.Attenuation;
import org.hazmap.motion.Predictor;

/** The ruptures within reach of one site, each with its distance and its share of the events. */
final class Sightings {
  private Origin[] origins = new Origin[32];
  private double[] distancesKm = new double[32];
  private double[] weights = new double[32];
  private int count;

  /** What the sites that see a rupture have in common. */
  record Origin(Job.Member member, int part, Forecasts forecasts, double depthKm) {}

  /** Takes one magnitude of one rupture. The distance is the ground-motion model's own. */
  @FunctionalInterface
  interface Visitor {
    void visit(
        Origin origin, int magnitude, double km, double weight, double lnMedian, double sigma);
  }

  /** For each site of a batch, the ruptures of some members. */
  static Sightings[] of(Job job, List<Job.Member> members, SiteBatch sites) {
    Sightings[] bySite = new Sightings[sites.size()];
    Arrays.setAll(bySite, site -> new Sightings());
    for (Job.Member member : members) {
      job.survey(
          member,
          sites,
          (part, forecasts, rupture, survey) -> {
            Origin origin = new Origin(member, part, forecasts, rupture.depthKm());
            for (int i = 0; i < survey.count(); i++) {
              bySite[survey.site(i)].add(origin, Math.sqrt(survey.squaredKm(i)), survey.weight(i));
            }
          });
    }
    return bySite;
  }

  private void add(Origin origin, double km, double weight) {
    if (count == origins.length) {
      origins = Arrays.copyOf(origins, 2 * count);
      distancesKm = Arrays.copyOf(distancesKm, 2 * count);
      weights = Arrays.copyOf(weights, 2 * count);
    }
    origins[count] = origin;
    distancesKm[count] = km;
    weights[count++] = weight;
  }

  /** How many times {@link #forEach} will call its visitor. */
  int magnitudes() {
    int sum = 0;
    for (int i = 0; i < count; i++) {
      sum += origins[i].forecasts().key().magnitudes().size();
    }
    return sum;
  }

  /** Predicts a measure for every magnitude of every rupture. */
  void forEach(int measure, Sites sites, int site, Visitor visitor) {
    Predictor predictor = null;
    int ground = -1;
    double siteTerm = 0;
    double anomalySlope = 0;
    for (int i = 0; i < count; i++) {
      Origin origin = origins[i];
      Forecast forecast = origin.forecasts().of(measure);
      if (!forecast.predictor().equals(predictor) || origin.member().shaking().ground() != ground) {
        predictor = forecast.predictor();
        ground = origin.member().shaking().ground();
        siteTerm = predictor.siteTermLn(sites.grounds()[ground][site]);
        anomalySlope =
            predictor.anomalous() ? predictor.anomalySlope(sites.batch().place(site)) : 0;
      }
      double depthKm = origin.depthKm();
      double shift =
          siteTerm
              + (anomalySlope == 0
                  ? 0
                  : anomalySlope * forecast.predictor().anomalyDepthKm(depthKm));
      for (int m = 0; m < forecast.size(); m++) {
        double km = forecast.distanceKm(m, distancesKm[i]);
        Attenuation attenuation = forecast.attenuation(m);
        visitor.visit(
            origin,
            m,
            km,
            weights[i] * forecast.share(m),
            attenuation.lnMedian(km, depthKm) + shift,
            attenuation.sigmaLn(km, depthKm));
      }
    }
  }
}
