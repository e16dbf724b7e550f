package org.hazmap;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.hazmap.diagnostics.Assumption;
import org.hazmap.diagnostics.Message;
import org.hazmap.motion.Measure;
import org.hazmap.results.Quantity;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.hazmap.results.SiteResult;
import org.hazmap.study.Window;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * What a run found. Sites, measures, groups and statistics are named as in {@code curves.csv}, and
 * a name that the run lacks gives a {@link HazmapException}.
 */
public final class HazardResults {
  private final Results results;
  private final List<HazardMap> maps;

  HazardResults(Results results, Path folder) {
    this.results = results;
    Results.Maps mapped = results.maps();
    Window window = results.study().window();
    maps =
        mapped == null
            ? List.of()
            : mapped.layers().stream().map(layer -> new HazardMap(layer, window, folder)).toList();
  }

  /** Returns the warnings of the model and of the run. Show them to whoever uses the numbers. */
  public List<String> warnings() {
    return Message.texts(results.warnings());
  }

  /** Returns each default that stood in for a physical value, with the sources that took it. */
  public List<String> assumptions() {
    return results.study().assumptions().stream().map(Assumption::text).toList();
  }

  /** Returns the names of the sites, in the model's order. */
  public List<String> sites() {
    return results.sites().stream().map(site -> site.site().name()).toList();
  }

  /**
   * Returns the mean curve of all sources.
   *
   * @param measure such as {@code PGA} or {@code SA(1.0)}; for fault displacement, {@code
   *     principal}, {@code distributed} or {@code total}
   */
  public HazardCurve curve(String site, String measure) {
    return curve(site, measure, QuantityResult.ALL, QuantityResult.MEAN);
  }

  /**
   * Returns a fractile's curve or a group's.
   *
   * @param group {@code all}, or a group of sources
   * @param statistic {@code mean}, or a fractile such as {@code q0.9}
   */
  public HazardCurve curve(String site, String measure, String group, String statistic) {
    String label = Measure.parse(measure).map(Measure::label).orElse(measure);
    QuantityResult result =
        only("measure", label, site(site).quantities(), r -> r.quantity().label());
    return new HazardCurve(
        result.quantity(), curve(result, group, statistic).annualRates(), results.study().window());
  }

  /** Returns the mean uniform hazard spectra of all sources. */
  public List<HazardSpectrum> spectra(String site) {
    return spectra(site, QuantityResult.ALL, QuantityResult.MEAN);
  }

  /**
   * Returns a uniform hazard spectrum for each of the model's annual rates and probabilities: the
   * horizontal ones, and then the vertical ones if the model has such measures.
   */
  public List<HazardSpectrum> spectra(String site, String group, String statistic) {
    List<HazardSpectrum> spectra = new ArrayList<>();
    for (boolean vertical : new boolean[] {false, true}) {
      List<QuantityResult> ordinates =
          site(site).quantities().stream()
              .filter(result -> isOrdinate(result.quantity().measure(), vertical))
              .sorted(Comparator.comparingDouble(result -> result.quantity().periodS()))
              .toList();
      for (int i = 0;
          !ordinates.isEmpty() && i < ordinates.get(0).quantity().targets().size();
          i++) {
        int target = i;
        Quantity first = ordinates.get(0).quantity();
        spectra.add(
            new HazardSpectrum(
                first.targets().get(target).annualRate(),
                vertical,
                first.unit(),
                ordinates.stream().mapToDouble(result -> result.quantity().periodS()).toArray(),
                ordinates.stream()
                    .mapToDouble(result -> curve(result, group, statistic).targetLevels()[target])
                    .toArray()));
      }
    }
    return List.copyOf(spectra);
  }

  /** Returns every map that was written; none if the model has no {@code map}. */
  public List<HazardMap> maps() {
    return maps;
  }

  private static boolean isOrdinate(@Nullable Measure measure, boolean vertical) {
    return measure != null && measure.isAcceleration() && measure.vertical() == vertical;
  }

  private SiteResult site(String name) {
    return only("site", name, results.sites(), site -> site.site().name());
  }

  private static QuantityResult.Curve curve(QuantityResult result, String group, String statistic) {
    return only(
        "group and statistic",
        group + " " + statistic,
        result.curves(),
        c -> c.group() + " " + c.statistic());
  }

  private static <T> T only(String what, String wanted, List<T> all, Function<T, String> name) {
    List<T> found = all.stream().filter(item -> name.apply(item).equals(wanted)).toList();
    if (found.size() == 1) {
      return found.get(0);
    }
    String problem =
        found.isEmpty()
            ? "is not in the results; " + Names.suggest(wanted, all.stream().map(name).toList())
            : "is there " + found.size() + " times; give each its own name";
    throw new HazmapException(List.of("the " + what + " " + Names.quoted(wanted) + " " + problem));
  }
}
