package org.hazmap.input.area;

import static org.hazmap.input.source.SourceKey.BOTTOM_KM;
import static org.hazmap.input.source.SourceKey.DIP;
import static org.hazmap.input.source.SourceKey.PLANES_AT;
import static org.hazmap.input.source.SourceKey.SHARE;
import static org.hazmap.input.source.SourceKey.STRIKE;
import static org.hazmap.input.source.SourceKey.THINNING;
import static org.hazmap.input.source.SourceKey.TOP_KM;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.MeshCell;
import org.hazmap.geo.Region;
import org.hazmap.geo.Shapes;
import org.hazmap.hazard.Shaking;
import org.hazmap.input.fault.FaultReader;
import org.hazmap.input.source.DepthReader;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.MagnitudeReader;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.OccurrenceReader;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.LayerReader;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.CircularFault;
import org.hazmap.quake.Magnitude;
import org.hazmap.source.AreaEpicentres;
import org.hazmap.source.Depths;
import org.hazmap.source.Epicentres;
import org.hazmap.source.FinitePlanes;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RuptureSize;
import org.hazmap.source.Scaling;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.SourceVariant;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;

/** Reads one variant of a zone or grid. */
public final class AreaReader {
  private static final double MOST_SQUARE_DEGREES = 5000;

  private final SourceValues fields;
  private final SourceTraits traits;
  private final ModelContext context;

  /** The outline of the planes about a focus. */
  public enum PlaneShape {
    RECTANGLE,
    DISC
  }

  /** The variant, and how a catalogue gave its rate if one did. */
  public record Result(SourceVariant variant, CatalogRates.@Nullable Zone counted) {}

  public AreaReader(SourceValues fields, SourceTraits traits, ModelContext context) {
    this.fields = fields;
    this.traits = traits;
    this.context = context;
  }

  /** A zone. Its siblings are the zones that it shares a catalogue's events with. */
  public Optional<Result> zone(List<ListedSource> siblings) {
    Diagnostics diagnostics = fields.diagnostics();
    Optional<Geometry> outline = diagnostics.attempt(() -> outline(fields));
    boolean countsDepths =
        diagnostics.attempt(() -> CatalogDepths.asked(fields).isPresent()).orElse(false);
    Optional<CatalogDepths.Result> depths =
        countsDepths
            ? Optional.empty()
            : diagnostics.attempt(
                () -> new CatalogDepths.Result(DepthReader.read(fields, traits), null));
    Optional<Optional<Occurrence>> direct =
        diagnostics.attempt(() -> OccurrenceReader.direct(fields, context.plans().window()));
    boolean catalogued = direct.isPresent() && OccurrenceReader.way(fields) == SourceKey.CATALOG;
    CatalogRates.Zone counted =
        catalogued ? CatalogRates.of(siblings, fields.walk(), context).get(fields.source()) : null;
    if (catalogued && counted == null) {
      return Optional.empty();
    }
    if (countsDepths && counted != null) {
      depths = diagnostics.attempt(() -> CatalogDepths.read(fields, traits, counted.events()));
    }
    MagnitudeReader.Result mags =
        MagnitudeReader.read(
            fields,
            traits,
            counted == null
                ? plainMagnitudes()
                : new MagnitudeReader.Derived(
                    AreaReader::unscaled, counted::b, () -> counted.mmax(fields)));

    if (outline.isEmpty() || depths.isEmpty() || direct.isEmpty()) {
      return Optional.empty();
    }
    double share = fields.number(SHARE, 1);
    Occurrence occurrence =
        counted != null
            ? new Occurrence.Poisson(counted.annualRate())
            : direct
                .get()
                .orElseGet(() -> OccurrenceReader.derived(fields, traits, mags, () -> 0))
                .times(share);
    SourceVariant.Area shape =
        new SourceVariant.Area(
            outline.get(),
            depths.get().depths(),
            mags.b(),
            counted == null ? Double.NaN : counted.bError(),
            counted == null ? -1 : counted.events().size(),
            share,
            depths.get().counted());
    return Optional.of(
        new Result(
            variant(shape, mags, occurrence, () -> spread(outline.get(), counted)), counted));
  }

  public Optional<Result> grid() {
    Diagnostics diagnostics = fields.diagnostics();
    Optional<GridReader.Points> points = diagnostics.attempt(() -> GridReader.read(fields));
    Optional<Depths> depths =
        points
            .map(GridReader.Points::depths)
            .or(() -> diagnostics.attempt(() -> DepthReader.read(fields, traits)));
    MagnitudeReader.Result mags = MagnitudeReader.read(fields, traits, plainMagnitudes());
    if (depths.isEmpty() || points.isEmpty()) {
      return Optional.empty();
    }
    double share = fields.number(SHARE, 1);
    SourceVariant.Area shape =
        new SourceVariant.Area(
            points.get().geometry(), depths.get(), mags.b(), Double.NaN, -1, share);
    Occurrence occurrence = new Occurrence.Poisson(share * points.get().annualRate());
    return Optional.of(
        new Result(variant(shape, mags, occurrence, points.get()::epicentres), null));
  }

  private MagnitudeReader.Derived plainMagnitudes() {
    Optional<Value> depth = CatalogDepths.asked(fields);
    if (depth.isPresent()) {
      throw depth.get().error(SourceMessage.NEEDS_CATALOG.of(depth.get().text()));
    }
    for (SourceKey key : List.of(SourceKey.B, SourceKey.MMAX)) {
      Optional<Value> value =
          fields.peek(key).filter(v -> v.is("fit") || v.is("pooled") || v.is("largest"));
      if (value.isPresent()) {
        throw value.get().error(SourceMessage.NEEDS_CATALOG.of(value.get().text()));
      }
    }
    return MagnitudeReader.Derived.of(fields, AreaReader::unscaled);
  }

  @SuppressWarnings("DoNotCallSuggester") // It is passed as a function that areas never call.
  static Magnitude unscaled(Scaling scaling) {
    throw new IllegalStateException("only faults take " + scaling);
  }

  static Geometry outline(SourceValues fields) {
    Geometry geometry = fields.geometry().orElse(null);
    Geometry valid =
        fields
            .walk()
            .inputs()
            .once(
                Arrays.asList(Polygon.class, geometry, fields.where()),
                () -> LayerReader.validPolygons(geometry, fields.where()));
    if (cells(valid, fields).isEmpty()) {
      throw fields.error(SourceMessage.NO_AREA.of());
    }
    return valid;
  }

  /** The part of a polygon in each cell of the 0.1° mesh. */
  static Map<MeshCell, Region> cells(Geometry polygon, SourceValues fields) {
    if (polygon.getArea() > MOST_SQUARE_DEGREES) {
      throw fields.error(SourceMessage.ZONE_TOO_LARGE.of());
    }
    return fields
        .walk()
        .inputs()
        .once(List.of(Region.class, polygon), () -> Region.of(polygon).meshCells());
  }

  /** The zone's events, in pieces that each lie in one set of regional corrections. */
  private Epicentres spread(Geometry outline, CatalogRates.@Nullable Zone counted) {
    List<Geometry> regions = Objects.requireNonNull(traits.motion()).regionAreas();
    CatalogRates.Density density = counted == null ? null : counted.density();
    return fields
        .walk()
        .inputs()
        .once(
            Arrays.asList(Epicentres.class, outline, regions, density),
            () ->
                new AreaEpicentres(
                    Shapes.split(outline, regions).stream()
                        .map(
                            p ->
                                new AreaEpicentres.Piece(
                                    Shapes.places(p.getInteriorPoint()).get(0), cells(p, fields)))
                        .toList(),
                    cell -> density == null ? 1 : density.perKm2(cell)));
  }

  private SourceVariant variant(
      SourceVariant.Area shape,
      MagnitudeReader.Result read,
      Occurrence whole,
      Supplier<Epicentres> epicentres) {
    Optional<ToDoubleFunction<Magnitude>> thinning =
        fields
            .get(THINNING)
            .filter(value -> !value.is("none"))
            .map(value -> ThinningReader.read(value, traits));
    double kept = thinning.map(read.magnitudes()::mean).orElse(1.0);
    Magnitudes mags =
        thinning.filter(any -> kept > 0).map(read.magnitudes()::thinned).orElse(read.magnitudes());
    Occurrence occurrence = whole.times(kept);
    HazardPlan hazard = context.plans().hazard();
    if (hazard != null && shape.depths().belowKm().get(0) > hazard.maxDistanceKm()) {
      fields.warn(SourceMessage.ZONE_TOO_DEEP.of());
    }
    if (traits.usesXeq()) {
      fields.diagnostics().warn(CircularFault.WARNING);
    }
    if (context.plans().displacement() != null) {
      fields.diagnostics().warn(SourceMessage.AREAS_NOT_DISPLACED.of());
    }
    Shaking shaking =
        traits.shaking(
            occurrence,
            () ->
                new ScatteredRuptures(
                    mags,
                    new ScatteredRuptures.Layout(
                        epicentres.get(), shape.depths(), planes(shape.depths()))));
    return new SourceVariant(
        traits.type(),
        traits.rakeDeg(),
        read.largest(),
        mags,
        occurrence,
        shape,
        null,
        shaking,
        null);
  }

  private @Nullable FinitePlanes planes(Depths depths) {
    if (fields.get(PLANES_AT).isEmpty()) {
      return null;
    }
    double strikeDeg = fields.number(STRIKE, Double.NaN);
    double dipDeg = fields.number(DIP, RuptureSize.isStrikeSlip(traits.rakeDeg()) ? 90 : 45);
    boolean followPlate = depths.plate() != null && Double.isNaN(strikeDeg);
    if (fields.get(DIP).isEmpty() && !followPlate) {
      fields.warn(SourceMessage.PLANES_DIP_ASSUMED.of());
    } else if (fields.get(DIP).isPresent() && followPlate) {
      fields.warn(SourceMessage.PLANES_FOLLOW_PLATE.of());
    }
    boolean disc = fields.option(SourceKey.PLANE_SHAPE, PlaneShape.RECTANGLE) == PlaneShape.DISC;
    if (disc && traits.usesXeq()) {
      throw fields.error(SourceMessage.DISC_WITH_XEQ.of());
    }
    double[] layerKm = disc ? new double[] {0, Double.POSITIVE_INFINITY} : layerKm(depths);
    if (Double.isNaN(strikeDeg) && !followPlate) {
      fields.assume(STRIKE, PhraseMessage.EVERY_STRIKE.of());
    }
    return new FinitePlanes(
        fields.number(PLANES_AT),
        disc,
        disc
            ? new RuptureSize(FaultReader.areaRelation(fields), 1, 0)
            : FaultReader.ruptureSize(fields),
        traits.type(),
        traits.rakeDeg(),
        strikeDeg,
        dipDeg,
        layerKm[0],
        layerKm[1]);
  }

  /** The depths that planes are kept between. */
  private double[] layerKm(Depths depths) {
    if (fields.get(SourceKey.PLANES_KM).isPresent()) {
      double[] layerKm = fields.interval(SourceKey.PLANES_KM);
      if (layerKm[0] == layerKm[1]) {
        throw fields.error(SourceMessage.PLANES_NO_ROOM.of());
      }
      return layerKm;
    }
    return depths.plate() == null
            && fields.choose(SourceKey.DEPTH_KM, TOP_KM).orElse(null) == TOP_KM
        ? new double[] {fields.number(TOP_KM), fields.number(BOTTOM_KM)}
        : new double[] {0, Double.POSITIVE_INFINITY};
  }
}
