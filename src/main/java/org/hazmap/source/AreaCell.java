package org.hazmap.source;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Region;
import org.hazmap.geo.Sphere;
import org.hazmap.geo.Spread;
import org.hazmap.geo.Vec3;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;

/** A node of a zone's quadtree. Cells finer than the mesh are cut when needed and not kept. */
final class AreaCell {
  private final Envelope box;
  private final Spread spread;
  private final double share;
  private final LonLat within;
  private final Vec3 unit;
  private final List<AreaCell> children;

  /** The zone's part of the box; null where it fills the box, or where children say. */
  private final @Nullable Region region;

  /** Made on first use. Threads may race to make equal immutable lists. */
  private @Nullable List<Epicentres.Epicentre> points;

  private AreaCell(
      Envelope box,
      Spread spread,
      double share,
      LonLat within,
      List<AreaCell> children,
      @Nullable Region region) {
    this.box = box;
    this.spread = spread;
    this.share = share;
    this.within = within;
    this.children = children;
    this.region = region;
    unit = Vec3.of(spread.mean());
  }

  /** A region inside a box, with an even density. */
  static AreaCell of(Region region, Envelope box, double share, LonLat within) {
    boolean full = region.areaKm2() > Sphere.areaKm2(box) * (1 - 1e-9);
    return full
        ? new AreaCell(box, Spread.of(box), share, within, List.of(), null)
        : new AreaCell(box, region.spread(), share, within, List.of(), region);
  }

  static AreaCell parentOf(List<AreaCell> children) {
    AreaCell first = children.get(0);
    Envelope box = new Envelope(first.box);
    Spread spread = first.spread;
    double share = first.share;
    for (AreaCell child : children.subList(1, children.size())) {
      box.expandToInclude(child.box);
      share += child.share;
      spread = spread.with(child.spread, child.share / share);
    }
    return children.size() == 1
        ? first
        : new AreaCell(box, spread, share, first.within, children, null);
  }

  LonLat mean() {
    return spread.mean();
  }

  Vec3 unit() {
    return unit;
  }

  double sizeKm() {
    return box.maxExtent() * Sphere.KM_PER_DEG;
  }

  /** No part of the cell is farther from its mean. */
  double radiusKm() {
    double east = Math.max(box.getMaxX() - mean().lon(), mean().lon() - box.getMinX());
    double north = Math.max(box.getMaxY() - mean().lat(), mean().lat() - box.getMinY());
    return Math.sqrt(east * east + north * north) * Sphere.KM_PER_DEG;
  }

  List<Epicentres.Epicentre> points() {
    List<Epicentres.Epicentre> made = points;
    if (made == null) {
      made =
          spread.points().stream()
              .map(
                  at ->
                      new Epicentres.Epicentre(
                          at, Vec3.of(at), within, share / 4, sizeKm() / 2, null, null))
              .collect(Collectors.toUnmodifiableList());
      points = made;
    }
    return made;
  }

  /** None for a cell of the mesh or a finer one. */
  List<AreaCell> meshChildren() {
    return children;
  }

  List<AreaCell> children() {
    if (!children.isEmpty()) {
      return children;
    }
    Coordinate middle = box.centre();
    List<AreaCell> quarters = new ArrayList<>(4);
    double wholeKm2 = region == null ? Sphere.areaKm2(box) : region.areaKm2();
    for (double lon : new double[] {box.getMinX(), box.getMaxX()}) {
      for (double lat : new double[] {box.getMinY(), box.getMaxY()}) {
        Envelope quarter = new Envelope(lon, middle.x, lat, middle.y);
        if (region == null) {
          double part = share * Sphere.areaKm2(quarter) / wholeKm2;
          quarters.add(new AreaCell(quarter, Spread.of(quarter), part, within, List.of(), null));
        } else {
          Region part = region.within(quarter);
          if (!part.isEmpty()) {
            quarters.add(of(part, quarter, share * part.areaKm2() / wholeKm2, within));
          }
        }
      }
    }
    return quarters;
  }

  double shareWhere(Predicate<LonLat> test) {
    if (children.isEmpty()) {
      return test.test(mean()) ? share : 0;
    }
    return children.stream().mapToDouble(child -> child.shareWhere(test)).sum();
  }
}
