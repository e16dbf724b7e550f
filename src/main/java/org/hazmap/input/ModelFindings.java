package org.hazmap.input;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hazmap.check.CoverageChecks;
import org.hazmap.check.FaultChecks;
import org.hazmap.check.FaultShape;
import org.hazmap.check.Finding;
import org.hazmap.check.FindingKind;
import org.hazmap.check.Severity;
import org.hazmap.check.Stated;
import org.hazmap.check.ZoneChecks;
import org.hazmap.check.ZoneShape;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.geo.FaultPlane;
import org.hazmap.geo.Grid;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Variant;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Lineal;
import org.locationtech.jts.geom.Polygonal;

/** The findings about a model's geometry, which {@code check} lists and a run warns of. */
final class ModelFindings {
  private ModelFindings() {}

  /** The faults of one layer against each other, and each on all its branches. */
  static List<Finding> ofFaults(List<Source> sources) {
    List<List<FaultShape>> faults =
        sources.stream().map(ModelFindings::shapes).filter(shapes -> !shapes.isEmpty()).toList();
    if (faults.isEmpty()) {
      return List.of();
    }
    // A feature has one trace on every branch, so one shape of each serves to compare them.
    List<Finding> findings =
        new ArrayList<>(FaultChecks.check(faults.stream().map(shapes -> shapes.get(0)).toList()));
    Set<List<?>> causes =
        findings.stream().map(ModelFindings::cause).collect(Collectors.toCollection(HashSet::new));
    for (List<FaultShape> shapes : faults) {
      for (FaultShape shape : shapes.subList(1, shapes.size())) {
        for (Finding finding : FaultChecks.check(List.of(shape))) {
          if (causes.add(cause(finding))) {
            findings.add(finding);
          }
        }
      }
    }
    return findings;
  }

  private static List<?> cause(Finding finding) {
    return Arrays.asList(
        finding.where(), finding.severity(), finding.message().code(), finding.message().subject());
  }

  /** What a fault states, for each of its variants and planes that differ. */
  private static List<FaultShape> shapes(Source source) {
    Set<FaultShape> shapes = new LinkedHashSet<>();
    for (Variant<SourceVariant> variant : source.tree().variants()) {
      if (variant.value().shape() instanceof SourceVariant.Fault fault
          && fault.geometry() instanceof Lineal) {
        Map<Stated, Double> stated = new EnumMap<>(Stated.class);
        stated.put(Stated.LENGTH_KM, fault.lengthKm());
        stated.put(Stated.MAG, variant.value().mag().value());
        if (fault.planes().isEmpty()) {
          shapes.add(new FaultShape(source.name(), source.where(), fault.geometry(), stated));
        }
        for (FaultPlane plane : fault.planes()) {
          // Only a listed rectangle can be level, and it may be.
          stated.compute(Stated.DIP, (key, before) -> plane.dipDeg() > 0 ? plane.dipDeg() : null);
          stated.put(Stated.WIDTH_KM, plane.widthKm());
          stated.put(Stated.DIP_DIR, fault.dipDirDeg());
          shapes.add(
              new FaultShape(
                  source.name(), source.where(), fault.geometry(), new EnumMap<>(stated)));
        }
      }
    }
    return List.copyOf(shapes);
  }

  static List<Finding> ofZones(
      List<Source> sources,
      List<Site> sites,
      @Nullable MapPlan map,
      @Nullable HazardPlan hazard,
      String where) {
    return ZoneFindings.of(
        sources,
        zones ->
            hazard == null
                ? List.of()
                : uncovered(zones, sites, map, hazard.maxDistanceKm(), where));
  }

  private static List<Finding> uncovered(
      CoverageChecks zones, List<Site> sites, @Nullable MapPlan map, double maxKm, String where) {
    // No zonation is meant to fill a reach this long: it stands for no limit.
    if (maxKm >= 1000) {
      return List.of();
    }
    List<Finding> findings = new ArrayList<>();
    sites.forEach(
        site -> zones.site(site.name(), where, site.place(), maxKm).ifPresent(findings::add));
    if (map != null) {
      Grid grid = map.grid();
      Envelope box = new Envelope(grid.westDeg(), grid.eastDeg(), grid.southDeg(), grid.northDeg());
      zones.map(where, box, maxKm).ifPresent(findings::add);
    }
    return findings;
  }

  /**
   * Turns the errors that belong to one feature or outline into findings at that place, and takes
   * them out of the list.
   */
  static List<Finding> ofErrors(List<ListedSource> listed, List<Message> errors, BranchWalk plain) {
    List<Finding> findings = new ArrayList<>();
    Map<String, List<Message>> errorsByPlace =
        errors.stream().collect(Collectors.groupingBy(Message::where));
    Set<Message> explained = new HashSet<>();
    for (ListedSource source : listed) {
      String where = source.where();
      for (Message error : errorsByPlace.getOrDefault(where, List.of())) {
        Geometry geometry =
            new Diagnostics()
                .attempt(() -> source.fields(plain).geometry())
                .flatMap(found -> found)
                .orElse(null);
        Message problem = error.at("");
        Optional<Finding> invalid =
            geometry instanceof Polygonal
                ? ZoneChecks.invalid(new ZoneShape(source.name(), where, geometry))
                    .filter(found -> found.message().equals(problem))
                : Optional.empty();
        if ((invalid.isPresent() || source.features().size() == 1) && explained.add(error)) {
          FindingKind kind =
              problem.code() == SourceMessage.DIP_DIR_ALONG_STRIKE
                      || "dip_dir".equals(problem.subject())
                  ? FindingKind.DIP_DIRECTION
                  : problem.code() == SourceMessage.TRACE_ENDS_AT_START
                      ? FindingKind.ZERO_LENGTH
                      : FindingKind.IMPLAUSIBLE;
          findings.add(
              invalid.orElse(
                  new Finding(
                      kind,
                      Severity.ERROR,
                      where,
                      List.of(source.name()),
                      problem,
                      Double.NaN,
                      geometry)));
        }
      }
    }
    errors.removeAll(explained);
    return findings;
  }
}
