package org.hazmap.convert.nrml;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.NewFiles;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.study.HazardPlan;
import org.hazmap.study.MapPlan;
import org.hazmap.study.Study;
import org.hazmap.study.Window;
import org.hazmap.text.Numbers;
import org.hazmap.tree.BranchSet;

/** Turns a model into a classical job of OpenQuake's, or says all that a job cannot express. */
public final class JobExport {
  /** OpenQuake enumerates no more end branches than this unless it is told to. */
  private static final int MOST_END_BRANCHES = 15_000;

  /** OpenQuake's way of saying that there is no truncation. */
  private static final double UNTRUNCATED = 99;

  /** Fine enough for its curves to come within a few per cent of hazmap's own. */
  private static final String MESHES =
      """
      rupture_mesh_spacing = 0.5
      area_source_discretization = 2
      width_of_mfd_bin = 0.1
      pointsource_distance = 1000
      """;

  private final Study study;
  private final HazardPlan hazard;
  private final Path job;
  private final ConversionNotes notes;
  private final NewFiles files;
  private final ConversionNotes refusals = new ConversionNotes();

  public JobExport(Study study, Path job, ConversionNotes notes, NewFiles files) {
    if (study.hazard() == null) {
      throw new InputException(
          study.inputs().get(0).toString(), ConvertMessage.EXPORT_WITHOUT_HAZARD.of());
    }
    this.study = study;
    this.hazard = study.hazard();
    this.job = job;
    this.notes = notes;
    this.files = files;
  }

  /** Adds the job to the new files, and after it those that it names. */
  public void add() {
    StringBuilder ini = new StringBuilder();
    files.add(
        job,
        file ->
            Files.writeString(
                file,
                "# Written by hazmap. Approximated or left out:\n"
                    + Texts.bullets(notes.full(), "# ")
                    + ini));
    WrittenModel written = new WrittenModel(study);
    Set<BranchSet> motionSets = motionSets(written);
    List<Motion> inUse =
        study.sources().stream()
            .flatMap(source -> source.tree().variants().stream())
            .map(variant -> Objects.requireNonNull(variant.value().shaking()).motion())
            .distinct()
            .toList();
    if (inUse.isEmpty()) {
      throw new InputException(
          study.inputs().get(0).toString(), ConvertMessage.EXPORT_WITHOUT_SOURCE.of());
    }
    ExportedSites sites =
        new ExportedSites(study, inUse.stream().anyMatch(Motion::needsVs30), notes, refusals);
    ExportedMotions motions =
        new ExportedMotions(study, motionSets, measures(), sites.grounds(), refusals::add);
    ExportedTree motionTree = motions.tree();
    if (motions.areCorrelated()) {
      (needsWholeTree() ? refusals : notes).add(ConvertMessage.JOB_MOTIONS_CORRELATED.of());
    }
    ExportedTree sourceTree =
        sourceTree(new ExportedSources(study, motionSets, notes, refusals), motions.count());
    noteOmissions(written);
    boolean z1400 = inUse.stream().anyMatch(motion -> motion.model().usesZ1400());
    ini.append(
        """

        [general]
        description = %s
        calculation_mode = classical

        [sites]
        site_model_file = %s

        [logic_tree]
        source_model_logic_tree_file = %s
        gsim_logic_tree_file = %s
        number_of_logic_tree_samples = 0

        [erf]
        %s
        %s
        """
            .formatted(
                Texts.oneLine(study.title()),
                beside("sites.csv", file -> sites.write(file, z1400)),
                beside("source_tree.xml", sourceTree.document()::write),
                beside("gsim_tree.xml", motionTree.document()::write),
                MESHES,
                calculation(motions.truncation())));
    if (!refusals.full().isEmpty()) {
      String where = study.inputs().get(0).toString();
      throw new InputException(
          refusals.brief().stream()
              .map(why -> ConvertMessage.JOB_CANNOT_SAY.of(why).at(where))
              .toList());
    }
  }

  private Set<BranchSet> motionSets(WrittenModel written) {
    Set<String> named = written.setsOfMotion();
    Set<BranchSet> sets =
        ExportedTree.withParents(
            study.sharedSets().stream().filter(set -> named.contains(set.name())));
    written
        .entriesNaming(sets.stream().map(BranchSet::name).collect(Collectors.toSet()))
        .forEach(entry -> refusals.add(entry, ConvertMessage.JOB_TIED_BRANCHES.of()));
    return sets;
  }

  private List<HazardPlan> plans() {
    MapPlan map = study.map();
    return Stream.concat(
            Stream.of(hazard), Stream.ofNullable(map == null ? null : map.plans().hazard()))
        .toList();
  }

  private Collection<HazardPlan.Scale> scales() {
    Map<Measure, HazardPlan.Scale> scales = new LinkedHashMap<>();
    plans()
        .forEach(
            plan -> plan.scales().forEach(scale -> scales.putIfAbsent(scale.measure(), scale)));
    return scales.values();
  }

  private List<Measure> measures() {
    List<Measure> measures = scales().stream().map(HazardPlan.Scale::measure).toList();
    measures.stream()
        .filter(measure -> measure.vertical() || measure.equals(Measure.IJMA))
        .forEach(measure -> refusals.add(measure.label(), ConvertMessage.JOB_MEASURE.of()));
    return measures;
  }

  private double[] fractiles() {
    return plans().stream()
        .flatMap(plan -> plan.fractiles().stream())
        .mapToDouble(q -> q)
        .distinct()
        .toArray();
  }

  /** The mean of rates alone is the same however branches are tied or gathered. */
  private boolean needsWholeTree() {
    return fractiles().length > 0 || study.window().mean() == Window.Mean.PROBABILITIES;
  }

  private ExportedTree sourceTree(ExportedSources sources, double motionBranches) {
    BiFunction<String, XmlFile, String> write =
        (id, xml) -> beside("sources" + id + ".xml", xml::write);
    if (motionBranches > MOST_END_BRANCHES) {
      refusals.add(
          ConvertMessage.JOB_TREE_TOO_LARGE.of(ExportedTree.MOST_BRANCHES, MOST_END_BRANCHES));
    } else if (sources.count() * motionBranches <= MOST_END_BRANCHES) {
      return sources.tree(write);
    } else if (needsWholeTree()) {
      refusals.add(
          ConvertMessage.JOB_TREE_TOO_LARGE.of(ExportedTree.MOST_BRANCHES, MOST_END_BRANCHES));
    }
    notes.add(ConvertMessage.JOB_SOURCES_AVERAGED.of());
    return sources.mean(write);
  }

  /** Adds a file that is named after the job, so that jobs can share a folder. */
  private String beside(String ending, NewFiles.Content content) {
    String stem = job.getFileName().toString().replaceFirst("(?i)\\.ini$", "");
    // OpenQuake splits file names at spaces.
    String name = stem.replaceAll("[^\\p{L}\\p{N}_.-]", "_") + "_" + ending;
    files.add(job.resolveSibling(name), content);
    return name;
  }

  private void noteOmissions(WrittenModel written) {
    written
        .entriesWith("float_km")
        .forEach(entry -> notes.add(entry, ConvertMessage.EXPORT_FLOAT_KM.of()));
    if (study.displacement() != null) {
      notes.add(ConvertMessage.EXPORT_DISPLACEMENT.of());
    }
    MapPlan map = study.map();
    BiConsumer<String, Boolean> leftOut =
        (key, asked) -> {
          if (asked) {
            notes.add(key, ConvertMessage.JOB_OUTPUTS_LEFT_OUT.of());
          }
        };
    leftOut.accept(
        "thresholds", scales().stream().anyMatch(scale -> !scale.thresholds().isEmpty()));
    leftOut.accept("design_spectra", !hazard.designSpectra().isEmpty());
    leftOut.accept(
        "disaggregate", hazard.disaggregated().filter(some -> !some.isEmpty()).isPresent());
    leftOut.accept("groups", map != null && map.groups());
    leftOut.accept("branches", map != null && !map.branchSets().isEmpty());
    leftOut.accept("jshis_layout", map != null && map.jshisLayout());
    if (fractiles().length > 0) {
      notes.add(ConvertMessage.JOB_QUANTILES.of());
    }
  }

  private String calculation(double truncation) {
    String text =
        """
        [calculation]
        investigation_time = %s
        intensity_measure_types_and_levels = {%s}
        truncation_level = %s
        maximum_distance = %s
        use_rates = %s

        [output]
        """
            .formatted(
                Numbers.format(study.window().years()),
                scales().stream().map(JobExport::levels).collect(Collectors.joining(",\n  ")),
                Numbers.format(Math.min(truncation, UNTRUNCATED)),
                Numbers.format(hazard.maxDistanceKm()),
                study.window().mean() != Window.Mean.PROBABILITIES);
    if (fractiles().length > 0) {
      text += "quantiles = " + Texts.numbers(Arrays.stream(fractiles())) + "\n";
    }
    String chances =
        Texts.numbers(
            plans().stream()
                .flatMap(plan -> plan.targets().stream())
                .mapToDouble(target -> study.window().probability(target.annualRate()))
                .distinct());
    boolean spectra =
        scales().stream().filter(scale -> scale.measure().isAcceleration()).count() > 1;
    return chances.isEmpty()
        ? text
        : text
            + "poes = "
            + chances
            + "\nhazard_maps = true\nuniform_hazard_spectra = "
            + spectra
            + "\n";
  }

  private static String levels(HazardPlan.Scale scale) {
    double unit = scale.perUnit() / (scale.measure().isAcceleration() ? Measure.G_CM_S2 : 1);
    return scale.levels().stream()
        .map(level -> Numbers.format(level * unit))
        .collect(Collectors.joining(", ", "\"" + scale.measure().label() + "\": [", "]"));
  }
}
