package org.hazmap.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.SiteResult;
import org.hazmap.study.Source;
import org.hazmap.study.Study;
import org.hazmap.tree.BranchSet;
import org.hazmap.tree.Branches;
import org.hazmap.tree.Means;
import org.hazmap.tree.Statistic;
import org.jspecify.annotations.Nullable;

/** How far each branch set moves a site's ranking value. */
final class BranchSensitivity {
  /** The own sets of sources that matter less than this many others are left out. */
  private static final int MOST_SOURCES = 50;

  private final Study study;
  private final Means tree;
  private final IdentityHashMap<Source, Integer> indices = new IdentityHashMap<>();
  private final Map<List<?>, Statistic> means = new ConcurrentHashMap<>();

  BranchSensitivity(Study study, Means tree) {
    this.study = study;
    this.tree = tree;
    study.sources().forEach(source -> indices.put(source, indices.size()));
  }

  /** The largest first. The reader gives the ranking value of a statistic. */
  List<SiteResult.Swing> at(List<QuantityResult.Share> shares, ToDoubleFunction<Statistic> reader) {
    List<SiteResult.Swing> swings = new ArrayList<>();
    study.sharedSets().forEach(set -> swings.add(swing(set, null, reader)));
    shares.stream()
        .map(QuantityResult.Share::source)
        .limit(MOST_SOURCES)
        .forEach(source -> source.ownSets().forEach(set -> swings.add(swing(set, source, reader))));
    swings.sort(Comparator.comparingDouble(SiteResult.Swing::swing).reversed());
    return swings;
  }

  private SiteResult.Swing swing(
      BranchSet set, @Nullable Source source, ToDoubleFunction<Statistic> reader) {
    int index = source == null ? -1 : Objects.requireNonNull(indices.get(source));
    double[] values = new double[set.branches().size()];
    Arrays.setAll(
        values,
        branch ->
            Branches.NONE.with(set, branch).weight() == 0
                ? Double.NaN
                : reader.applyAsDouble(
                    means.computeIfAbsent(
                        List.of(set, index, branch),
                        key ->
                            index < 0
                                ? tree.meanGiven(set, branch)
                                : tree.meanGiven(index, set, branch))));
    return new SiteResult.Swing(set, source, values);
  }
}
