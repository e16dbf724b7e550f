package org.hazmap.input;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.hazmap.check.Finding;
import org.hazmap.check.Findings;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.geo.PlaceValues;
import org.hazmap.input.nrml.Conventions;
import org.hazmap.input.plan.BasemapReader;
import org.hazmap.input.plan.MapReader;
import org.hazmap.input.plan.OtherSitesReader;
import org.hazmap.input.plan.PlanReader;
import org.hazmap.input.plan.SiteReader;
import org.hazmap.input.source.ListedSource;
import org.hazmap.input.source.ModelContext;
import org.hazmap.input.source.SourceEntry;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Section;
import org.hazmap.input.yaml.TreeReader;
import org.hazmap.input.yaml.Value;
import org.hazmap.input.yaml.YamlFile;
import org.hazmap.io.raster.RasterMosaic;
import org.hazmap.io.text.TextFiles;
import org.hazmap.motion.GroundMotionModel;
import org.hazmap.study.Basemap;
import org.hazmap.study.MapPlan;
import org.hazmap.study.OpenQuakePlan;
import org.hazmap.study.OtherSites;
import org.hazmap.study.Plans;
import org.hazmap.study.Site;
import org.hazmap.study.Source;
import org.hazmap.study.Study;
import org.hazmap.tree.BranchSet;
import org.jspecify.annotations.Nullable;

/** Reads a model file, and reports all its errors in one go. */
public final class ModelReader {
  static final List<String> KEYS =
      List.of(
          "format",
          "title",
          "language",
          "sites",
          "map",
          "ground",
          "basemap",
          "gsi_tiles",
          "hazard",
          "displacement",
          "logic_tree",
          "ground_motion",
          "catalogs",
          "openquake",
          "sources",
          "assumptions");

  private static final String USUAL_NAME = "model.yaml";

  private final Path file;
  private final OtherSites otherSites;
  private final ModelFiles inputs;
  private final Diagnostics diagnostics;
  private final String text;
  private final Section root;
  private final List<List<Finding>> findings = new ArrayList<>();
  private List<ListedSource> listed = List.of();

  private ModelReader(
      Path file,
      OtherSites otherSites,
      UnaryOperator<Path> relocation,
      Function<ModelFiles, Node> parser) {
    this.file = file;
    this.otherSites = otherSites;
    diagnostics = new Diagnostics();
    inputs =
        new ModelFiles(
            Objects.requireNonNullElse(file.getParent(), Path.of("")), relocation, diagnostics);
    text = TextFiles.read(relocation.apply(file), diagnostics);
    root = Value.of("the model", parser.apply(inputs), BranchWalk.none(inputs)).section(KEYS);
  }

  private static Function<ModelFiles, Node> yaml(Path file, UnaryOperator<Path> relocation) {
    return files ->
        YamlFile.parse(
            TextFiles.read(relocation.apply(file), files.diagnostics()), file.toString());
  }

  /** Reads the model that a function makes of a file in another format. */
  public static Study readAs(Path file, OtherSites sites, Function<ModelFiles, Node> parser) {
    return study(new ModelReader(locate(file), sites, UnaryOperator.identity(), parser));
  }

  /** Reads a YAML file, or the {@code model.yaml} in a folder. */
  public static Study read(Path model) {
    return read(model, OtherSites.NONE);
  }

  /** Reads a model as if these were its sites. */
  public static Study read(Path model, OtherSites sites) {
    return read(locate(model), sites, UnaryOperator.identity());
  }

  /** Reads a model file whose inputs have all been moved, as on a cluster's worker. */
  public static Study read(Path file, OtherSites sites, UnaryOperator<Path> relocation) {
    return study(new ModelReader(file, sites, relocation, yaml(file, relocation)));
  }

  private static Study study(ModelReader reader) {
    Supplier<Study> study = reader.readAll();
    reader.findings.forEach(some -> Findings.report(some, reader.diagnostics));
    reader.diagnostics.failOnErrors();
    return study.get();
  }

  /**
   * The findings about a model. An error in a feature is one of them; an error in the model file
   * itself is thrown.
   */
  public static List<Finding> check(Path model, Diagnostics diagnostics) {
    return check(locate(model), yaml(locate(model), UnaryOperator.identity()), diagnostics);
  }

  /** The same for the model that a function makes of a file in another format. */
  public static List<Finding> check(
      Path file, Function<ModelFiles, Node> parser, Diagnostics diagnostics) {
    ModelReader reader =
        new ModelReader(locate(file), OtherSites.NONE, UnaryOperator.identity(), parser);
    reader.readAll();
    List<Message> errors = new ArrayList<>(reader.diagnostics.errors());
    List<Finding> all =
        new ArrayList<>(ModelFindings.ofErrors(reader.listed, errors, reader.root.walk()));
    if (!errors.isEmpty()) {
      reader.diagnostics.failOnErrors();
    }
    reader.findings.forEach(all::addAll);
    reader.diagnostics.warnings().forEach(diagnostics::warn);
    reader.diagnostics.inputs().forEach(diagnostics::input);
    return all;
  }

  private static Path locate(Path model) {
    Path file = Files.isDirectory(model) ? model.resolve(USUAL_NAME) : model;
    if (!Files.isRegularFile(file)) {
      throw new InputException(file.toString(), ModelMessage.NO_MODEL_FILE.of(USUAL_NAME));
    }
    return file;
  }

  /** The file's own name, or its folder's if it has the usual one. */
  private String name() {
    Path full = file.toAbsolutePath().normalize();
    Path folder = full.getParent();
    String name = full.getFileName().toString();
    return (name.equals(USUAL_NAME) || name.equals("job.ini"))
            && folder != null
            && folder.getFileName() != null
        ? folder.getFileName().toString()
        : name.replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Notes every error and finding. The study may be taken only if there is no error. */
  private Supplier<Study> readAll() {
    checkFormat();
    Map<String, BranchSet> shared =
        root.read("logic_tree", tree -> TreeReader.read(tree, Map.of(), true), Map.of());
    List<Site> sites = readSites();
    Plans plans = PlanReader.read(root);
    MapPlan map =
        root.read(
                "map",
                value -> MapReader.read(value, sites, shared, plans),
                Optional.<MapPlan>empty())
            .orElse(null);

    ModelContext context =
        new ModelContext(
            root, shared, sites, otherSites.isGiven(), root.written().containsKey("map"), plans);
    Conventions conventions = new Conventions(root, sites, otherSites.isGiven());
    OpenQuakePlan openquake =
        diagnostics
            .attempt(() -> conventions.plan(shared.values()))
            .flatMap(plan -> plan)
            .orElse(null);
    SourcesReader sources = new SourcesReader(context, conventions);
    diagnostics.check(() -> sources.read(root));
    context.checkUnused();
    diagnostics.check(() -> root.get("assumptions").ifPresent(StatedAssumptions::read));
    Basemap basemap = BasemapReader.read(root);
    String title = root.read("title", Value::text, name());
    Study.Language language =
        root.read("language", value -> value.oneOf(Study.Language.class), Study.Language.EN);
    listed = sources.listed();
    examine(sources, sites, map, plans);
    if (diagnostics.errors().isEmpty()) {
      account(context, sources.sources(), sites, map);
    }
    return () ->
        new Study(
            name(),
            title,
            language,
            sites,
            otherSites,
            map,
            context.grounds(),
            plans.hazard(),
            plans.displacement(),
            plans.window(),
            openquake,
            List.copyOf(shared.values()),
            sources.sources(),
            sources.rateGrids(),
            context.catalogs(),
            basemap,
            diagnostics.warnings(),
            diagnostics.assumptions(),
            AsWrittenReader.read(text, root.written()),
            diagnostics.inputs());
  }

  private void examine(
      SourcesReader sources, List<Site> sites, @Nullable MapPlan map, Plans plans) {
    // The outline of listed planes is derived, and no part of a zonation.
    Set<String> outlined =
        listed.stream()
            .map(ListedSource::entry)
            .filter(entry -> entry.has(SourceKey.SHAPES))
            .map(SourceEntry::name)
            .collect(Collectors.toSet());
    findings.addAll(sources.faultFindings());
    findings.add(
        ModelFindings.ofZones(
            sources.sources().stream()
                .filter(source -> !outlined.contains(source.entry()) && !sources.isNrml(source))
                .toList(),
            sites,
            map,
            plans.hazard(),
            file.toString()));
  }

  private List<Site> readSites() {
    return otherSites.isGiven()
        ? OtherSitesReader.read(otherSites, root)
        : root.read("sites", SiteReader::read, List.of());
  }

  /** Reports what is given and not used. After an error much is unread, so it would mislead. */
  private void account(
      ModelContext context, List<Source> sources, List<Site> sites, @Nullable MapPlan map) {
    new UnusedInputs(root, sources, listed).warn(context, !sites.isEmpty());
    Node ground = root.written().get("ground");
    if (map != null
        && map.onGround()
        && (context.grounds().stream().noneMatch(one -> one.extent() instanceof RasterMosaic)
            || context.grounds().stream().anyMatch(one -> one.extent().equals(PlaceValues.NONE)))) {
      diagnostics.error(
          new InputException(
              root.require("map").where(), ModelMessage.MASK_WITHOUT_GROUND.of().about("mask")));
    }
    List<GroundMotionModel> models =
        sources.stream()
            .flatMap(source -> source.tree().variants().stream())
            .map(variant -> variant.value().shaking())
            .filter(Objects::nonNull)
            .map(shaking -> shaking.motion().model())
            .distinct()
            .toList();
    if (map != null && map.jshisLayout()) {
      for (Message lack : JshisLayoutNeeds.lacking(map, context.grounds(), models)) {
        diagnostics.error(
            new InputException(root.require("map").where(), lack.about("jshis_layout")));
      }
    }
    new GroundUse(
            context.grounds(),
            sites,
            map,
            ground == null ? root.where() : ground.where(),
            diagnostics)
        .warn(
            models,
            context.plans().hazard() == null ? List.of() : context.plans().hazard().measures(),
            ground instanceof Node.Mapping keys && keys.entries().containsKey("z1400_m"));
  }

  private void checkFormat() {
    Optional<Value> format = root.get("format");
    if (format.isEmpty()) {
      diagnostics.error(root.error(ModelMessage.FORMAT_MISSING.of()));
    } else if (!format.get().isNumber() || format.get().number() != 1) {
      throw format.get().error(ModelMessage.FORMAT_UNKNOWN.of());
    }
  }
}
