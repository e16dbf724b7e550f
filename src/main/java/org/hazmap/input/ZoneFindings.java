package org.hazmap.input;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.check.CoverageChecks;
import org.hazmap.check.Finding;
import org.hazmap.check.ZoneChecks;
import org.hazmap.check.ZoneShape;
import org.hazmap.geo.DepthSurface;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Depths;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.hazmap.tree.Variant;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Checks a model's zones against those that they can be active with, at the same depths. */
final class ZoneFindings {
  private static final int MOST_ZONATIONS = 64;

  /** Neighbours of one entry often differ a little in depth; this much means another layer. */
  private static final double OTHER_LAYER_KM = 20;

  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<ZoneShape, Zone> zones = new LinkedHashMap<>();

  /** One outline of a source, and the variants that have it. */
  private record Zone(Source source, List<Variant<SourceVariant>> variants) {
    Stream<SourceVariant> on(Branches taken) {
      return variants.stream()
          .filter(variant -> variant.branches().agreesWith(taken))
          .map(Variant::value);
    }
  }

  /** Zones are compared with those of their own type, on their own plate. */
  private record Family(TectonicType type, @Nullable DepthSurface plate) {}

  private ZoneFindings() {}

  /** The coverage is asked of each crustal zonation. */
  static List<Finding> of(List<Source> sources, Function<CoverageChecks, List<Finding>> coverage) {
    Map<Family, ZoneFindings> families = new LinkedHashMap<>();
    for (Source source : sources) {
      if (source.kind() == Source.Kind.ZONE) {
        source.tree().variants().stream()
            .collect(
                Collectors.groupingBy(
                    v -> new Family(v.value().type(), area(v.value()).depths().plate()),
                    LinkedHashMap::new,
                    Collectors.toList()))
            .forEach(
                (family, variants) ->
                    families
                        .computeIfAbsent(family, key -> new ZoneFindings())
                        .add(source, variants));
      }
    }
    boolean gridded = sources.stream().anyMatch(source -> source.kind() == Source.Kind.GRID);
    families.forEach(
        (family, checks) ->
            checks.check(
                List.copyOf(checks.zones.keySet()),
                family.type() == TectonicType.CRUSTAL && !gridded ? coverage : null));
    return families.values().stream()
        .flatMap(checks -> checks.findings.stream())
        .distinct()
        .toList();
  }

  private static SourceVariant.Area area(SourceVariant variant) {
    return (SourceVariant.Area) variant.shape();
  }

  private void add(Source source, List<Variant<SourceVariant>> ofFamily) {
    Map<Geometry, List<Variant<SourceVariant>>> byOutline =
        ofFamily.stream()
            .collect(
                Collectors.groupingBy(
                    v -> v.value().shape().geometry(), LinkedHashMap::new, Collectors.toList()));
    byOutline.forEach(
        (outline, variants) -> {
          // The entry tells apart the sources that two entries make of one feature.
          String where = source.where() + " in '" + source.entry() + "'";
          ZoneShape shape = new ZoneShape(source.name(), where, outline);
          zones.put(shape, new Zone(source, variants));
          variants.stream()
              .map(variant -> area(variant.value()))
              .filter(area -> area.bError() > area.b() / 5)
              .flatMap(area -> ZoneChecks.fewEvents(shape, area.countedEvents()).stream())
              .findFirst()
              .ifPresent(findings::add);
        });
  }

  private Zone zone(ZoneShape shape) {
    return Objects.requireNonNull(zones.get(shape));
  }

  private void check(
      List<ZoneShape> family, @Nullable Function<CoverageChecks, List<Finding>> coverage) {
    Set<List<ZoneShape>> seen = new HashSet<>();
    for (Branches taken : zonations(family)) {
      List<ZoneShape> active =
          family.stream().filter(shape -> zone(shape).on(taken).findAny().isPresent()).toList();
      if (!active.isEmpty() && seen.add(active)) {
        Stream.concat(
                ZoneChecks.check(active, (a, b) -> mayOverlap(zone(a), zone(b), taken)).stream(),
                coverage == null
                    ? Stream.empty()
                    : coverage.apply(new CoverageChecks(active)).stream())
            .forEach(findings::add);
      }
    }
  }

  /** The combinations of the shared sets that decide which of these zones are there. */
  private List<Branches> zonations(List<ZoneShape> family) {
    Set<BranchSet> deciding = new LinkedHashSet<>();
    for (ZoneShape shape : family) {
      List<Variant<SourceVariant>> variants = zone(shape).variants();
      for (BranchSet set :
          variants.stream()
              .flatMap(v -> v.branches().shared().sets().stream())
              .distinct()
              .toList()) {
        if (IntStream.range(0, set.branches().size())
            .anyMatch(i -> zone(shape).on(Branches.NONE.with(set, i)).findAny().isEmpty())) {
          deciding.add(set);
        }
      }
    }
    List<Branches> all = List.of(Branches.NONE);
    for (BranchSet set : deciding) {
      all =
          all.stream()
              .flatMap(
                  taken ->
                      IntStream.range(0, set.branches().size()).mapToObj(i -> taken.with(set, i)))
              .filter(taken -> taken.weight() > 0)
              .limit(MOST_ZONATIONS)
              .toList();
    }
    return all;
  }

  private static boolean mayOverlap(Zone first, Zone second, Branches taken) {
    if (first.source().tree().equals(second.source().tree())) {
      return true;
    }
    double apartKm = first.source().entry().equals(second.source().entry()) ? OTHER_LAYER_KM : 0;
    return first.variants().stream()
        .filter(a -> a.branches().agreesWith(taken))
        .noneMatch(
            a ->
                second
                    .on(taken.and(a.branches().shared()))
                    .anyMatch(b -> countTwice(a.value(), b, apartKm)));
  }

  private static boolean countTwice(SourceVariant a, SourceVariant b, double apartKm) {
    // A source with no b-value is an evaluated earthquake, which lies over the background.
    boolean backgrounds = !Double.isNaN(area(a).b()) && !Double.isNaN(area(b).b());
    return backgrounds
        && area(a).share() + area(b).share() > 1 + 1e-9
        && !isAbove(a, b, apartKm)
        && !isAbove(b, a, apartKm)
        && a.magnitudes().get(0).value() < b.mag().value()
        && b.magnitudes().get(0).value() < a.mag().value();
  }

  private static boolean isAbove(SourceVariant upper, SourceVariant lower, double apartKm) {
    Depths top = area(upper).depths();
    Depths bottom = area(lower).depths();
    double marginKm = top.count() > 1 && bottom.count() > 1 ? 0 : apartKm;
    return Collections.max(top.belowKm()) + marginKm < Collections.min(bottom.belowKm());
  }
}
