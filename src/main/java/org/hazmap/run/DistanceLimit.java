package org.hazmap.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.SiteBatch;
import org.hazmap.geo.Sphere;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.Shaking;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.hazard.Sites;
import org.hazmap.hazard.table.TableKernel;
import org.hazmap.motion.Ground;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.GivenDistance;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;
import org.hazmap.tree.Branched;
import org.hazmap.tree.Slots;
import org.hazmap.tree.Statistic;
import org.hazmap.tree.Variant;
import org.locationtech.jts.geom.Envelope;

/** Finds how much of the mean rate at the ranking level {@code max_distance_km} leaves out. */
final class DistanceLimit {
  private static final double MOST_LOSS = 0.01;

  /**
   * A limit of this or more is taken to leave nothing out. A lower one is held against this, or its
   * double.
   */
  private static final double FAR_KM = 1000;

  /** Places are screened together if they lie in one square of this side. */
  private static final double BATCH_DEG = 0.25;

  /** Bounds on how much farther than its trace or outline a rupture lies, through its depth. */
  private static final double CRUST_KM = 60;

  private static final double SLAB_KM = 700;

  private final Study study;
  private final HazardPlan plan;
  private final double farKm;

  /**
   * A site or cell, with its ranking level in the user's unit, or NaN if that is yet to be found.
   */
  record Place(Site site, double level) {}

  /** The rates of exceeding a level at a place, within the limit and without it. */
  private record Loss(Place place, double within, double all, int worstSlot) {
    double share() {
      return all > 0 ? 1 - within / all : 0;
    }
  }

  /** The mean of the ranking measure, within the limit and beyond it. */
  private record Reaches(Statistic mean, Kernel near, Kernel far) {}

  /** No rupture of a source is farther from a place than its box's farthest corner, and some km. */
  private record Bounds(Envelope box, double km) {
    boolean mayExceed(LonLat place, double maxKm) {
      double most = 0;
      for (int i = 0; i < 4 && !box.isNull(); i++) {
        LonLat corner =
            new LonLat(
                i < 2 ? box.getMinX() : box.getMaxX(), i % 2 == 0 ? box.getMinY() : box.getMaxY());
        most = Math.max(most, Sphere.distanceKm(place, corner));
      }
      return most + km > maxKm;
    }
  }

  DistanceLimit(Study study, HazardPlan plan) {
    this.study = study;
    this.plan = plan;
    farKm = Math.max(FAR_KM, 2 * plan.maxDistanceKm());
  }

  /** One warning for the place that loses most, or none. */
  List<Message> warnings(List<Place> places, Workers workers) throws IOException {
    List<Bounds> bounds =
        study.sources().stream()
            .flatMap(source -> source.tree().variants().stream())
            .map(Variant::value)
            .filter(
                variant ->
                    variant.shaking() != null
                        && variant.shaking().earthquakes().ruptures().reachKm()
                            > plan.maxDistanceKm())
            .map(DistanceLimit::bounds)
            .distinct()
            .toList();
    List<Place> open =
        places.stream()
            .filter(
                place ->
                    bounds.stream()
                        .anyMatch(one -> one.mayExceed(place.site().place(), plan.maxDistanceKm())))
            .toList();
    if (open.isEmpty() || plan.maxDistanceKm() >= FAR_KM) {
      return List.of();
    }
    Reaches first = reaches(open.size() == 1);
    List<List<Place>> batches = batches(open);
    List<Loss> losses =
        workers.map(batches.size(), i -> losses(first, batches.get(i))).stream()
            .flatMap(List::stream)
            .sorted(Comparator.comparingDouble(Loss::share).reversed())
            .toList();
    Loss worst = losses.get(0);
    if (open.size() > 1 && worst.share() > MOST_LOSS) {
      worst = losses(reaches(true), List.of(worst.place())).get(0);
    }
    if (worst.share() <= MOST_LOSS) {
      return List.of();
    }
    long others = losses.stream().skip(1).filter(loss -> loss.share() > MOST_LOSS).count();
    return List.of(
        RunMessage.DISTANCE_CUTS_HAZARD.of(
            plan.maxDistanceKm(),
            100 * worst.share(),
            Engine.quantity(plan, plan.rankScale()).exceeding(worst.place().level()),
            worst.place().site().name(),
            worst.within(),
            worst.all(),
            farKm,
            study.sources().get(worst.worstSlot()).name(),
            others == 0 ? "" : RunMessage.AND_AT_MORE_PLACES.of(others, places.size())));
  }

  private static Bounds bounds(SourceVariant variant) {
    if (Objects.requireNonNull(variant.shaking()).earthquakes().ruptures()
        instanceof GivenDistance given) {
      return new Bounds(new Envelope(), given.xeqKm());
    }
    Envelope box = variant.shape().geometry().getEnvelopeInternal();
    return new Bounds(
        box,
        box.isNull()
            ? Double.POSITIVE_INFINITY
            : variant.type() == TectonicType.CRUSTAL ? CRUST_KM : SLAB_KM);
  }

  /** Each source has the slot of its index, or else all share one. */
  private Reaches reaches(boolean bySource) {
    List<Branched<Shaking>> sources = new ArrayList<>();
    for (Source source : study.sources()) {
      List<Variant<Shaking>> variants =
          source.tree().<Shaking>map(variant -> Optional.ofNullable(variant.shaking())).variants();
      sources.add(
          new Branched<>(
              source.name(), bySource ? Integer.toString(sources.size()) : "", variants));
    }
    Slots<Shaking> slots = Slots.byGroup(sources);
    DoubleFunction<Kernel> kernel =
        maxKm -> new TableKernel(new HazardInputs(slots, List.of(plan.rankBy()), maxKm));
    return new Reaches(slots.mean(), kernel.apply(plan.maxDistanceKm()), kernel.apply(farKm));
  }

  private static List<List<Place>> batches(List<Place> places) {
    Function<LonLat, List<Double>> square =
        at -> List.of(Math.floor(at.lon() / BATCH_DEG), Math.floor(at.lat() / BATCH_DEG));
    return places.stream()
        .collect(
            Collectors.groupingBy(
                place -> square.apply(place.site().place()),
                LinkedHashMap::new,
                Collectors.toList()))
        .values()
        .stream()
        .flatMap(Tiling::inBatches)
        .toList();
  }

  private List<Loss> losses(Reaches reaches, List<Place> places) {
    List<Site> all = places.stream().map(Place::site).toList();
    Sites sites =
        new Sites(
            new SiteBatch(all.stream().map(Site::place).toList()),
            study.grounds().stream()
                .map(
                    ground ->
                        all.stream()
                            .map(site -> ground.at(site.place(), site))
                            .toArray(Ground[]::new))
                .toArray(Ground[][]::new));
    try (Kernel.Batch near = reaches.near().at(sites);
        Kernel.Batch far = reaches.far().at(sites)) {
      return IntStream.range(0, places.size())
          .mapToObj(i -> loss(places.get(i), reaches.mean(), near.hazard(i, 0), far.hazard(i, 0)))
          .toList();
    }
  }

  private Loss loss(Place place, Statistic mean, SiteHazard near, SiteHazard far) {
    double perUnit = plan.rankScale().perUnit();
    double rate = plan.rankAt().annualRate();
    double level =
        Double.isNaN(place.level()) ? near.level(mean, rate, 0) : place.level() * perUnit;
    // With too little in reach for a ranking level, take the one without the limit, or the lowest.
    level = level == 0 ? far.level(mean, rate, 0) : level;
    level =
        level == 0 || Double.isInfinite(level) ? plan.rankScale().levels().get(0) * perUnit : level;
    // Just below it, so that a level on the step of a source without scatter counts that source.
    double below = level - 1e-7 * Math.abs(level);
    double[] within = near.slotRates(below);
    double[] all = far.slotRates(below);
    int worst =
        IntStream.range(0, all.length)
            .boxed()
            .max(Comparator.comparingDouble(slot -> all[slot] - within[slot]))
            .orElse(0);
    return new Loss(new Place(place.site(), level / perUnit), mean.of(within), mean.of(all), worst);
  }
}
