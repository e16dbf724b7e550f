package org.hazmap.input.source;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.hazmap.catalog.Catalog;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.PhraseMessage;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.displacement.DisplacementSettings;
import org.hazmap.geo.PlaceValues;
import org.hazmap.input.catalog.CatalogReader;
import org.hazmap.input.motion.MotionReader;
import org.hazmap.input.plan.DisplacementReader;
import org.hazmap.input.plan.GroundReader;
import org.hazmap.input.plan.PlanReader;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.DistanceMetric;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.models.Si1999;
import org.hazmap.quake.TectonicType;
import org.hazmap.study.GroundModel;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.Plans;
import org.hazmap.study.Site;
import org.hazmap.text.Names;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;

/** The parts of a model that sources refer to, each read on the branches that a source is on. */
public final class ModelContext {
  private final Section root;
  private final Map<String, BranchSet> shared;
  private final List<Site> sites;
  private final boolean otherSites;
  private final boolean mapped;
  private final Plans plans;
  private final Map<String, Node> motions;
  private final Map<String, Node> catalogNodes;
  private final Set<String> usedMotions = new HashSet<>();
  private final Set<String> usedCatalogs = new HashSet<>();
  private final Map<Message, String> modelByComponent = new LinkedHashMap<>();
  private final List<GroundModel> grounds = new ArrayList<>();
  private final List<Catalog> catalogs = new ArrayList<>();

  public ModelContext(
      Section root,
      Map<String, BranchSet> shared,
      List<Site> sites,
      boolean otherSites,
      boolean mapped,
      Plans plans) {
    this.root = root;
    this.shared = shared;
    this.sites = sites;
    this.otherSites = otherSites;
    this.mapped = mapped;
    this.plans = plans;
    motions = root.read("ground_motion", value -> value.mapping().entries(), Map.of());
    catalogNodes = root.read("catalogs", value -> value.mapping().entries(), Map.of());
  }

  public Map<String, BranchSet> shared() {
    return shared;
  }

  public Plans plans() {
    return plans;
  }

  /** Whether shaking is asked for, even if that section has errors. */
  public boolean shaking() {
    return plans.hazard() != null || !root.written().containsKey("displacement");
  }

  /** Whether there is one place only, so that a distance can stand in for geometry. */
  public boolean oneSite() {
    return !mapped && sites.size() <= 1 && sites.stream().allMatch(site -> site.area() == null);
  }

  /** Refuses a value that was found for the model's own site, if the run asks about another. */
  public void requireOwnSite(Object value, String where) {
    if (otherSites && root.written().containsKey("sites")) {
      throw new InputException(where, SourceMessage.BOUND_TO_OWN_SITE.of(value));
    }
  }

  public Optional<Site> firstSite() {
    return sites.stream().findFirst();
  }

  public List<GroundModel> grounds() {
    return List.copyOf(grounds);
  }

  public List<Catalog> catalogs() {
    return List.copyOf(catalogs);
  }

  public boolean hasMotion(String name) {
    return motions.containsKey(name);
  }

  /** The ground-motion entry with a name, which must be able to give every measure. */
  public Motion motion(String name, String where, TectonicType type, BranchWalk walk) {
    Node node = motions.get(name);
    if (node == null) {
      throw new InputException(
          where,
          SourceMessage.NO_MOTION_ENTRY.of(
              name,
              name,
              motions.isEmpty() ? "" : "; or " + Names.suggest(name, motions.keySet())));
    }
    usedMotions.add(name);
    Motion motion =
        walk.memo(
            List.of(Motion.class, name), () -> MotionReader.read(name, Value.of(name, node, walk)));
    HazardPlan hazard = plans.hazard();
    for (Measure measure : hazard == null ? List.<Measure>of() : hazard.measures()) {
      Optional<Message> refusal = motion.refusal(measure, type);
      if (refusal.isPresent()) {
        throw new InputException(node.where(), refusal.get());
      }
    }
    if (hazard != null
        && hazard.measures().contains(Measure.IJMA)
        && motion.model() instanceof Si1999 si
        && !Value.of(name, node, walk).mapping().entries().containsKey("intensity")) {
      root.diagnostics()
          .assume(
              ModelMessage.DEFAULT_TAKEN
                  .of(Value.fold(si.relation().name()))
                  .about("intensity")
                  .at(name));
    }
    if (motion.metric() == DistanceMetric.NONE) {
      requireOwnSite(SourceMessage.A_SIMULATED_SPECTRUM.of(), node.where());
      if (!oneSite()) {
        throw new InputException(node.where(), SourceMessage.SPECTRUM_MANY_SITES.of());
      }
    } else {
      modelByComponent.putIfAbsent(motion.component(), motion.modelName());
    }
    return motion;
  }

  /**
   * The index of this branch's ground model, which must serve every site if the motion needs it.
   */
  public int ground(Motion motion, BranchWalk walk) {
    Node node = root.written().get("ground");
    int index =
        walk.memo(
            List.of(GroundModel.class),
            () -> {
              Value value = node == null ? null : Value.of("ground", node, walk);
              grounds.add(
                  value == null || value.isEmpty() ? GroundReader.NONE : GroundReader.read(value));
              return grounds.size() - 1;
            });
    if (motion.needsVs30()) {
      String where = node == null ? root.where() : node.where();
      walk.inputs()
          .once(
              List.of(GroundModel.class, index, motion),
              () -> checkVs30(grounds.get(index), motion, where));
    }
    return index;
  }

  private GroundModel checkVs30(GroundModel ground, Motion motion, String where) {
    List<Measure> measures = plans.hazard() == null ? List.of() : plans.hazard().measures();
    boolean amplified =
        !ground.amplification().equals(PlaceValues.NONE)
            && motion.accepts(new Ground(Double.NaN, 0, 1), measures);
    boolean none = ground.vs30().equals(PlaceValues.NONE) && !amplified;
    List<String> lacking =
        sites.stream()
            .filter(site -> !motion.accepts(ground.at(site.place(), site), measures))
            .map(Site::name)
            .toList();
    if (none && (mapped || !lacking.isEmpty())) {
      Message needed = SourceMessage.VS30_NEEDED.of(motion.modelName());
      throw new InputException(
          where,
          otherSites && !mapped ? needed.noting(SourceMessage.OR_SITES_WITH_VS30.of()) : needed);
    }
    if (!lacking.isEmpty()) {
      throw new InputException(
          where,
          (amplified
                  ? SourceMessage.AMPLIFICATION_MISSING_AT_SITES
                  : SourceMessage.VS30_MISSING_AT_SITES)
              .of(String.join(", ", lacking.subList(0, Math.min(10, lacking.size())))));
    }
    return ground;
  }

  public Catalog catalog(Value name) {
    Node node = catalogNodes.get(name.text());
    if (node == null) {
      throw name.error(
          SourceMessage.NO_CATALOG_ENTRY.of(
              name.text(), Names.suggest(name.text(), catalogNodes.keySet())));
    }
    usedCatalogs.add(name.text());
    return name.walk()
        .memo(
            List.of(Catalog.class, name.text()),
            () -> {
              Catalog catalog =
                  CatalogReader.read(name.text(), Value.of(name.text(), node, name.walk()));
              catalogs.add(catalog);
              return catalog;
            });
  }

  /** This branch's displacement settings, if the model asks for displacement. */
  public Optional<DisplacementSettings> displacement(BranchWalk walk) {
    return Optional.ofNullable(root.written().get("displacement"))
        .map(
            node ->
                walk.memo(
                    List.of(DisplacementSettings.class),
                    () -> DisplacementReader.settings(PlanReader.displacementSection(node, walk))));
  }

  /**
   * Reads the entries that no source used, for their errors, and warns of them and of what is
   * mixed.
   */
  public void checkUnused() {
    motions.forEach(
        (name, node) -> {
          if (!usedMotions.contains(name)) {
            checkOnly(name, node, value -> MotionReader.read(name, value));
          }
        });
    catalogNodes.forEach(
        (name, node) -> {
          if (!usedCatalogs.contains(name)) {
            checkOnly(name, node, value -> CatalogReader.read(name, value));
          }
        });
    warnOfUnused(motions, usedMotions, ModelMessage.MOTIONS_UNUSED);
    warnOfUnused(catalogNodes, usedCatalogs, ModelMessage.CATALOGS_UNUSED);
    Node ground = root.written().get("ground");
    if (grounds.isEmpty() && ground != null) {
      checkOnly("ground", ground, GroundReader::read);
    }
    if (modelByComponent.size() > 1) {
      root.diagnostics()
          .warn(
              SourceMessage.COMPONENTS_DIFFER.of(
                  modelByComponent.entrySet().stream()
                      .map(entry -> PhraseMessage.WITH_ASIDE.of(entry.getValue(), entry.getKey()))
                      .toList()));
    }
  }

  private void warnOfUnused(Map<String, Node> entries, Set<String> used, ModelMessage code) {
    List<String> idle = entries.keySet().stream().filter(name -> !used.contains(name)).toList();
    if (!idle.isEmpty()) {
      root.diagnostics()
          .warn(
              code.of(Names.listed(idle))
                  .at(Objects.requireNonNull(entries.get(idle.get(0))).where()));
    }
  }

  private void checkOnly(String name, Node node, Function<Value, ?> reader) {
    ModelFiles quiet = root.walk().inputs().withoutWarnings();
    BranchWalk.explore(
        quiet,
        shared,
        Branches.NONE,
        node.where(),
        walk -> Optional.of(reader.apply(Value.of(name, node, walk))));
    quiet.diagnostics().inputs().forEach(root.diagnostics()::input);
    root.diagnostics().check(quiet.diagnostics()::failOnErrors);
  }
}
