package org.hazmap.input.area;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.Shapes;
import org.hazmap.input.source.ListedShapes;
import org.hazmap.input.source.MagnitudeReader;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.OccurrenceReader;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.input.yaml.Range;
import org.hazmap.io.vector.Feature;
import org.hazmap.quake.Magnitude;
import org.hazmap.source.Depths;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.Occurrence;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.SourceVariant;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;

/** Reads a zone whose events each take one of the planes that {@code shapes} lists for it. */
public final class AlternativesReader {
  private AlternativesReader() {}

  public static SourceVariant read(SourceValues fields, SourceTraits traits, ModelContext context) {
    if (fields.geometry().isPresent() || OccurrenceReader.way(fields) == SourceKey.CATALOG) {
      throw fields.error(SourceMessage.ALTERNATIVES_WITH_OUTLINE.of());
    }
    ListedShapes shapes = new ListedShapes(fields);
    List<Feature> planes = shapes.own();
    boolean ownMags = planes.stream().allMatch(plane -> plane.text("mag").isPresent());
    if (ownMags && OccurrenceReader.way(fields) == SourceKey.RATES) {
      throw fields.error(SourceMessage.ALTERNATIVES_WITH_RATES.of());
    }
    MagnitudeReader.Result mags =
        ownMags
            ? MagnitudeReader.single(new Magnitude(0, traits.scale()))
            : MagnitudeReader.read(
                fields, traits, MagnitudeReader.Derived.of(fields, AreaReader::unscaled));
    if (!ownMags && planes.stream().anyMatch(plane -> plane.text("mag").isPresent())) {
      throw fields.error(SourceMessage.ALTERNATIVES_UNEVEN.of());
    }
    double[] weights = weights(fields, shapes, planes);
    int repeats = repeats(fields);
    List<RupturePatterns.Pattern> patterns = new ArrayList<>();
    List<FaultSurface> surfaces = new ArrayList<>();
    for (int p = 0; p < weights.length; p++) {
      FaultSurface surface = Objects.requireNonNull(shapes.fault(List.of(planes.get(p))).surface());
      surfaces.add(surface);
      Magnitudes all =
          shapes
              .optional(planes.get(p), "mag", Range.MAGNITUDE)
              .map(mag -> Magnitudes.of(new Magnitude(mag, traits.scale())))
              .orElse(mags.magnitudes());
      // An event's repeats have its magnitude.
      for (int m = 0; m < (repeats == 1 ? 1 : all.size()); m++) {
        WholeRupture rupture =
            new WholeRupture(repeats == 1 ? all : Magnitudes.of(all.get(m)), surface);
        patterns.add(
            new RupturePatterns.Pattern(
                weights[p] * (repeats == 1 ? 1 : all.share(m)),
                Collections.nCopies(repeats, rupture)));
      }
    }
    RupturePatterns ruptures = new RupturePatterns(patterns);
    double share = fields.number(SourceKey.SHARE, 1);
    Occurrence occurrence =
        OccurrenceReader.direct(fields, context.plans().window())
            .orElseGet(() -> OccurrenceReader.derived(fields, traits, mags, () -> 0))
            .times(share);
    if (context.plans().displacement() != null) {
      fields.diagnostics().warn(SourceMessage.AREAS_NOT_DISPLACED.of());
    }
    SourceVariant.Area area =
        new SourceVariant.Area(
            outline(surfaces),
            Depths.of(surfaces.stream().mapToDouble(FaultSurface::centreDepthKm).toArray()),
            Double.NaN,
            Double.NaN,
            -1,
            share);
    return new SourceVariant(
        traits.type(),
        traits.rakeDeg(),
        new Magnitude(ruptures.magnitudes().largest(), traits.scale()),
        ruptures.magnitudes(),
        occurrence,
        area,
        null,
        traits.shaking(occurrence, () -> ruptures),
        null);
  }

  private static int repeats(SourceValues fields) {
    return fields
        .get(SourceKey.REPEATS)
        .map(value -> value.integer(SourceKey.REPEATS.range()))
        .orElse(1);
  }

  /** The chance of each plane. */
  private static double[] weights(SourceValues fields, ListedShapes shapes, List<Feature> planes) {
    double[] weights =
        planes.stream()
            .mapToDouble(
                plane -> shapes.optional(plane, "weight", Range.NOT_NEGATIVE).orElse(Double.NaN))
            .toArray();
    if (Arrays.stream(weights).allMatch(Double::isNaN)) {
      Arrays.fill(weights, 1);
    }
    double sum = Arrays.stream(weights).sum();
    if (!(sum > 0)) {
      throw fields.error(SourceMessage.ALTERNATIVES_UNEVEN.of());
    }
    return Arrays.stream(weights).map(weight -> weight / sum).toArray();
  }

  private static Geometry outline(List<FaultSurface> surfaces) {
    List<Point> corners = new ArrayList<>();
    for (FaultSurface surface : surfaces) {
      surface
          .patches()
          .forEach(
              patch ->
                  patch
                      .corners()
                      .forEach(corner -> corners.add(Shapes.point(surface.frame().place(corner)))));
    }
    return Shapes.FACTORY.buildGeometry(corners).convexHull();
  }
}
