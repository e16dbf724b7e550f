package org.hazmap.input.fault;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.displacement.DipSide;
import org.hazmap.displacement.DisplacementModel;
import org.hazmap.displacement.DisplacementSettings;
import org.hazmap.displacement.FaultStyle;
import org.hazmap.displacement.Faulting;
import org.hazmap.displacement.SurfaceFault;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.Lines;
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
      List<SourceValues> parts,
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
    if (measured != null) {
      context.requireOwnSite("measured", fields.where());
      if (!context.oneSite()) {
        throw fields.error(SourceMessage.MEASURED_MANY_SITES.of());
      }
    }
    if (!(shape.geometry() instanceof Lineal)
        || shape.outcrops().size() < Shapes.lines(shape.geometry()).size()) {
      if (!context.shaking()) {
        throw fields.error(SourceMessage.DISPLACEMENT_NEEDS_TRACE.of());
      }
      fields.warn(SourceMessage.TRACELESS_NOT_DISPLACED.of());
      return Optional.empty();
    }
    DisplacementSettings settings = context.displacement(fields.walk()).orElseThrow();
    checkStyle(fields, traits.rakeDeg(), settings.model());
    double[] mw = new double[mags.size()];
    double[] shares = new double[mags.size()];
    Arrays.setAll(mw, i -> mags.get(i).on(MagnitudeScale.MW, traits.type()));
    Arrays.setAll(shares, mags::share);
    double[] lengthsKm =
        Arrays.stream(mw).map(mag -> ruptureLengthKm(fields, parts, traits, shape, mag)).toArray();
    List<DipSide> sides =
        parts.stream()
            .flatMap(
                part ->
                    FaultShapeReader.traces(part).stream()
                        .map(line -> settings.needsDipSide() ? side(part, line) : DipSide.UNKNOWN))
            .toList();
    return Optional.of(
        new SurfaceFault(shape.outcrops(), mw, shares, lengthsKm, sides, measured, settings));
  }

  private static void checkStyle(SourceValues fields, double rakeDeg, DisplacementModel model) {
    if (model.styles().stream().noneMatch(style -> style.has(rakeDeg))) {
      Object styles = Wording.joined(model.styles().stream().map(FaultStyle::label));
      SourceMessage warning =
          fields.get(SourceKey.RAKE).isPresent()
              ? SourceMessage.DISPLACEMENT_OTHER_STYLE
              : SourceMessage.DISPLACEMENT_STYLE_UNSTATED;
      fields.warn(warning.of(model.name(), styles, FaultStyle.of(rakeDeg).label()));
    }
  }

  private static double ruptureLengthKm(
      SourceValues fields,
      List<SourceValues> parts,
      SourceTraits traits,
      SourceVariant.Fault shape,
      double mw) {
    double free = Double.POSITIVE_INFINITY;
    if (fields.option(SourceKey.RUPTURE, FaultReader.Extent.WHOLE) == FaultReader.Extent.WHOLE) {
      return fields.get(SourceKey.LENGTH_KM).isPresent() ? shape.lengthKm() : free;
    }
    FaultSurface surface = shape.surface();
    double widthKm = surface != null ? surface.widthKm() : meanWidthKm(parts);
    return FaultReader.ruptureSize(fields).rectangles(mw, traits.rakeDeg(), free, widthKm).stream()
        .mapToDouble(size -> size.share() * size.lengthKm())
        .sum();
  }

  /** The width of a fault whose planes were not read. It is unlimited unless every part has one. */
  private static double meanWidthKm(List<SourceValues> parts) {
    double areaKm2 = 0;
    double lengthKm = 0;
    for (SourceValues part : parts) {
      if (part.choose(SourceKey.WIDTH_KM, SourceKey.BOTTOM_KM).isEmpty()) {
        return Double.POSITIVE_INFINITY;
      }
      double km = FaultShapeReader.traces(part).stream().mapToDouble(Lines::lengthKm).sum();
      areaKm2 += km * FaultShapeReader.widthKm(part);
      lengthKm += km;
    }
    return areaKm2 / lengthKm;
  }

  private static DipSide side(SourceValues part, List<LonLat> line) {
    if (part.get(SourceKey.DIP).isPresent() && part.number(SourceKey.DIP) == 90) {
      return DipSide.VERTICAL;
    }
    return FaultShapeReader.dipsRight(part, line) ? DipSide.RIGHT : DipSide.LEFT;
  }
}
