package org.hazmap.convert.job;

import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.convert.gsim.Gsim;
import org.hazmap.convert.gsim.Gsims;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.SourceGroup;
import org.hazmap.input.yaml.Node;
import org.hazmap.input.yaml.Range;
import org.hazmap.motion.Ground;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Need;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/**
 * A job's ground-motion logic tree, as a shared branch set and an entry of {@code ground_motion}
 * for each region.
 */
final class MotionTree {
  private static final Pattern CALL = Pattern.compile("(?s)\\[?\\s*([\\w.]+)\\s*]?\\s*(.*)");
  private static final Pattern REGION = Pattern.compile("region\\s*=\\s*[\"'](\\w+)[\"']");

  /** The classes that equal others with a region as their one argument. */
  private static final Map<String, String> BY_REGION =
      Map.ofEntries(
          Map.entry("AbrahamsonEtAl2014 JPN", "AbrahamsonEtAl2014RegJPN"),
          Map.entry("BooreEtAl2014 nobasin", "BooreEtAl2014"),
          Map.entry("BooreEtAl2014 CAL", "BooreEtAl2014CaliforniaBasin"),
          Map.entry("BooreEtAl2014 JPN", "BooreEtAl2014JapanBasin"),
          Map.entry("BooreEtAl2014LowQ CAL", "BooreEtAl2014LowQCaliforniaBasin"),
          Map.entry("BooreEtAl2014LowQ JPN", "BooreEtAl2014LowQJapanBasin"),
          Map.entry("AbrahamsonGulerce2020SInter GLO", "AbrahamsonGulerce2020SInter"),
          Map.entry("AbrahamsonGulerce2020SSlab GLO", "AbrahamsonGulerce2020SSlab"),
          Map.entry("AbrahamsonGulerce2020SInter JPN", "AbrahamsonGulerce2020SInterJapan"),
          Map.entry("AbrahamsonGulerce2020SSlab JPN", "AbrahamsonGulerce2020SSlabJapan"),
          Map.entry("KuehnEtAl2020SInter GLO", "KuehnEtAl2020SInter"),
          Map.entry("KuehnEtAl2020SSlab GLO", "KuehnEtAl2020SSlab"),
          Map.entry("KuehnEtAl2020SInter JPN", "KuehnEtAl2020SInterJapan"),
          Map.entry("KuehnEtAl2020SSlab JPN", "KuehnEtAl2020SSlabJapan"));

  /**
   * Beyer and Bommer (2006), and Boore and Kishida (2017): periods in s, and a component over the
   * geometric mean there.
   */
  private static final double[][] ROTD50 = {{0.09, 0.58, 4.59, 8.93}, {1.009, 1.028, 1.042, 1.077}};

  private static final double[][] LARGER = {{0.1, 0.53, 4.48, 8.7}, {1.117, 1.165, 1.195, 1.266}};

  /** OpenQuake's way to say that nothing is cut off. */
  private static final double UNTRUNCATED = 99;

  private final JobFile job;
  private final List<Measure> measures;
  private final List<Ground> grounds;
  private final Set<Need> needs = EnumSet.noneOf(Need.class);

  MotionTree(JobFile job, List<Measure> measures, List<Ground> grounds) {
    this.job = job;
    this.measures = measures;
    this.grounds = grounds;
  }

  /** What the models that were met so far read. */
  Set<Need> needs() {
    return needs;
  }

  /** The entries of some regions. Their sets are added to the tree. */
  Node entries(Set<String> regions, Set<String> setNames, Nodes tree) {
    Nodes entries = new Nodes(job.where());
    if (job.get("gsim_logic_tree_file").isEmpty() && job.get("gsim").isPresent()) {
      regions.forEach(
          region ->
              entries.put(region, entry(job.require("gsim").text(), job.require("gsim").where())));
      return entries.node();
    }
    Element root = SourceGroup.root(job.require("gsim_logic_tree_file").file(), job.files());
    Set<String> lacking = new LinkedHashSet<>(regions);
    for (JobBranchSet set : JobBranchSet.read(root, setNames)) {
      String region = set.element().attribute("applyToTectonicRegionType");
      if (!set.type().equals("gmpeModel")) {
        throw set.element().error(OpenQuakeMessage.TREE_UNSUPPORTED.of(set.type(), "gmpeModel"));
      }
      if (lacking.remove(region)) {
        Node weights = set.weights();
        if (set.branches().size() > 1) {
          tree.put(set.name(), weights);
        }
        entries.put(
            region,
            set.branches().size() > 1 ? set.by(this::entry).node() : entry(set.branches().get(0)));
      } else if (regions.contains(region)) {
        throw set.element().error(OpenQuakeMessage.REGION_TWICE.of(region));
      }
    }
    if (!lacking.isEmpty()) {
      throw root.error(OpenQuakeMessage.REGION_WITHOUT_VALUE.of(lacking));
    }
    return entries.node();
  }

  private Node entry(JobBranchSet.Branch branch) {
    Element model = branch.model();
    StringBuilder call = new StringBuilder(model.text());
    model.attributes().forEach((key, value) -> call.append(" %s='%s'".formatted(key, value)));
    return entry(call.toString(), model.where());
  }

  /** A model that is refused is noted, so that all of them are named at once. */
  private Node entry(String call, String where) {
    return job.diagnostics()
        .<Node>attempt(() -> adjusted(gsim(call, where), where))
        .orElse(new Node.Scalar(where, ""));
  }

  private Gsim gsim(String call, String where) {
    Matcher parts = CALL.matcher(call.replaceAll("#.*", "").strip());
    String name = parts.matches() ? parts.group(1) : call;
    if (parts.matches() && !parts.group(2).isEmpty() && Gsims.find(name).isPresent()) {
      Matcher region = REGION.matcher(parts.group(2));
      String same = region.matches() ? BY_REGION.get(name + " " + region.group(1)) : null;
      if (same == null) {
        throw new InputException(
            where,
            OpenQuakeMessage.GSIM_ARGUMENTS.of(
                name, Names.oneLine(parts.group(2)).replaceAll(" +", " ")));
      }
      name = same;
    }
    Message unknown = OpenQuakeMessage.GSIM_UNKNOWN.of(Names.oneLine(name));
    Gsim gsim =
        Gsims.find(name, measures, grounds).orElseThrow(() -> new InputException(where, unknown));
    gsim.refusal(measures, grounds)
        .ifPresent(why -> job.diagnostics().error(new InputException(where, why)));
    return gsim;
  }

  private Node adjusted(Gsim gsim, String where) {
    Motion motion = gsim.motion();
    needs.addAll(motion.model().needs());
    if (motion.needsVs30()) {
      needs.add(Need.VS30);
    }
    if (motion.model().usesZ1400()) {
      needs.add(Need.Z1P4);
    }
    Nodes entry = new Nodes(where);
    gsim.entry().properties().forEach(key -> entry.put(key.getKey(), key.getValue().asText()));
    double sigmas =
        job.get("truncation_level")
            .map(value -> value.number(Range.NOT_NEGATIVE))
            .orElse(UNTRUNCATED);
    if (sigmas < 1e-6) {
      entry.put("sigma", "0");
    }
    entry.put(
        "truncate",
        sigmas < 1e-6 || sigmas >= UNTRUNCATED
            ? new Node.Scalar(where, "none")
            : job.require("truncation_level").node());
    if (job.flag("horiz_comp_to_geom_mean")) {
      switch (gsim.component()) {
        case GEOMETRIC_MEAN -> {}
        case ROTD50 -> entry.put("factor", factors(ROTD50, where));
        case GREATER_OF_TWO -> entry.put("factor", factors(LARGER, where));
        case GMROTI50 ->
            throw job.require("horiz_comp_to_geom_mean")
                .error(OpenQuakeMessage.COMPONENT_UNSUPPORTED.of(gsim.name()));
      }
    }
    return entry.node();
  }

  /**
   * For each measure, the inverse of a ratio that is linear in log period and held beyond its ends.
   */
  private Node factors(double[][] ratios, String where) {
    Nodes table = new Nodes(where);
    for (Measure measure : measures) {
      boolean spectral = measure.kind() == Measure.Kind.SA;
      double ratio = measure.isAcceleration() ? ratios[1][0] : 1;
      for (int i = 1; spectral && i < ratios[0].length; i++) {
        double part =
            Math.log(measure.periodS() / ratios[0][i - 1])
                / Math.log(ratios[0][i] / ratios[0][i - 1]);
        ratio += Math.max(0, Math.min(1, part)) * (ratios[1][i] - ratios[1][i - 1]);
      }
      table.put(
          spectral ? Numbers.exact(measure.periodS()) : measure.label(), Numbers.format(1 / ratio));
    }
    return table.node();
  }
}
