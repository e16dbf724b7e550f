package org.hazmap.convert.job;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.nrml.Conventions;
import org.hazmap.input.nrml.SourceGroup;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Value;
import org.hazmap.motion.Measure;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/**
 * Turns an OpenQuake job into a model. Whatever would change the answer and is not followed is an
 * error.
 */
public final class JobModel {
  /** They would change the answer, unless they are 0 or false. So would any other input file. */
  private static final Pattern UNSUPPORTED =
      Pattern.compile(
          "amplification_.*|soil_intensities|override_vs30|reqv_.*|minimum_distance|ps_grid_spacing"
              + "|collapse_gsim_logic_tree|site_labels|tile_spec|smlt_branch|hazard_calculation_id|mosaic_model|site_class"
              + "|tectonic_region_type|rupture_dict|include|.*_(file|csv|hdf5|xml)");

  /** They tune OpenQuake's own work, or belong to other kinds of job. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "hazard_maps|minimum_intensity|random_seed|export_dir|exports|mean|concurrent_tasks|minimum_engine_version|sampling_method|oversampling"
              + "|split_.*|cache_distances|collapse_level|(time|outs)_per_task|tiling|max_(blocks|data_transfer|potential_.*)"
              + "|disagg_.*|.*_bin_width|num_(epsilon_bins|rlzs_disagg)|epsilon_star|rlz_index|postproc_args|vs30_tolerance"
              + "|ground_motion_.*|ses_.*|master_seed|asset_hazard_distance|discard_assets|return_periods|intensity_measure_types");

  private static final Set<String> LISTS = Set.of("discard_trts", "source_id", "source_nodes");
  private static final Set<String> FLAGS =
      Set.of(
          "shift_hypo",
          "infer_occur_rates",
          "individual_rlzs",
          "max",
          "std",
          "uniform_hazard_spectra");

  private final JobFile job;
  private final boolean converged;
  private final Nodes model;
  private final Nodes openquake;
  private final Nodes hazard;

  private JobModel(JobFile job, boolean converged) {
    this.job = job;
    this.converged = converged;
    model = new Nodes(job.where());
    openquake = new Nodes(job.where());
    hazard = new Nodes(job.where());
  }

  public static boolean accepts(Path file) {
    return file.toString().matches("(?is).*\\.ini");
  }

  /** A job that is read in place, as a run takes it. */
  public static Function<ModelFiles, Node> of(Path file, boolean converged) {
    return files -> of(file, converged, files, source -> source.toAbsolutePath().toString());
  }

  /** The function gives the name by which the model refers to a source file. */
  static Node of(Path file, boolean converged, ModelFiles files, Function<Path, String> naming) {
    JobModel reader = new JobModel(new JobFile(file, files), converged);
    files.diagnostics().check(() -> reader.read(naming));
    files.diagnostics().failOnErrors();
    return reader.model.node();
  }

  private void read(Function<Path, String> naming) {
    Value mode = job.require("calculation_mode");
    if (!mode.is("classical") && !mode.is("disaggregation")) {
      throw mode.error(OpenQuakeMessage.MODE_UNSUPPORTED.of(mode.text()));
    }
    model.put("format", "1");
    job.get("description").ifPresent(value -> model.put("title", Names.oneLine(value.text())));
    readConventions();
    List<Measure> measures =
        job.diagnostics().attempt(() -> readHazard(mode.is("disaggregation"))).orElse(List.of());
    Optional<JobSites> sites = job.diagnostics().attempt(() -> new JobSites(job));
    Set<String> setNames = new HashSet<>();
    SourceTree sources = new SourceTree(job, setNames);
    Nodes tree = new Nodes(job.where());
    sources.addSets(tree);
    Set<String> regions = regions(sources);
    hazard.put("max_distance_km", Numbers.exact(reachKm(regions)));
    MotionTree motions =
        new MotionTree(job, measures, sites.map(JobSites::grounds).orElse(List.of()));
    Node entries = motions.entries(regions, setNames, tree);
    sites.ifPresent(found -> found.addTo(model, openquake, motions.needs()));
    model.put("hazard", hazard.node());
    if (!tree.node().entries().isEmpty()) {
      model.put("logic_tree", tree.node());
    } else if (job.get("mean").isPresent() && !job.flag("mean")) {
      // Without a mean, OpenQuake exports the one realization.
      openquake.put("individual_rlzs", "true");
    }
    model
        .put("ground_motion", entries)
        .put("openquake", openquake.put("changes", sources.changes()).node());
    model.put("sources", sources.entries(naming));
    account(sources);
  }

  private void readConventions() {
    if (converged) {
      openquake.put("converged", "true");
    }
    job.require("maximum_distance");
    for (String key : Conventions.JOB_KEYS) {
      Optional<Value> given = job.get(key);
      if (given.isEmpty()) {
        continue;
      }
      Value value = given.get();
      if (LISTS.contains(key)) {
        openquake.putValues(
            key, key.equals("discard_trts") ? job.split(value, "\\s*,\\s*") : job.words(key));
      } else if (FLAGS.contains(key)) {
        openquake.put(key, new Node.Scalar(value.where(), Boolean.toString(job.flag(key))));
      } else {
        openquake.put(key, job.literal(value).node());
      }
    }
  }

  /** Those of the sources that the job keeps. */
  private Set<String> regions(SourceTree sources) {
    Value root =
        job.value("the job", new Nodes(job.where()).put("openquake", openquake.node()).node());
    Conventions conventions = new Conventions(root.section(List.of("openquake")), List.of(), false);
    return sources.groups().stream()
        .filter(
            group ->
                group.sources().stream()
                    .anyMatch(source -> conventions.keeps(source, group.region())))
        .map(SourceGroup::region)
        .collect(Collectors.toCollection(LinkedHashSet::new));
  }

  private double reachKm(Set<String> regions) {
    Value limit = job.literal(job.require("maximum_distance"));
    List<Value> limits =
        limit.isMapping()
            ? limit.entries().values().stream()
                .filter(one -> regions.contains(one.key()) || one.key().equals("default"))
                .toList()
            : List.of(limit);
    return limits.stream()
        .flatMap(one -> Conventions.distances(one).values().stream())
        .reduce(1.0, Math::max);
  }

  private List<Measure> readHazard(boolean disaggregation) {
    Optional<Value> thresholds =
        job.get("iml_disagg").map(job::literal).filter(any -> disaggregation);
    Value levels =
        job.get("intensity_measure_types_and_levels")
            .map(job::literal)
            .or(() -> thresholds)
            .orElseGet(() -> job.require("intensity_measure_types_and_levels"));
    List<Measure> measures = new ArrayList<>();
    for (Value one : levels.entries().values()) {
      measures.add(
          Measure.parse(one.key())
              .filter(any -> one.key().matches("PGA|PGV|SA\\(.*"))
              .orElseThrow(() -> levels.error(OpenQuakeMessage.MEASURE_UNSUPPORTED.of(one.key()))));
    }
    List<Node.Scalar> names =
        measures.stream().map(one -> new Node.Scalar(levels.where(), one.label())).toList();
    List<Value> chances = job.words("poes");
    hazard
        .put("measures", names)
        .put("unit", "g")
        .put("levels", levels.node())
        .put("years", job.require("investigation_time").node())
        .putValues(
            "probabilities",
            Stream.concat(
                    chances.stream(),
                    job.words("poes_disagg").stream().filter(any -> chances.isEmpty()))
                .toList())
        .put("mean", job.flag("use_rates") ? "rates" : "probabilities")
        .putValues("fractiles", job.words("quantiles"))
        .put(
            "disaggregate",
            new Node.Sequence(job.where(), disaggregation ? List.copyOf(names) : List.of()));
    thresholds.ifPresent(value -> hazard.put("thresholds", value.node()));
    if (disaggregation) {
      job.diagnostics().warn(OpenQuakeMessage.OWN_DISAGGREGATION.of().at(job.where()));
    }
    return measures;
  }

  private static boolean hasPoints(SourceTree sources) {
    return sources.groups().stream()
        .flatMap(group -> group.sources().stream())
        .anyMatch(source -> source.name().matches("(area|point|multiPoint)Source"));
  }

  /** Deals with the settings that nothing has read. */
  private void account(SourceTree sources) {
    Diagnostics diagnostics = job.diagnostics();
    job.get("number_of_logic_tree_samples")
        .filter(samples -> samples.number() > 0)
        .ifPresent(
            samples ->
                diagnostics.warn(
                    OpenQuakeMessage.WHOLE_TREE.of().about(samples.key()).at(samples.where())));
    job.get("postproc_func")
        .ifPresent(
            step ->
                diagnostics.warn(
                    OpenQuakeMessage.NOT_POSTPROCESSED.of().about(step.key()).at(step.where())));
    Stream.of("truncation_level", "horiz_comp_to_geom_mean", "gsim", "source_model_file")
        .forEach(job::get);
    for (Value setting : job.unread()) {
      boolean off = setting.is("false") || (setting.isNumber() && setting.number() == 0);
      if (!UNSUPPORTED.matcher(setting.key()).matches()) {
        if (!HARMLESS.matcher(setting.key()).matches()) {
          diagnostics.warn(
              OpenQuakeMessage.SETTING_UNKNOWN.of().about(setting.key()).at(setting.where()));
        }
      } else if (!off
          && !(setting.key().equals("ps_grid_spacing") && (converged || !hasPoints(sources)))) {
        diagnostics.error(setting.error(OpenQuakeMessage.SETTING_UNSUPPORTED.of()));
      }
    }
  }
}
