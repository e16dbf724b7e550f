package org.hazmap.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hazmap.geo.Shapes;
import org.hazmap.geo.Sphere;
import org.hazmap.io.Coordinates;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.GeometryValidity;
import org.hazmap.io.vector.Layer;
import org.hazmap.text.Names;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.Polygonal;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.distance.IndexedFacetDistance;
import org.locationtech.jts.operation.overlayng.OverlayNG;

/**
 * The repairs that need no judgement: exact copies go, and rings and edges are mended where that
 * changes a zone's area by under 1%. A bow-tie or a real overlap could be put right in several ways
 * with different hazards, and is left alone.
 */
public final class Repair {
  /** Rounding to this grid, a tenth of a millimetre, welds a sliver to its zone without a seam. */
  private static final PrecisionModel GRID = new PrecisionModel(1e9);

  /** A gap that runs past more zones than this has no single owner. */
  private static final int MOST_NEIGHBOURS = 6;

  private final Layer whole;
  private final Set<Integer> removed = new HashSet<>();

  /** The chosen features that remain, by number, as repaired so far. */
  private final Map<Integer, Feature> current = new LinkedHashMap<>();

  private final List<String> changes = new ArrayList<>();

  /** Repairs the {@code chosen} features of a layer; its others stay as they are. */
  public Repair(Layer whole, Layer chosen) {
    this.whole = whole;
    removeCopies(chosen.features());
    List.copyOf(current.values()).forEach(this::mend);
    Map<ZoneShape, Feature> origins = new HashMap<>();
    for (Overlap overlap : seams(origins).overlaps()) {
      if (overlap.isMismatch()) {
        trim(latest(origins, overlap.second()), latest(origins, overlap.first()), overlap);
      }
    }
    for (Gap gap : seams(origins).gaps()) {
      if (gap.isMismatch() && gap.neighbours().size() <= MOST_NEIGHBOURS) {
        ZoneShape owner =
            Collections.max(
                gap.neighbours(),
                Comparator.comparingDouble(
                    zone ->
                        Gap.lengthAlong(
                            gap.area().getBoundary(), new IndexedFacetDistance(zone.outline()))));
        fill(latest(origins, owner), gap);
      }
    }
  }

  /** One line for each change. */
  public List<String> changes() {
    return List.copyOf(changes);
  }

  public Layer original() {
    return whole;
  }

  /** The whole layer with the repairs. */
  public Layer repaired() {
    return whole.with(
        whole.features().stream()
            .filter(feature -> !removed.contains(feature.number()))
            .map(feature -> current.getOrDefault(feature.number(), feature))
            .toList());
  }

  /** The findings that the chosen features still have. */
  public List<Finding> remaining() {
    return LayerChecks.check(whole.with(List.copyOf(current.values())));
  }

  private void removeCopies(List<Feature> features) {
    Map<Geometry, List<Feature>> seen = new HashMap<>();
    for (Feature feature : features) {
      Geometry shape = feature.geometry();
      // A trace drawn the other way dips to the other side, so only polygons are normalised.
      List<Feature> alike =
          shape == null || shape.getDimension() == 0
              ? new ArrayList<>()
              : seen.computeIfAbsent(
                  shape instanceof Polygonal ? shape.norm() : shape, key -> new ArrayList<>());
      Optional<Feature> original = alike.stream().filter(feature::hasAttributesOf).findFirst();
      if (original.isPresent()) {
        removed.add(feature.number());
        changes.add(
            feature.where() + ": removed, as an exact copy of feature " + original.get().number());
      } else {
        alike.add(feature);
        current.put(feature.number(), feature);
      }
    }
  }

  private void mend(Feature feature) {
    Geometry shape = feature.geometry();
    if (shape instanceof Lineal) {
      List<LineString> parts =
          Shapes.lines(shape).stream().filter(part -> part.getLength() > 0).toList();
      if (!parts.isEmpty() && parts.size() < Shapes.lines(shape).size()) {
        replace(
            feature,
            Shapes.FACTORY.buildGeometry(parts),
            "removed the parts of its trace that have no length");
      }
    } else if (shape instanceof Polygonal) {
      GeometryValidity.find(shape)
          .ifPresent(
              fault -> {
                Geometry mended = GeometryFixer.fix(shape);
                if (Math.abs(Sphere.areaKm2(mended) - Sphere.areaKm2(shape))
                    < ZoneChecks.SMALL_SHARE * Sphere.areaKm2(mended)) {
                  replace(
                      feature, mended, "mended the outline at " + Coordinates.text(fault.place()));
                }
              });
    }
  }

  private void trim(Feature loser, Feature keeper, Overlap overlap) {
    Geometry trimmed =
        OverlayNG.overlay(loser.geometry(), keeper.geometry(), OverlayNG.DIFFERENCE, GRID);
    replace(
        loser,
        tidied(trimmed),
        "cut off "
            + Measures.describe(overlap.area())
            + ", which stays with "
            + Names.quoted(LayerChecks.name(keeper)));
  }

  private void fill(Feature owner, Gap gap) {
    Geometry outline = Objects.requireNonNull(owner.geometry());
    if (Sphere.areaKm2(gap.area()) < ZoneChecks.SMALL_SHARE * Sphere.areaKm2(outline)) {
      replace(
          owner,
          tidied(OverlayNG.overlay(outline, gap.area(), OverlayNG.UNION, GRID)),
          "added " + Measures.describe(gap.area()) + ", which was in no zone");
    }
  }

  /** Without the hairline parts and holes that an overlay leaves. */
  private static Geometry tidied(Geometry result) {
    List<Polygon> parts = new ArrayList<>();
    for (Polygon part : Shapes.polygons(Measures.substance(result))) {
      LinearRing[] holes =
          IntStream.range(0, part.getNumInteriorRing())
              .mapToObj(part::getInteriorRingN)
              .filter(hole -> !Measures.isNegligible(Shapes.FACTORY.createPolygon(hole)))
              .toArray(LinearRing[]::new);
      parts.add(Shapes.FACTORY.createPolygon(part.getExteriorRing(), holes));
    }
    return Shapes.FACTORY.buildGeometry(parts);
  }

  private Seams seams(Map<ZoneShape, Feature> origins) {
    List<ZoneShape> zones = LayerChecks.zones(List.copyOf(current.values()), origins);
    return Seams.of(
        zones.stream().filter(zone -> ZoneChecks.invalid(zone).isEmpty()).toList(),
        (a, b) -> LayerChecks.mayOverlap(origins, a, b));
  }

  private Feature latest(Map<ZoneShape, Feature> origins, ZoneShape zone) {
    return Objects.requireNonNull(current.get(Objects.requireNonNull(origins.get(zone)).number()));
  }

  private void replace(Feature feature, Geometry shape, String change) {
    if (!shape.isEmpty()) {
      current.put(feature.number(), feature.withGeometry(shape));
      changes.add(feature.where() + ": " + change);
    }
  }
}
