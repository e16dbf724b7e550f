package org.hazmap.input.fault;

import static org.hazmap.input.source.SourceKey.AREA;
import static org.hazmap.input.source.SourceKey.AREA_SD;
import static org.hazmap.input.source.SourceKey.ASPECT;
import static org.hazmap.input.source.SourceKey.ASPERITIES;
import static org.hazmap.input.source.SourceKey.FLOAT_KM;
import static org.hazmap.input.source.SourceKey.RUPTURE;
import static org.hazmap.input.source.SourceKey.SHARE;
import static org.hazmap.input.source.SourceKey.XEQ_KM;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LocalFrame;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Vec3;
import org.hazmap.input.source.ListedShapes;
import org.hazmap.input.source.MagnitudeReader;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.OccurrenceReader;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RuptureSize;
import org.hazmap.source.Ruptures;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.SourceVariant;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Lineal;

/** Reads one variant of a fault. */
public final class FaultReader {
  public static final List<String> ASPERITY_KEYS = List.of("along", "down", "slip");

  private static final double MOST_FLOATING_RUPTURES = 2e7;

  /** Published focal depths are round numbers, which may miss a shallow surface by this much. */
  private static final double FOCUS_OFF_KM = 10;

  private final SourceValues fields;
  private final SourceTraits traits;
  private final ModelContext context;

  /** How much of the fault one event breaks. */
  public enum Extent {
    WHOLE,
    FLOATING
  }

  FaultReader(SourceValues fields, SourceTraits traits, ModelContext context) {
    this.fields = fields;
    this.traits = traits;
    this.context = context;
  }

  Optional<SourceVariant> read() {
    if (fields.source().entry().has(SourceKey.PAIR)) {
      return Optional.of(PairReader.read(fields, traits, context));
    }
    Diagnostics diagnostics = fields.diagnostics();
    Optional<Optional<Occurrence>> direct =
        diagnostics.attempt(() -> OccurrenceReader.direct(fields, context.plans().window()));
    if (fields.source().entry().has(SourceKey.PATTERNS)) {
      return direct.map(given -> PatternReader.read(fields, traits, given, context));
    }
    Optional<SourceVariant.Fault> shape = diagnostics.attempt(this::shape);
    if (shape.isEmpty() && fields.get(SourceKey.SCALING).isPresent()) {
      return Optional.empty();
    }
    Optional<MagnitudeReader.Result> mags =
        diagnostics.attempt(() -> magnitudes(shape.orElse(null)));
    if (direct.isEmpty() || shape.isEmpty() || mags.isEmpty()) {
      return Optional.empty();
    }
    DoubleSupplier areaKm2 = () -> areaKm2(shape.get());
    Occurrence occurrence =
        direct.get().orElseGet(() -> OccurrenceReader.derived(fields, traits, mags.get(), areaKm2));
    return Optional.of(
        variant(shape.get(), parts(), mags.get(), occurrence.times(fields.number(SHARE, 1))));
  }

  /** The values of each piece of the fault that is drawn on its own. */
  List<SourceValues> parts() {
    return fields.source().entry().hasSegments() && !isListed()
        ? List.copyOf(Segments.drawn(fields).values())
        : FaultShapeReader.parts(fields);
  }

  MagnitudeReader.Result magnitudes(SourceVariant.@Nullable Fault shape) {
    return MagnitudeReader.read(
        fields,
        traits,
        MagnitudeReader.Derived.of(
            fields, scaling -> scaling.magnitude(scaledLengthKm(shape), () -> widthKm(shape))));
  }

  SourceVariant variant(
      SourceVariant.Fault shape,
      List<SourceValues> parts,
      MagnitudeReader.Result mags,
      Occurrence occurrence) {
    Magnitudes all = mags.magnitudes();
    return new SourceVariant(
        traits.type(),
        traits.rakeDeg(),
        mags.largest(),
        all,
        occurrence,
        shape,
        traits.motion() != null && floats() ? ruptureSize(fields) : null,
        Double.isNaN(shape.xeqKm())
            ? traits.shaking(occurrence, () -> ruptures(shape, all))
            : GivenDistanceReader.read(fields, traits, shape, all, occurrence, context),
        SurfaceFaultReader.read(fields, parts, traits, shape, all, context).orElse(null));
  }

  private boolean isListed() {
    return fields.source().entry().has(SourceKey.SHAPES);
  }

  private SourceVariant.Fault shape() {
    if (isListed()) {
      ListedShapes shapes = FaultShapeReader.listed(fields);
      return shapes.fault(shapes.own());
    }
    boolean circle = fields.get(XEQ_KM).filter(value -> value.is("circle")).isPresent();
    double xeqKm = circle ? 0 : fields.number(XEQ_KM, Double.NaN);
    Motion motion = traits.motion();
    boolean usable = motion != null && motion.metric() != DistanceMetric.RUPTURE;
    List<SourceValues> parts = FaultShapeReader.parts(fields);
    if (Double.isNaN(xeqKm) || motion == null) {
      return FaultShapeReader.read(fields, parts, context.shaking() && Double.isNaN(xeqKm));
    }
    if (!usable && parts.get(0).geometry().isPresent()) {
      fields.warn(SourceMessage.XEQ_UNUSED.of(motion.modelName()));
      return FaultShapeReader.read(fields, parts, true);
    }
    if (!usable) {
      throw fields.error(SourceMessage.XEQ_ALONE.of(motion.modelName()));
    }
    context.requireOwnSite("xeq_km", fields.where());
    if (!context.oneSite()) {
      throw fields.error(SourceMessage.XEQ_MANY_SITES.of());
    }
    SourceVariant.Fault drawn = FaultShapeReader.read(fields, parts, circle);
    if (circle) {
      xeqKm =
          GivenDistanceReader.ofCircleKm(
              Objects.requireNonNull(drawn.surface()), context.firstSite().orElseThrow());
    }
    return new SourceVariant.Fault(
        drawn.geometry(), drawn.outcrops(), drawn.lengthKm(), xeqKm, Double.NaN, List.of(), null);
  }

  /** Listed rectangles are not searched for strands, so their summed length may be too great. */
  private double scaledLengthKm(SourceVariant.@Nullable Fault shape) {
    if (shape == null || !isPlanar(shape) || isTraced(shape) || shape.surface() == null) {
      return lengthKm(shape);
    }
    if (shape.planes().size() > 1 && fields.get(SourceKey.LENGTH_KM).isEmpty()) {
      fields.warn(SourceMessage.RECTANGLE_LENGTHS_ADDED.of());
    }
    return fields.number(SourceKey.LENGTH_KM, shape.lengthKm());
  }

  private double lengthKm(SourceVariant.@Nullable Fault shape) {
    return shape == null || Double.isNaN(shape.lengthKm())
        ? fields.number(SourceKey.LENGTH_KM)
        : shape.lengthKm();
  }

  private double widthKm(SourceVariant.@Nullable Fault shape) {
    FaultSurface surface = shape == null ? null : shape.surface();
    if (shape == null || surface == null) {
      return FaultShapeReader.widthKm(fields);
    }
    return isPlanar(shape) ? surface.widthKm() : areaKm2(shape) / lengthKm(shape);
  }

  private double areaKm2(SourceVariant.Fault shape) {
    FaultSurface surface = shape.surface();
    if (surface != null && surface.hasPoints()) {
      throw fields.error(SourceMessage.POINTS_WITHOUT_AREA.of());
    }
    return surface != null && !isTraced(shape)
        ? surface.areaKm2()
        : lengthKm(shape) * widthKm(shape);
  }

  private static boolean isPlanar(SourceVariant.Fault shape) {
    return shape.geometry() instanceof Lineal;
  }

  /** Listed rectangles lie in no order along a strike. */
  private static boolean isTraced(SourceVariant.Fault shape) {
    return isPlanar(shape) && shape.outcrops().size() == shape.planes().size();
  }

  private boolean floats() {
    return fields.option(RUPTURE, Extent.WHOLE) == Extent.FLOATING;
  }

  private Ruptures ruptures(SourceVariant.Fault shape, Magnitudes mags) {
    boolean floating = floats();
    FaultSurface surface = Objects.requireNonNull(shape.surface());
    if (floating && !isTraced(shape)) {
      throw fields.error(SourceMessage.FLOATING_WITHOUT_PLANE.of());
    }

    if (!floating) {
      Optional<Value> asperities = traits.usesXeq() ? fields.get(ASPERITIES) : Optional.empty();
      return whole(
          fields,
          mags,
          asperities.map(list -> withAsperities(shape, surface, list)).orElse(surface),
          fields.number(SourceKey.FOCAL_DEPTH_KM, Double.NaN));
    }
    if (fields.get(SourceKey.FOCAL_DEPTH_KM).isPresent()) {
      fields.warn(SourceMessage.FOCUS_OF_FLOATING.of());
    }
    if (surface.isStacked()) {
      fields.warn(SourceMessage.FLOATING_ON_STACKED_PLANES.of());
    }
    RuptureSize size = ruptureSize(fields);
    double stepKm = fields.number(FLOAT_KM, 0);
    FloatingRuptures ruptures =
        new FloatingRuptures(
            mags,
            surface,
            mag ->
                size.rectangles(
                    mag.on(MagnitudeScale.MW, traits.type()),
                    traits.rakeDeg(),
                    surface.lengthKm(),
                    surface.widthKm()),
            stepKm > 0 ? OptionalDouble.of(stepKm) : OptionalDouble.empty());
    if (stepKm > 0 && ruptures.countAt(stepKm) > MOST_FLOATING_RUPTURES) {
      throw fields.error(SourceMessage.TOO_MANY_RUPTURES.of());
    }
    return ruptures;
  }

  /** The focal depth is NaN where it is that of the surface's centre. */
  static WholeRupture whole(
      SourceValues fields, Magnitudes mags, FaultSurface surface, double focalDepthKm) {
    if (Double.isNaN(focalDepthKm)) {
      return new WholeRupture(mags, surface);
    }
    DoubleSummaryStatistics depthsKm =
        surface.patches().stream()
            .flatMap(patch -> patch.corners().stream())
            .mapToDouble(Vec3::z)
            .summaryStatistics();
    if (focalDepthKm < depthsKm.getMin() - FOCUS_OFF_KM
        || focalDepthKm > depthsKm.getMax() + FOCUS_OFF_KM) {
      fields.warn(SourceMessage.FOCUS_OFF_FAULT.of(FOCUS_OFF_KM));
    }
    return new WholeRupture(mags, surface, focalDepthKm);
  }

  public static RuptureSize.Area areaRelation(SourceValues fields) {
    if (fields.get(AREA).isEmpty()) {
      fields.warn(SourceMessage.AREA_RELATION_ASSUMED.of());
    }
    return fields.option(AREA, RuptureSize.Area.PEER);
  }

  public static RuptureSize ruptureSize(SourceValues fields) {
    return new RuptureSize(
        areaRelation(fields), fields.number(ASPECT, 2), fields.number(AREA_SD, 0));
  }

  private FaultSurface withAsperities(SourceVariant.Fault shape, FaultSurface surface, Value list) {
    if (!isTraced(shape)) {
      throw list.error(SourceMessage.ASPERITIES_WITHOUT_TRACE.of());
    }
    if (!startsAtAnEnd(shape.planes())) {
      fields.warn(SourceMessage.ASPERITIES_START_UNCLEAR.of());
    }
    List<FaultSurface.Asperity> asperities = new ArrayList<>();
    List<Envelope> taken = new ArrayList<>();
    for (Value item : list.list()) {
      Section section = item.section(ASPERITY_KEYS);
      double[] along = section.require("along").interval(Range.SHARE);
      double[] down = section.require("down").interval(Range.SHARE);
      Envelope box = new Envelope(along[0], along[1], down[0], down[1]);
      if (box.getArea() < 1e-9
          || taken.stream().anyMatch(other -> other.intersection(box).getArea() > 1e-12)) {
        throw item.error(SourceMessage.ASPERITIES_OVERLAP.of());
      }
      taken.add(box);
      double ratio = section.require("slip").number(Range.above(0, 100, "times the rest"));
      asperities.add(
          new FaultSurface.Asperity(surface.part(along[0], along[1], down[0], down[1]), ratio));
    }
    return surface.withAsperities(asperities);
  }

  /** Whether the lines all run the way of the first, and none starts well behind it. */
  private static boolean startsAtAnEnd(List<FaultPlane> planes) {
    List<LonLat> first = planes.get(0).trace();
    LocalFrame frame = new LocalFrame(first.get(0));
    Vec3 ahead = frame.project(first.get(first.size() - 1), 0);
    return planes.stream()
        .map(FaultPlane::trace)
        .allMatch(
            line -> {
              double start = frame.project(line.get(0), 0).dot(ahead);
              return start > -0.1 * ahead.dot(ahead)
                  && frame.project(line.get(line.size() - 1), 0).dot(ahead) > start;
            });
  }
}
