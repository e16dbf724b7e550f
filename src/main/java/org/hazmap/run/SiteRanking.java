package org.hazmap.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.hazard.Kernel;
import org.hazmap.hazard.SiteHazard;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.SiteResult;
import org.hazmap.run.FaultTraces.Nearest;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Study;
import org.hazmap.tree.Statistic;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Works out the figures by which a site is ranked. */
final class SiteRanking {
  private static final int POINTS_ACROSS = 12;
  private static final int MOST_EDGE_POINTS = 100;

  private final Study study;
  private final @Nullable SiteCurves shaking;
  private final @Nullable SiteCurves displacement;
  private final @Nullable BranchSensitivity swings;
  private final FaultTraces traces;
  private final FaultsBelow planes;

  /** A site's standing, and the swings and shares of the value that it is ranked by. */
  record Found(
      SiteResult.Standing standing,
      List<SiteResult.Swing> swings,
      List<QuantityResult.Share> shares) {}

  SiteRanking(Study study, @Nullable SiteCurves shaking, @Nullable SiteCurves displacement) {
    this.study = study;
    this.shaking = shaking;
    this.displacement = displacement;
    traces = new FaultTraces(study.sources());
    planes = new FaultsBelow(study.sources());
    swings = shaking == null ? null : new BranchSensitivity(study, shaking.engine().means());
  }

  /** The hazard is that of the ranking measure at the site; null where there is no shaking. */
  Found of(Site site, @Nullable SiteHazard hazard) {
    Geometry area = site.area();
    Geometry shape = area != null ? area : Shapes.point(site.place());
    Optional<Nearest> nearest = traces.nearest(shape);
    List<LonLat> places = area == null ? List.of(site.place()) : places(site, area, nearest);
    List<SiteResult.Spot> displaced =
        displacement == null ? List.of() : displacementRates(displacement, site, places);
    // A polygon is ranked by its shaking, or else by its rate of displacement.
    List<SiteResult.Spot> spots =
        area == null
            ? List.of()
            : shaking == null ? displaced : rankingValues(shaking, site, places);
    double value = Double.NaN;
    DoubleSummaryStatistics fractiles = new DoubleSummaryStatistics();
    List<QuantityResult.Share> shares = List.of();
    List<SiteResult.Swing> swung = List.of();
    HazardPlan plan = study.hazard();
    if (shaking != null && plan != null && swings != null && hazard != null) {
      int measure = plan.measures().indexOf(plan.rankBy());

      value = rankingValue(plan, hazard, shaking.mean(), 0);
      double guess = value;
      ToDoubleFunction<Statistic> reader =
          statistic -> rankingValue(plan, hazard, statistic, guess);
      shaking.fractiles().forEach(fractile -> fractiles.accept(reader.applyAsDouble(fractile)));
      if (value != 0 && Double.isFinite(value)) {
        shares =
            shaking.breakdown(shaking.engine().quantities().get(measure), value, hazard).shares();
      }
      swung = swings.at(shares, reader);
    }
    Comparator<SiteResult.Spot> byValue = Comparator.comparingDouble(SiteResult.Spot::value);
    return new Found(
        new SiteResult.Standing(
            value,
            fractiles.getCount() > 0 ? fractiles.getMin() : Double.NaN,
            fractiles.getCount() > 0 ? fractiles.getMax() : Double.NaN,
            shares.isEmpty() ? null : shares.get(0),
            nearest.map(Nearest::fault).orElse(null),
            nearest.map(Nearest::km).orElse(Double.NaN),
            planes.under(shape),
            displaced.stream().mapToDouble(SiteResult.Spot::value).max().orElse(Double.NaN),
            spots.stream().min(byValue).orElse(null),
            spots.stream().max(byValue).orElse(null)),
        swung,
        shaking == null && displacement != null ? displacementShares(displacement, site) : shares);
  }

  private List<QuantityResult.Share> displacementShares(SiteCurves curves, Site site) {
    Quantity total = curves.engine().quantities().get(DisplacementHazard.TOTAL);
    try (Kernel.Batch batch =
        curves.engine().kernel().at(SiteRunner.sites(study, site, List.of(site.place())))) {
      return curves
          .breakdown(total, total.thresholds().get(0), batch.hazard(0, DisplacementHazard.TOTAL))
          .shares();
    }
  }

  private static double rankingValue(
      HazardPlan plan, SiteHazard hazard, Statistic statistic, double guess) {
    double perUnit = plan.rankScale().perUnit();
    return hazard.level(statistic, plan.rankAt().annualRate(), guess * perUnit) / perUnit;
  }

  private List<SiteResult.Spot> displacementRates(
      SiteCurves curves, Site site, List<LonLat> places) {
    double levelM = curves.engine().quantities().get(0).thresholds().get(0);
    List<Statistic> mean = List.of(curves.mean());
    return spots(
        curves, DisplacementHazard.TOTAL, site, places, hazard -> hazard.rates(mean, levelM)[0]);
  }

  private List<SiteResult.Spot> rankingValues(SiteCurves curves, Site site, List<LonLat> places) {
    HazardPlan plan = Objects.requireNonNull(study.hazard());
    int measure = plan.measures().indexOf(plan.rankBy());
    return spots(
        curves, measure, site, places, hazard -> rankingValue(plan, hazard, curves.mean(), 0));
  }

  private List<SiteResult.Spot> spots(
      SiteCurves curves,
      int quantity,
      Site site,
      List<LonLat> places,
      ToDoubleFunction<SiteHazard> reader) {
    try (Kernel.Batch batch = curves.engine().kernel().at(SiteRunner.sites(study, site, places))) {
      return IntStream.range(0, places.size())
          .mapToObj(
              i ->
                  new SiteResult.Spot(
                      places.get(i), reader.applyAsDouble(batch.hazard(i, quantity))))
          .toList();
    }
  }

  /** Points along the outline and on a lattice inside, and the one nearest to the nearest fault. */
  private List<LonLat> places(Site site, Geometry area, Optional<Nearest> nearestFault) {
    Envelope box = area.getEnvelopeInternal();
    List<LonLat> edge =
        Shapes.places(Densifier.densify(area.getBoundary(), box.maxExtent() / POINTS_ACROSS));
    List<LonLat> places = new ArrayList<>(List.of(site.place()));
    for (int i = 0; i < edge.size(); i += 1 + edge.size() / MOST_EDGE_POINTS) {
      places.add(edge.get(i));
    }
    Grid lattice =
        new Grid(
            box.getMinX(),
            box.getMaxY(),
            box.getWidth() / POINTS_ACROSS,
            box.getHeight() / POINTS_ACROSS,
            POINTS_ACROSS,
            POINTS_ACROSS);
    PreparedGeometry inside = PreparedGeometryFactory.prepare(area);
    IntStream.range(0, POINTS_ACROSS * POINTS_ACROSS)
        .mapToObj(i -> lattice.centre(i % POINTS_ACROSS, i / POINTS_ACROSS))
        .filter(place -> inside.covers(Shapes.point(place)))
        .forEach(places::add);
    nearestFault
        .map(Nearest::trace)
        .map(trace -> DistanceOp.nearestPoints(area, trace)[0])
        .ifPresent(point -> places.add(new LonLat(point.x, point.y)));
    return places.stream().filter(place -> SiteRunner.hasGround(study, site, place)).toList();
  }
}
