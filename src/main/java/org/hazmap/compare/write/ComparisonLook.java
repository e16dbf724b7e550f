package org.hazmap.compare.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.Status;
import org.hazmap.compare.side.SavedCurve;
import org.hazmap.compare.side.SavedMap;
import org.hazmap.compare.side.SavedSources;
import org.hazmap.compare.side.Side;
import org.hazmap.compare.side.Sides;
import org.hazmap.output.style.MapSet;
import org.hazmap.output.style.Scenery;
import org.hazmap.output.style.Words;
import org.hazmap.results.MapLayer;
import org.hazmap.study.Basemap;
import org.hazmap.study.Site;
import org.hazmap.study.Study;
import org.hazmap.study.Target;
import org.hazmap.study.Window;
import org.hazmap.text.Digits;

/** The words, scenery and maps that a comparison is shown with. */
final class ComparisonLook implements MapSet {
  /** More shapes than this, drawn bold, would only hide the map. */
  private static final int MOST_MARKED = 30;

  private final Comparison comparison;
  private final Words words;
  private final Scenery scenery;
  private final List<ChangeMap> maps;
  private final List<String> titles = new ArrayList<>();

  ComparisonLook(Comparison comparison, List<ChangeMap> written, Study.Language language)
      throws IOException {
    this.comparison = comparison;
    words = new Words(language, window(comparison.sides().a())).with("compare");
    maps = written.stream().filter(ChangeMap::isShown).toList();
    for (ChangeMap map : maps) {
      SavedMap saved = map.pair().a();
      titles.add(
          words.get(
              map.reading().word() + "Of",
              new Words(language, saved.window()).title(tidied(saved), saved.cellM())));
    }
    scenery =
        new Scenery(
            Basemap.USUAL,
            language,
            comparison.sites().stream().map(site -> new Site(site.name(), site.place())).toList(),
            maps.isEmpty() ? null : maps.get(0).pair().grid(),
            sources(comparison));
  }

  private static Window window(Side side) {
    return new Window(side.facts().years(), Double.NaN, Window.Mean.UNSTATED);
  }

  private static MapLayer tidied(SavedMap map) {
    MapLayer layer = map.layer();
    Target target = layer.target();
    return target == null || !Double.isNaN(target.probability())
        ? layer
        : new MapLayer(
            layer.name(),
            layer.kind(),
            layer.quantity(),
            layer.statistic(),
            layer.group(),
            layer.branch(),
            asTyped(target.annualRate()),
            layer.threshold());
  }

  /** The files have only the rate, which may have been typed as a return period. */
  private static Target asTyped(double annualRate) {
    double years = Math.rint(1 / annualRate);
    return Digits.rounded(annualRate) != annualRate && Math.abs(years * annualRate - 1) < 1e-6
        ? Target.ofReturnPeriod(years)
        : new Target(annualRate, Double.NaN);
  }

  /** A rate in words: as a chance in A's window, if that is a round one. */
  String at(double annualRate) {
    double chance = window(comparison.sides().a()).probability(annualRate);
    boolean round =
        Math.abs(Digits.rounded(chance) / chance - 1) < 1e-6
            && Digits.rounded(annualRate) != annualRate;
    return words.target(
        round ? new Target(annualRate, Digits.rounded(chance)) : asTyped(annualRate));
  }

  /** A measure in words. */
  String measure(String label) {
    return label.equals(SavedCurve.DISPLACEMENT) ? words.get("displacement") : label;
  }

  private static Map<Scenery.Role, List<Scenery.Item>> sources(Comparison comparison) {
    List<SavedSources.Drawn> drawn = comparison.drawnSources();
    Predicate<SavedSources.Drawn> differs =
        shape ->
            !shape.projection()
                && comparison.status(shape.id()) != Status.SAME
                && shape.geometry().getDimension() > 0;
    boolean marked = drawn.stream().filter(differs).count() <= MOST_MARKED;
    Map<Scenery.Role, List<Scenery.Item>> items = new EnumMap<>(Scenery.Role.class);
    for (SavedSources.Drawn shape : drawn) {
      Scenery.Role role =
          shape.projection()
              ? Scenery.Role.PROJECTIONS
              : Scenery.Role.of(shape.geometry(), shape.fault());
      items
          .computeIfAbsent(
              marked && differs.test(shape) ? Scenery.Role.DIFFERING : role,
              any -> new ArrayList<>())
          .add(new Scenery.Item(shape.id().source(), shape.geometry()));
    }
    return items;
  }

  Comparison comparison() {
    return comparison;
  }

  /** A side by the name of its folder, or by its whole path if the other has that name too. */
  String name(Side side) {
    Sides sides = comparison.sides();
    return sides.a().name().equals(sides.b().name()) ? side.path().toString() : side.name();
  }

  @Override
  public String title() {
    return words.get("comparisonOf", name(comparison.sides().a()), name(comparison.sides().b()));
  }

  @Override
  public String title(int channel) {
    return titles.get(channel);
  }

  @Override
  public Words words() {
    return words;
  }

  @Override
  public Scenery scenery() {
    return scenery;
  }

  @Override
  public int mapCount() {
    return maps.size();
  }

  ChangeMap map(int channel) {
    return maps.get(channel);
  }

  /** That of the ranks, if it is mapped. */
  @Override
  public int opening() {
    return comparison
        .ranks()
        .map(
            ranks ->
                IntStream.range(0, maps.size())
                    .filter(i -> ranks.goBy(maps.get(i).pair().a().layer()))
                    .findFirst()
                    .orElse(0))
        .orElse(0);
  }

  @Override
  public Shown shown(int channel) {
    ChangeMap map = maps.get(channel);
    return new Shown(
        map.name(),
        title(channel),
        words.quantity(map.pair().a().layer().quantity()),
        words.get(map.reading().word() + "Legend"),
        // A dominant group is the one kind of map that has categories.
        map.reading() == ChangeMap.Reading.NEW ? MapLayer.Kind.DOMINANT_GROUP : MapLayer.Kind.LEVEL,
        "",
        map.scale(words),
        map,
        map.pair().cells());
  }
}
