package org.hazmap.input.fault;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.displacement.DipSide;
import org.hazmap.displacement.DisplacementSettings;
import org.hazmap.displacement.Faulting;
import org.hazmap.displacement.SurfaceFault;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Shapes;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Magnitudes;
import org.hazmap.study.SourceVariant;
import org.locationtech.jts.geom.Lineal;

/** Reads what fault displacement hazard needs of a fault. */
final class SurfaceFaultReader {
  private SurfaceFaultReader() {}

  /** Nothing if the model asks for no displacement, or the fault cannot give any. */
  static Optional<SurfaceFault> read(
      SourceValues fields,
      SourceTraits traits,
      SourceVariant.Fault shape,
      Magnitudes mags,
      ModelContext context) {
    if (context.plans().displacement() == null) {
      return Optional.empty();
    }
    if (traits.type() != TectonicType.CRUSTAL) {
      fields.warn(SourceMessage.SUBDUCTION_NOT_DISPLACED.of());
      return Optional.empty();
    }
    Faulting measured =
        fields.get(SourceKey.MEASURED).map(value -> value.oneOf(Faulting.class)).orElse(null);
    if (measured != null && !context.oneSite()) {
      throw fields.error(SourceMessage.MEASURED_MANY_SITES.of());
    }
    if (!(shape.geometry() instanceof Lineal)) {
      if (!context.shaking()) {
        throw fields.error(SourceMessage.DISPLACEMENT_NEEDS_TRACE.of());
      }
      fields.warn(SourceMessage.TRACELESS_NOT_DISPLACED.of());
      return Optional.empty();
    }
    DisplacementSettings settings = context.displacement(fields.walk()).orElseThrow();
    List<List<LonLat>> trace = Shapes.lines(shape.geometry()).stream().map(Shapes::places).toList();
    double[] mw = new double[mags.size()];
    double[] shares = new double[mags.size()];
    Arrays.setAll(mw, i -> mags.get(i).on(MagnitudeScale.MW, traits.type()));
    Arrays.setAll(shares, mags::share);
    double[] lengthsKm =
        Arrays.stream(mw).map(mag -> ruptureLengthKm(fields, traits, shape, mag)).toArray();
    List<DipSide> sides =
        IntStream.range(0, trace.size())
            .mapToObj(
                i -> settings.needsDipSide() ? side(fields, shape, trace, i) : DipSide.UNKNOWN)
            .toList();
    return Optional.of(new SurfaceFault(trace, mw, shares, lengthsKm, sides, measured, settings));
  }

  private static double ruptureLengthKm(
      SourceValues fields, SourceTraits traits, SourceVariant.Fault shape, double mw) {
    double free = Double.POSITIVE_INFINITY;
    if (fields.option(SourceKey.RUPTURE, FaultReader.Extent.WHOLE) == FaultReader.Extent.WHOLE) {
      return fields.number(SourceKey.LENGTH_KM, free);
    }
    FaultSurface surface = shape.surface();
    boolean hasWidth = fields.choose(SourceKey.WIDTH_KM, SourceKey.BOTTOM_KM).isPresent();
    double widthKm =
        surface != null ? surface.widthKm() : hasWidth ? FaultShapeReader.widthKm(fields) : free;
    return FaultReader.ruptureSize(fields).rectangles(mw, traits.rakeDeg(), free, widthKm).stream()
        .mapToDouble(size -> size.share() * size.lengthKm())
        .sum();
  }

  private static DipSide side(
      SourceValues fields, SourceVariant.Fault shape, List<List<LonLat>> trace, int line) {
    FaultPlane plane = shape.planes().size() == trace.size() ? shape.planes().get(line) : null;
    if ((plane != null ? plane.dipDeg() : fields.number(SourceKey.DIP, 45)) == 90) {
      return DipSide.VERTICAL;
    }
    boolean right =
        plane != null ? plane.dipsRight() : FaultShapeReader.dipsRight(fields, trace.get(line));
    return right ? DipSide.RIGHT : DipSide.LEFT;
  }
}
