package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.Vec3;
import org.hazmap.geo.surface.SiteDepths;
import org.hazmap.geo.surface.Standpoint;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.study.OpenQuakePlan;
import org.hazmap.study.Site;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;

/**
 * Reads {@code openquake}: the settings of a job that say how NRML's sources are cut into ruptures,
 * by their names in the job. A spacing or width of NaN stands for hazmap's own integration.
 */
public final class Conventions {
  /** Those that a job and a model both have. */
  public static final List<String> JOB_KEYS =
      List.of(
          "rupture_mesh_spacing",
          "complex_fault_mesh_spacing",
          "width_of_mfd_bin",
          "area_source_discretization",
          "maximum_distance",
          "minimum_magnitude",
          "pointsource_distance",
          "max_sites_disagg",
          "shift_hypo",
          "floating_x_step",
          "floating_y_step",
          "infer_occur_rates",
          "discard_trts",
          "source_id",
          "source_nodes",
          "individual_rlzs",
          "max",
          "std",
          "uniform_hazard_spectra");

  public static final List<String> KEYS =
      Stream.concat(
              JOB_KEYS.stream(),
              Stream.of("converged", "custom_site_id", "site_depths_km", "changes"))
          .toList();

  private static final Range SPACING_KM = Range.above(0, 1e4, "km");
  private static final Range DISTANCE_KM = Range.of(0, 20_000, "km");
  private static final int MOST_REALIZATIONS = 10_000;

  private final Section section;
  private final boolean given;
  private final boolean converged;
  private final List<Double> depthsKm;
  private final SiteDepths siteDepths;
  private final List<Standpoint> watchers = new ArrayList<>();

  /** With {@code otherSites} the sites are not the model's own, so its depths are not theirs. */
  public Conventions(Section root, List<Site> sites, boolean otherSites) {
    Optional<Value> value = root.get("openquake");
    given = value.isPresent();
    section =
        value
            .orElseGet(
                () ->
                    Value.of(
                        "openquake",
                        new Node.Mapping(root.where(), Map.of(), Map.of()),
                        root.walk()))
            .section(KEYS);
    // A job gives its settings whether or not its sources need them.
    section.written().values().forEach(root.walk().inputs().unreadKeys()::strike);
    converged = !given || flag("converged");
    depthsKm =
        section.read(
            "site_depths_km",
            list -> {
              if (otherSites) {
                return Collections.nCopies(sites.size(), 0.0);
              }
              if (list.list().size() != sites.size()) {
                throw list.error(OpenQuakeMessage.SITE_DEPTH_COUNT.of(sites.size()));
              }
              return Arrays.stream(list.numbers(Range.of(-9, 100, "km"))).boxed().toList();
            },
            Collections.nCopies(sites.size(), 0.0));
    Map<LonLat, Double> byPlace = new HashMap<>();
    boolean few = sites.size() <= section.number("max_sites_disagg", Range.NOT_NEGATIVE, 10);
    for (int i = 0; i < sites.size(); i++) {
      if (!byPlace
          .merge(sites.get(i).place(), depthsKm.get(i), (first, next) -> first)
          .equals(depthsKm.get(i))) {
        section
            .diagnostics()
            .error(section.error(OpenQuakeMessage.SITE_DEPTHS_DIFFER.of(sites.get(i).name())));
      }
      if (few) {
        watchers.add(Standpoint.of(Vec3.of(sites.get(i).place()), depthsKm.get(i)));
      }
    }
    siteDepths = new SiteDepths(byPlace);
  }

  /** Empty if the model has no such section. */
  public Optional<OpenQuakePlan> plan(Collection<BranchSet> sets) {
    if (!given) {
      return Optional.empty();
    }
    Set<OpenQuakePlan.Output> outputs = EnumSet.allOf(OpenQuakePlan.Output.class);
    outputs.removeIf(output -> !flag(Value.fold(output.name())));
    Optional<String> byBranch =
        Stream.of("individual_rlzs", "max", "std").filter(this::flag).findFirst();
    List<Branches> paths = byBranch.isEmpty() ? List.of() : List.of(Branches.NONE);
    for (BranchSet set : sets) {
      paths =
          paths.stream()
              .flatMap(
                  path -> {
                    double[] weights = set.weightsGiven(path::in);
                    return IntStream.range(0, weights.length)
                        .filter(i -> weights[i] > 0)
                        .mapToObj(i -> path.with(set, i));
                  })
              .toList();
      if (paths.size() > MOST_REALIZATIONS) {
        throw section
            .require(byBranch.orElseThrow())
            .error(OpenQuakeMessage.TOO_MANY_REALIZATIONS.of(MOST_REALIZATIONS));
      }
    }
    return Optional.of(new OpenQuakePlan(outputs, paths, depthsKm));
  }

  boolean flag(String key) {
    return section.read(key, Value::flag, false);
  }

  boolean converged() {
    return converged;
  }

  SiteDepths siteDepths() {
    return siteDepths;
  }

  /** OpenQuake keeps all of a point's planes for every one of a few sites, if it is near to any. */
  List<Standpoint> watchers() {
    return watchers;
  }

  /** For a kind of geometry, unless a branch of the tree gave it its own. */
  double meshKm(Element geometry, boolean complex) {
    if (converged) {
      return Double.NaN;
    }
    double usualKm = section.number("rupture_mesh_spacing", SPACING_KM, 5);
    return !geometry.attribute(TreeChange.OWN_SPACING).isEmpty()
        ? geometry.number(TreeChange.OWN_SPACING, SPACING_KM)
        : complex ? section.number("complex_fault_mesh_spacing", SPACING_KM, usualKm) : usualKm;
  }

  /** NaN if it is not given. */
  double givenBinWidth() {
    return section.number("width_of_mfd_bin", Range.of(1e-4, 5, ""), Double.NaN);
  }

  double binWidth(Mfd mfd) {
    return converged || mfd instanceof Mfd.Listed
        ? Double.NaN
        : required("width_of_mfd_bin", givenBinWidth());
  }

  double pointsKm(Element area) {
    return !area.attribute("discretization").isEmpty()
        ? area.number("discretization", SPACING_KM)
        : required(
            "area_source_discretization",
            section.number("area_source_discretization", SPACING_KM, Double.NaN));
  }

  private double required(String key, double value) {
    return Double.isNaN(value) ? section.require(key).number(Range.POSITIVE) : value;
  }

  /** A kite's ruptures move by these parts of their length and width. */
  double[] floatingSteps() {
    return Stream.of("floating_x_step", "floating_y_step")
        .mapToDouble(key -> section.number(key, Range.of(0, 100, ""), 0))
        .toArray();
  }

  /** A setting for one region, which may be given for each with a default. */
  private Optional<Value> ofRegion(String key, String region) {
    return section
        .get(key)
        .flatMap(
            value ->
                value.isMapping()
                    ? Optional.ofNullable(
                        value.entries().getOrDefault(region, value.entries().get("default")))
                    : Optional.of(value));
  }

  /** The greatest distance that counts at each magnitude; 0 for one that is dropped. */
  DoubleUnaryOperator reachKm(String region) {
    double leastMag =
        ofRegion("minimum_magnitude", region)
            .map(value -> value.number(MfdReader.MAGNITUDE))
            .or(
                () ->
                    each("minimum_magnitude")
                        .map(value -> value.number(MfdReader.MAGNITUDE))
                        .min(Double::compare))
            .orElse(0.0);
    Optional<Value> limit = ofRegion("maximum_distance", region);
    if (limit.isEmpty() && section.get("maximum_distance").isPresent()) {
      throw section
          .require("maximum_distance")
          .error(OpenQuakeMessage.REGION_WITHOUT_VALUE.of(region));
    }
    NavigableMap<Double, Double> kmByMag =
        limit.map(Conventions::distances).orElseGet(() -> constantly(Double.POSITIVE_INFINITY));
    return mag -> {
      Map.Entry<Double, Double> below = kmByMag.floorEntry(mag);
      Map.Entry<Double, Double> above = kmByMag.ceilingEntry(mag);
      if (mag < leastMag || below == null || above == null) {
        return 0;
      }
      return below.getValue().equals(above.getValue())
          ? below.getValue()
          : below.getValue()
              + (above.getValue() - below.getValue())
                  * (mag - below.getKey())
                  / (above.getKey() - below.getKey());
    };
  }

  private Stream<Value> each(String key) {
    return section.get(key).filter(Value::isMapping).stream()
        .flatMap(value -> value.entries().values().stream());
  }

  private static NavigableMap<Double, Double> constantly(double km) {
    return new TreeMap<>(Map.of(0.0, km, Double.MAX_VALUE, km));
  }

  /** A distance, or pairs of a magnitude and its distance. */
  public static NavigableMap<Double, Double> distances(Value value) {
    if (!value.isList()) {
      return constantly(value.number(DISTANCE_KM));
    }
    NavigableMap<Double, Double> kmByMag = new TreeMap<>();
    for (Value pair : value.list()) {
      if (pair.list().size() != 2) {
        throw pair.error(OpenQuakeMessage.NOT_MAGNITUDE_PAIRS.of());
      }
      kmByMag.put(
          pair.list().get(0).number(MfdReader.MAGNITUDE), pair.list().get(1).number(DISTANCE_KM));
    }
    if (kmByMag.isEmpty()) {
      throw value.error(OpenQuakeMessage.NOT_MAGNITUDE_PAIRS.of());
    }
    return kmByMag;
  }

  /** Beyond this and its radius, a point has one mean plane. */
  double meanPlaneKm(String region) {
    return converged
        ? Double.POSITIVE_INFINITY
        : ofRegion("pointsource_distance", region)
            .map(value -> value.number(Range.NOT_NEGATIVE))
            .orElse(100.0);
  }

  /** Whether a source is among those that the job keeps. */
  public boolean keeps(Element source, String region) {
    List<String> ids = words("source_id");
    List<String> kinds = words("source_nodes");
    return !words("discard_trts").contains(region)
        && (ids.isEmpty() || ids.stream().anyMatch(source.attribute("id")::startsWith))
        && (kinds.isEmpty() || kinds.contains(source.name()));
  }

  private List<String> words(String key) {
    return section.read(key, value -> value.list().stream().map(Value::text).toList(), List.of());
  }

  List<TreeChange> changes() {
    return section.read(
        "changes", list -> list.list().stream().map(TreeChange::new).toList(), List.of());
  }
}
