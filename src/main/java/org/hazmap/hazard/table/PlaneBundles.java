package org.hazmap.hazard.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hazmap.geo.RuptureView;
import org.hazmap.hazard.HazardInputs;
import org.hazmap.hazard.exact.RupturesInReach;
import org.hazmap.motion.Need;
import org.hazmap.source.MeshRuptures;
import org.hazmap.source.PlaneRuptures;
import org.jspecify.annotations.Nullable;

/**
 * Thins the planes of a source that has very many. Those of one magnitude and rake that a site sees
 * alike become one, with their mean distances. The bundles are narrowest about the nearest plane,
 * since the end of a truncated curve comes from there alone.
 */
final class PlaneBundles {
  /** A bundle is this wide in the root of ln (distance / the least distance). */
  private static final double STEP = 0.025;

  /** Motion levels off within about this distance. */
  private static final double CORE_KM = 3;

  /** The other distances are held within this of the main one's, in the log. */
  private static final double OTHERS_LN = 0.08;

  /** The hanging wall of the NGA models ends within three widths in plan, and this much. */
  private static final double WALL_MARGIN_KM = 10;

  private static final int FEWEST = 8;

  private final Reads reads;
  private final boolean byDepth;
  private final List<RupturesInReach.Rupture> kept;
  private final List<RupturesInReach.Rupture> alike = new ArrayList<>();

  /** What the model reads, which is asked too often to be looked up. */
  private record Reads(
      boolean rrup,
      boolean rjb,
      boolean rx,
      boolean rhypo,
      boolean ztor,
      boolean dip,
      boolean width) {}

  /** What the planes of a bundle have in common, each in whole steps. */
  private record Look(int distance, int others, int top, int focus, int dip, int width) {}

  /** Sums by weight. */
  private static final class Bundle {
    private final RupturesInReach.Rupture first;
    private final double[] sums = new double[9];
    private double weight;

    Bundle(RupturesInReach.Rupture first) {
      this.first = first;
    }

    void add(RupturesInReach.Rupture plane) {
      double share = plane.weight();
      RuptureView view = plane.view();
      weight += share;
      sums[0] += share * plane.km();
      sums[1] += share * (plane.depthKm() - first.depthKm());
      if (view != null) {
        sums[2] += share * view.rjbKm();
        sums[3] += share * view.rxKm();
        sums[4] += share * view.ry0Km();
        sums[5] += share * view.rhypoKm();
        sums[6] += share * view.ztorKm();
        sums[7] += share * view.dipDeg();
        sums[8] += share * view.widthKm();
      }
    }

    RupturesInReach.Rupture mean() {
      double[] means = new double[sums.length];
      Arrays.setAll(means, i -> sums[i] / weight);
      double depthKm = first.depthKm() + means[1];
      RuptureView view =
          first.view() == null
              ? null
              : new RuptureView(
                  means[0],
                  means[2],
                  means[3],
                  means[4],
                  means[5],
                  means[6],
                  Math.min(90, means[7]),
                  means[8],
                  depthKm);
      return new RupturesInReach.Rupture(
          first.member(), first.part(), first.byMeasure(), depthKm, means[0], weight, view, null);
    }
  }

  /** The thinned planes are added to a list, the last of them by {@link #flush}. */
  PlaneBundles(HazardInputs.Member member, List<RupturesInReach.Rupture> kept) {
    this.kept = kept;
    Set<Need> needs = member.shaking().motion().model().needs();
    reads =
        new Reads(
            needs.contains(Need.RRUP),
            needs.contains(Need.RJB),
            needs.contains(Need.RX),
            needs.contains(Need.RHYPO),
            needs.contains(Need.ZTOR),
            needs.contains(Need.DIP),
            needs.contains(Need.WIDTH));
    byDepth = needs.isEmpty() ? member.needs().depth() : needs.contains(Need.FOCAL_DEPTH);
  }

  static boolean suits(HazardInputs.Member member) {
    return !member.needs().sharp()
        && (member.ruptures() instanceof MeshRuptures
            || member.ruptures() instanceof PlaneRuptures);
  }

  @SuppressWarnings("ReferenceEquality")
  void add(RupturesInReach.Rupture plane) {
    if (!alike.isEmpty() && alike.get(0).byMeasure() != plane.byMeasure()) {
      flush();
    }
    alike.add(plane);
  }

  void flush() {
    double leastKm = Double.POSITIVE_INFINITY;
    for (RupturesInReach.Rupture plane : alike) {
      leastKm = Math.min(leastKm, mainKm(plane));
    }
    Map<Look, Bundle> bundles = new LinkedHashMap<>();
    for (RupturesInReach.Rupture plane : alike) {
      if (alike.size() < FEWEST || isOverWall(plane.view())) {
        kept.add(plane);
      } else {
        bundles.computeIfAbsent(look(plane, leastKm), key -> new Bundle(plane)).add(plane);
      }
    }
    bundles.values().forEach(bundle -> kept.add(bundle.mean()));
    alike.clear();
  }

  private double mainKm(RupturesInReach.Rupture plane) {
    RuptureView view = plane.view();
    if (view == null || reads.rrup()) {
      return plane.km();
    }
    return reads.rjb() ? view.rjbKm() : view.rhypoKm();
  }

  private boolean isOverWall(@Nullable RuptureView view) {
    return view != null
        && reads.rx()
        && view.rxKm() >= 0
        && view.rjbKm() < WALL_MARGIN_KM + 3 * view.widthKm()
        && view.rjbKm()
            < WALL_MARGIN_KM + 3 * view.widthKm() * Math.cos(Math.toRadians(view.dipDeg()));
  }

  private Look look(RupturesInReach.Rupture plane, double leastKm) {
    double km = CORE_KM + mainKm(plane);
    int distance = (int) (Math.sqrt(Math.log(km / (CORE_KM + leastKm))) / STEP);
    int focus = byDepth ? step(plane.depthKm()) : 0;
    RuptureView view = plane.view();
    if (view == null) {
      return new Look(distance, 0, 0, focus, 0, 0);
    }
    int rjb = reads.rjb() ? (int) ((CORE_KM + view.rjbKm()) / km / OTHERS_LN) : 0;
    int rhypo = reads.rhypo() ? (int) ((CORE_KM + view.rhypoKm()) / km / OTHERS_LN * 4) : 0;
    return new Look(
        distance,
        (rhypo << 8) + 2 * rjb + (reads.rx() && view.rxKm() >= 0 ? 1 : 0),
        reads.ztor() ? step(view.ztorKm()) : 0,
        focus,
        reads.dip() ? (int) (view.dipDeg() / 4 + 0.4) : 0,
        reads.width() ? (int) (view.widthKm() / 5) : 0);
  }

  /** Of 1 km. A whole number is a step of its own, since a model may jump on either side of it. */
  private static int step(double depthKm) {
    return (int) (Math.floor(depthKm) + Math.ceil(depthKm));
  }
}
