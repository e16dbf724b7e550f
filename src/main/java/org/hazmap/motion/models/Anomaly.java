package org.hazmap.motion.models;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.MotionMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.quake.TectonicType;

/**
 * Which corrections for the anomalous intensity of subduction earthquakes are on, and the rules of
 * NIED's national maps for where each one acts.
 *
 * @param everywhere whether the terms act whatever the type, depth and place, as the source that
 *     takes them was picked for them
 * @param givenKm a distance to the trench or front that stands in for the site's place
 */
public record Anomaly(Set<Term> terms, boolean everywhere, OptionalDouble givenKm) {
  public static final Anomaly NONE = new Anomaly(Set.of(), false, OptionalDouble.empty());

  private static final double FROM_DEPTH_KM = 30;
  private static final double DEEP_KM = 60;
  private static final double SOUTHWEST_TO_LON = 136.9;
  private static final double SOUTHWEST_MOST_KM = 75;

  /** The corrections. */
  public enum Term {
    /** North-east Japan, for earthquakes of the Pacific plate. */
    NE,
    /** South-west Japan, for deep earthquakes of the Philippine Sea plate. */
    SW,
    /** Shallow earthquakes inside the Philippine Sea plate. */
    PH
  }

  public Anomaly {
    terms = Set.copyOf(terms);
  }

  boolean has(Term term) {
    return terms.contains(term);
  }

  boolean dependsOnSite() {
    return has(Term.NE) || has(Term.SW);
  }

  Optional<Message> refusal(TectonicType type) {
    if (has(Term.PH) && type != TectonicType.SLAB) {
      return Optional.of(MotionMessage.PH_NOT_SLAB.of());
    }
    return dependsOnSite() && (!everywhere || givenKm.isPresent()) && type == TectonicType.CRUSTAL
        ? Optional.of(MotionMessage.ANOMALY_CRUSTAL.of())
        : Optional.empty();
  }

  /** The factor H − 30 of the site-dependent term, or 0 where the term is off. */
  double depthKm(double focalDepthKm) {
    boolean on = has(Term.NE) || (has(Term.SW) && (everywhere || focalDepthKm >= DEEP_KM));
    return on ? Math.max(focalDepthKm - FROM_DEPTH_KM, 0) : 0;
  }

  /** The depth down to which, itself excluded, PH acts. */
  double philippineToKm() {
    return everywhere ? Double.POSITIVE_INFINITY : DEEP_KM;
  }

  double[] depthBreaksKm() {
    if (terms.isEmpty()) {
      return new double[0];
    }
    return new double[] {has(Term.NE) || everywhere ? FROM_DEPTH_KM : DEEP_KM};
  }

  double trenchKm(LonLat site) {
    return givenKm.orElseGet(() -> Math.abs(ArcLine.PACIFIC_TRENCH.signedKm(site)));
  }

  /** Xvf for north-east Japan, faded out from 36.5°N to 35.5°N. */
  double northeastFrontKm(LonLat site) {
    double ramp = Math.max(0, Math.min(1, site.lat() - 35.5));
    return givenKm.orElseGet(() -> ramp * ArcLine.PACIFIC_FRONT.signedKm(site));
  }

  /** Xvf for south-west Japan: at most 75 km, and 0 east of 136.9°E. */
  double southwestFrontKm(ArcLine front, LonLat site) {
    double km =
        givenKm.orElseGet(
            () -> everywhere || site.lon() < SOUTHWEST_TO_LON ? front.signedKm(site) : 0);
    return Math.min(km, SOUTHWEST_MOST_KM);
  }
}
