package org.hazmap.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hazmap.compare.side.RunFacts;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SavedSources;
import org.hazmap.compare.side.Side;
import org.hazmap.compare.side.Sides;
import org.hazmap.compare.side.SiteValues;
import org.hazmap.diagnostics.CompareMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.results.QuantityResult;
import org.hazmap.results.Results;
import org.jspecify.annotations.Nullable;

/** B against A: all that the two have in common, and a warning for all that they have not. */
public final class Comparison {
  private final Sides sides;
  private final List<SitePair> sites;
  private final @Nullable Ranks ranks;
  private final List<MapPair> maps;
  private final @Nullable SavedSources sourcesA;
  private final @Nullable SavedSources sourcesB;
  private final List<SourceChange> sourceChanges;
  private final Map<SavedSources.Id, Status> statuses = new HashMap<>();
  private final Map<SiteValues.Key, List<SavedSources.Parts>> partsA = new HashMap<>();
  private final Map<SiteValues.Key, List<SavedSources.Parts>> partsB = new HashMap<>();
  private final List<Message> warnings;

  /** Each is a result folder, or one of J-SHIS's maps. */
  public Comparison(Path a, Path b) throws IOException {
    Diagnostics diagnostics = new Diagnostics();
    sides = Sides.read(a, b, diagnostics);
    warnOfSettings(sides, diagnostics);
    sites =
        SitePairing.of(sides, diagnostics).stream()
            .filter(site -> !site.curves().isEmpty() || !site.levels().isEmpty())
            .toList();
    ranks = Ranks.of(sites, diagnostics).orElse(null);
    maps = MapPairing.of(sides, diagnostics);
    if (sites.isEmpty() && maps.isEmpty()) {
      List<Message> reasons = new ArrayList<>(diagnostics.warnings());
      reasons.add(CompareMessage.NOTHING_IN_COMMON.of());
      throw new InputException(reasons);
    }
    sourcesA = sources(sides.a());
    sourcesB = sources(sides.b());
    sourceChanges =
        sourcesA == null || sourcesB == null ? List.of() : SourceChange.between(sourcesA, sourcesB);
    sourceChanges.forEach(change -> statuses.put(change.id(), change.status()));
    if (sourcesA != null && sourcesB != null && !sites.isEmpty()) {
      Set<String> explained = new HashSet<>(Set.of(SavedCurve.DISPLACEMENT));
      explained.add(ranks != null ? ranks.measure() : sites.get(0).curves().get(0).a().measure());
      partsA.putAll(sourcesA.parts(explained));
      partsB.putAll(sourcesB.parts(explained));
    }
    warnOfPublished(diagnostics);
    warnings = diagnostics.warnings();
  }

  private static @Nullable SavedSources sources(Side side) {
    Path folder = side.folder();
    return folder == null ? null : new SavedSources(folder);
  }

  private static void warnOfSettings(Sides sides, Diagnostics diagnostics) {
    RunFacts a = sides.a().facts();
    RunFacts b = sides.b().facts();
    if (a.years() != b.years() && !(sides.a().isPublished() && sides.b().isPublished())) {
      diagnostics.warn(CompareMessage.WINDOWS_UNLIKE.of(a.years(), b.years()));
    }
    if (!sides.hasPublished() && !a.mean().equals(b.mean())) {
      diagnostics.warn(CompareMessage.MEANS_UNLIKE.of(a.mean(), b.mean()));
    }
    if (!a.components().isEmpty()
        && !b.components().isEmpty()
        && !a.components().equals(b.components())) {
      diagnostics.warn(CompareMessage.COMPONENTS_UNLIKE.of(a.components(), b.components()));
    }
    if (!sides.group().equals(QuantityResult.ALL)) {
      diagnostics.warn(CompareMessage.PUBLISHED_CATEGORY.of(sides.group()));
    }
  }

  private void warnOfPublished(Diagnostics diagnostics) {
    if (sides.a().isPublished() != sides.b().isPublished()) {
      diagnostics.warn(CompareMessage.PUBLISHED_GROUND.of());
      if (maps.stream().anyMatch(MapPair::isIntensity)
          || sites.stream()
              .flatMap(site -> site.levels().stream())
              .anyMatch(SitePair.LevelPair::isIntensity)) {
        diagnostics.warn(CompareMessage.PUBLISHED_INTENSITY_CUT.of());
      }
    }
  }

  public Sides sides() {
    return sides;
  }

  public List<SitePair> sites() {
    return sites;
  }

  public Optional<Ranks> ranks() {
    return Optional.ofNullable(ranks);
  }

  public List<MapPair> maps() {
    return maps;
  }

  /** Empty where a side is one of J-SHIS's maps, which names no sources. */
  public List<SourceChange> sourceChanges() {
    return sourceChanges;
  }

  /** For the measure of the ranks, and for displacement. */
  public List<Explanation> explanations(SitePair site) {
    return Explanation.at(
        site,
        partsA.getOrDefault(site.a().key(), List.of()),
        partsB.getOrDefault(site.b().key(), List.of()),
        statuses);
  }

  public Status status(SavedSources.Id source) {
    return statuses.getOrDefault(source, Status.SAME);
  }

  /** The shapes of B's sources, and of those that only A has. */
  public List<SavedSources.Drawn> drawnSources() {
    List<SavedSources.Drawn> drawn =
        new ArrayList<>(sourcesB == null ? List.of() : sourcesB.drawn());
    if (sourcesA != null) {
      sourcesA.drawn().stream()
          .filter(shape -> sourcesB == null || status(shape.id()) == Status.REMOVED)
          .forEach(drawn::add);
    }
    return drawn;
  }

  /** A run and a map of J-SHIS have no inputs in common. */
  public List<InputChange> inputs() {
    List<Results.InputFile> a = sides.a().facts().inputs();
    List<Results.InputFile> b = sides.b().facts().inputs();
    return sides.a().isPublished() == sides.b().isPublished()
        ? InputChange.between(a, b)
        : Stream.concat(
                InputChange.between(a, List.of()).stream(),
                InputChange.between(List.of(), b).stream())
            .toList();
  }

  public List<Message> warnings() {
    return warnings;
  }
}
