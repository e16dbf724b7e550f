package org.hazmap.run;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Sphere;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.table.TableKernel;
import org.hazmap.motion.Attenuation;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Predictor;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.Ruptures;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Source;
import org.hazmap.study.Study;
import org.hazmap.tree.Slots;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/**
 * Estimates the memory of the table kernel's histograms by median. Planes, floating ruptures and
 * anomalous events need them: one for each slot, measure and sigma in reach.
 */
final class HistogramSizes {
  /** Those of one measure and sigma, at one place. */
  private static final double BYTES_PER_PLACE = 2800;

  /** Where sigma varies there are at most so many, and each further one spans fewer medians. */
  private static final int MOST_SIGMAS = 30;

  private static final double FURTHER_SIGMA = 0.1;
  private static final double NEAR_KM = 5;
  private static final double FAR_KM = 100;
  private static final double DEPTH_KM = 10;

  private final Map<List<?>, Pool> pools = new HashMap<>();
  private final Map<Integer, Envelope> reaches = new HashMap<>();

  /** Ruptures that share histograms, and the box of the places that they may reach. */
  private record Pool(Envelope reach, double bytesPerPlace) {}

  HistogramSizes(Study study, @Nullable HazardPlan plan, List<Engine> engines) {
    for (Engine engine : engines) {
      if (plan != null && engine.kernel() instanceof TableKernel) {
        engine
            .slots()
            .members()
            .forEach(member -> add(member, study.sources().get(member.source()), plan));
      }
    }
  }

  private void add(Slots.Member<?> member, Source source, HazardPlan plan) {
    Shaking shaking = (Shaking) member.value();
    Earthquakes quakes = shaking.earthquakes();
    Motion motion = shaking.motion();
    if (!isPooled(quakes.ruptures()) || motion.isCoupled()) {
      return;
    }
    Predictor predictor =
        motion.predictor(motion.basis(plan.measures().get(0)), quakes.type(), quakes.rakeDeg());
    if (quakes.ruptures() instanceof ScatteredRuptures scattered
        && scattered.layout().planes() == null
        && !predictor.anomalous()) {
      return;
    }
    // A renewal source's chance is no sum with others', so it has a pool of its own.
    int owner = quakes.occurrence() instanceof Occurrence.Poisson ? -1 : member.source();
    Pool pool =
        pools.computeIfAbsent(
            List.of(member.slot(), shaking.ground(), motion, owner),
            key ->
                new Pool(
                    new Envelope(),
                    BYTES_PER_PLACE
                        * plan.measures().stream().map(motion::basis).distinct().count()
                        * (1 + FURTHER_SIGMA * (sigmas(predictor, motion, quakes) - 1))));
    pool.reach()
        .expandToInclude(
            reaches.computeIfAbsent(member.source(), key -> reach(source, plan.maxDistanceKm())));
  }

  private static int sigmas(Predictor predictor, Motion motion, Earthquakes quakes) {
    Set<Double> sigmas = new HashSet<>();
    Magnitudes magnitudes = quakes.ruptures().magnitudes();
    for (int i = 0; i < magnitudes.size(); i++) {
      Attenuation at = predictor.at(magnitudes.get(i).on(motion.scale(), quakes.type()));
      if (at.sigmaLn(NEAR_KM, DEPTH_KM) != at.sigmaLn(FAR_KM, DEPTH_KM)) {
        return MOST_SIGMAS;
      }
      sigmas.add(at.sigmaLn(FAR_KM, DEPTH_KM));
    }
    return Math.max(1, Math.min(MOST_SIGMAS, sigmas.size()));
  }

  private static boolean isPooled(Ruptures ruptures) {
    return ruptures instanceof ScatteredRuptures
        || ruptures instanceof FloatingRuptures
        || (ruptures instanceof RupturePatterns patterns
            && patterns.areAlternatives()
            && patterns.ruptures().size() >= TableKernel.MANY_PLANES);
  }

  private static Envelope reach(Source source, double maxKm) {
    Envelope box = new Envelope();
    source
        .tree()
        .variants()
        .forEach(
            variant ->
                box.expandToInclude(variant.value().shape().geometry().getEnvelopeInternal()));
    double northDeg = maxKm / Sphere.KM_PER_DEG;
    box.expandBy(northDeg / Math.cos(Math.toRadians(box.getMaxY() + box.getMinY()) / 2), northDeg);
    return box;
  }

  /** For each place of a batch, at the worst of some places. */
  double mostBytesPerPlace(Stream<LonLat> places) {
    return places
        .mapToDouble(
            place ->
                pools.values().stream()
                    .filter(pool -> pool.reach().contains(place.lon(), place.lat()))
                    .mapToDouble(Pool::bytesPerPlace)
                    .sum())
        .max()
        .orElse(0);
  }
}
