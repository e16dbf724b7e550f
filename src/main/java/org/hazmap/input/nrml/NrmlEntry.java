package org.hazmap.input.nrml;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.hazard.Shaking;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.When;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Need;
import org.hazmap.quake.Magnitude;
import org.hazmap.quake.TectonicType;
import org.hazmap.source.Earthquakes;
import org.hazmap.source.Magnitudes;
import org.hazmap.study.Source;
import org.hazmap.study.SourceVariant;
import org.hazmap.tree.Branched;
import org.hazmap.tree.Branches;
import org.hazmap.tree.Variant;

/**
 * Reads an item of {@code sources} whose kind is {@code nrml}: the sources of a file, as it stands.
 */
public final class NrmlEntry {
  public static final List<String> KEYS =
      List.of("name", "kind", "file", "sections", "ids", "when", "group", "type", "motion");

  /** More point sources than this in a group are one source, as the rows of a grid are. */
  private static final int MOST_POINTS_APART = 20;

  private static final Set<Need> OF_EDGES = EnumSet.of(Need.RX, Need.RY0, Need.DIP, Need.WIDTH);

  private final Section entry;
  private final ModelContext context;
  private final Conventions conventions;
  private final ModelFiles files;
  private final List<TreeChange> changes;
  private final Map<String, Element> sections = new HashMap<>();
  private final String name;
  private final double years;

  /** Sources of a group that are one source of the model. */
  private record Unit(String name, SourceGroup group, List<Element> sources) {}

  public NrmlEntry(Value item, ModelContext context, Conventions conventions) {
    this.context = context;
    this.conventions = conventions;
    entry = Value.of("a source", item.node(), item.walk()).section(KEYS);
    files = item.inputs();
    entry.written().values().forEach(files.unreadKeys()::strike);
    changes = files.once(List.of(TreeChange.class), conventions::changes);
    name = entry.read("name", Value::text, entry.require("file").text());
    years = context.plans().window().years();
  }

  public static boolean is(Value item) {
    return item.isMapping()
        && item.mapping().entries().get("kind") instanceof Node.Scalar kind
        && Value.fold(kind.text()).equals("nrml");
  }

  public List<Source> read() {
    if (context.plans().displacement() != null) {
      files.diagnostics().warn(OpenQuakeMessage.NRML_NOT_DISPLACED.of().at(entry.where()));
    }
    for (Value file : entry.get("sections").map(Value::list).orElse(List.of())) {
      SourceGroup.root(file.file(), files)
          .child("geometryModel")
          .children()
          .forEach(one -> sections.put(one.attribute("id"), one));
    }
    Element model = SourceGroup.root(entry.require("file").file(), files).child("sourceModel");
    Set<String> ids =
        entry.read(
            "ids",
            list -> list.list().stream().map(Value::text).collect(Collectors.toSet()),
            Set.of());
    Set<String> unknown = new TreeSet<>(ids);
    List<Source> sources = new ArrayList<>();
    for (SourceGroup group : SourceGroup.of(model)) {
      group.sources().forEach(source -> unknown.remove(source.attribute("id")));
      List<Element> kept =
          group.sources().stream()
              .filter(
                  source ->
                      (ids.isEmpty() || ids.contains(source.attribute("id")))
                          && conventions.keeps(source, group.region()))
              .toList();
      if (!model.attribute("investigation_time").isEmpty()
          && model.number("investigation_time") != years
          && kept.stream().anyMatch(SourceState::listsRuptures)) {
        throw model.error(
            OpenQuakeMessage.OTHER_INVESTIGATION_TIME.of(
                model.number("investigation_time"), years));
      }
      units(group, kept)
          .forEach(unit -> files.diagnostics().check(() -> source(unit).ifPresent(sources::add)));
    }
    if (!unknown.isEmpty()) {
      throw entry.require("ids").error(OpenQuakeMessage.SOURCE_IDS_UNKNOWN.of(unknown));
    }
    return sources;
  }

  private List<Unit> units(SourceGroup group, List<Element> kept) {
    if (group.isWhole()) {
      return kept.isEmpty() ? List.of() : List.of(new Unit(group.label(), group, kept));
    }
    Predicate<Element> plain =
        source ->
            source.name().equals("pointSource")
                && changes.stream().noneMatch(change -> change.names(source));
    List<Element> points = kept.stream().filter(plain).toList();
    boolean gathered = points.size() > MOST_POINTS_APART;
    return Stream.concat(
            kept.stream()
                .filter(source -> !gathered || !plain.test(source))
                .map(source -> new Unit(SourceGroup.name(source), group, List.of(source))),
            gathered
                ? Stream.of(new Unit(group.label() + " (points)", group, points))
                : Stream.empty())
        .toList();
  }

  private Optional<Source> source(Unit unit) {
    unit.sources().forEach(unit.group()::check);
    List<SourceState> states =
        unit.sources().stream().map(source -> SourceState.of(source, conventions)).toList();
    List<TreeChange> own =
        changes.stream()
            .filter(
                change ->
                    unit.sources().stream()
                        .anyMatch(source -> change.concerns(source, unit.group().region())))
            .toList();
    Map<List<Node>, List<Breaking>> byValues = new HashMap<>();
    List<Variant<SourceVariant>> variants = new ArrayList<>();
    BranchWalk.explore(
            files,
            context.shared(),
            Branches.NONE,
            unit.sources().get(0).where(),
            walk -> {
              if (!When.holds(entry.on(walk).get("when"), Optional::of)) {
                return Optional.<List<SourceVariant>>empty();
              }
              List<Value> values = own.stream().map(change -> change.on(walk)).toList();
              List<Breaking> parts =
                  byValues.computeIfAbsent(
                      values.stream().map(Value::node).toList(),
                      key -> breakings(unit, changed(states, unit, own, values)));
              return Optional.of(variants(unit, parts, walk));
            })
        .forEach(
            outcome ->
                outcome
                    .value()
                    .forEach(part -> variants.add(new Variant<>(outcome.branches(), part))));
    if (variants.isEmpty()) {
      return Optional.empty();
    }
    Element first = unit.sources().get(0);
    Source.Kind kind =
        variants.get(0).value().shape() instanceof SourceVariant.Fault
            ? Source.Kind.FAULT
            : first.name().equals("areaSource") ? Source.Kind.ZONE : Source.Kind.GRID;
    String group = entry.read("group", Value::text, unit.group().label());
    if (group.equals("all")) {
      throw new InputException(entry.where(), SourceMessage.GROUP_NAMED_ALL.of());
    }
    return Optional.of(
        new Source(
            name, kind, first.where(), new Branched<>(unit.name(), group, variants), List.of()));
  }

  private static List<SourceState> changed(
      List<SourceState> states, Unit unit, List<TreeChange> changes, List<Value> values) {
    List<SourceState> all = new ArrayList<>(states);
    for (int i = 0; i < changes.size(); i++) {
      TreeChange change = changes.get(i);
      Value value = values.get(i);
      all.replaceAll(
          state ->
              change.concerns(state.source(), unit.group().region())
                  ? change.apply(state, value)
                  : state);
    }
    return all;
  }

  private List<Breaking> breakings(Unit unit, List<SourceState> states) {
    SourceGroup group = unit.group();
    if (!group.isWhole()) {
      return alone(group, states);
    }
    return group.joined(
        group.sources().stream()
            .map(source -> unit.sources().indexOf(source))
            .map(i -> i < 0 ? List.<Breaking>of() : alone(group, List.of(states.get(i))))
            .toList(),
        years);
  }

  /** Of one source, or of several point sources. */
  private List<Breaking> alone(SourceGroup group, List<SourceState> states) {
    if (!PointSources.KINDS.contains(states.get(0).source().name())) {
      return new FaultSources(conventions, files, group.region(), sections, years)
          .of(states.get(0), group.isCluster());
    }
    PointSources points = new PointSources(conventions, files, group.region());
    states.forEach(points::add);
    return points.all();
  }

  private List<SourceVariant> variants(Unit unit, List<Breaking> parts, BranchWalk walk) {
    String region = unit.group().region();
    Section here = entry.on(walk);
    TectonicType type =
        here.get("type")
            .map(value -> value.oneOf(TectonicType.class))
            .orElseGet(
                () -> {
                  TectonicType guess = TectonicRegions.type(region);
                  files
                      .diagnostics()
                      .assume(
                          ConvertMessage.REGION_TAKEN_AS.of(region, TectonicRegions.key(guess)),
                          unit.name());
                  return guess;
                });
    String named =
        here.get("motion")
            .map(Value::text)
            .orElse(context.hasMotion(region) ? region : TectonicRegions.key(type));
    Motion motion = context.shaking() ? context.motion(named, entry.where(), type, walk) : null;
    List<SourceVariant> variants = new ArrayList<>();
    for (Breaking part : parts) {
      if (motion != null
          && (motion.metric() == DistanceMetric.EQUIVALENT_HYPOCENTRAL
              || (part.pointsOnly() && !Collections.disjoint(OF_EDGES, motion.model().needs())))) {
        throw new InputException(
            unit.sources().get(0).where(),
            OpenQuakeMessage.DISTANCE_LACKING.of(unit.name(), motion.modelName()));
      }
      Magnitudes mags = part.ruptures().magnitudes();
      Earthquakes quakes =
          new Earthquakes(type, part.rakeDeg(), part.occurrence(), part.ruptures());
      variants.add(
          new SourceVariant(
              type,
              part.rakeDeg(),
              new Magnitude(mags.largest(), mags.scale()),
              mags,
              part.occurrence(),
              part.shape(),
              null,
              motion == null ? null : new Shaking(quakes, motion, context.ground(motion, walk)),
              null));
    }
    return variants;
  }
}
