package org.hazmap.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hazmap.geo.Shapes;
import org.hazmap.io.FileNames;
import org.hazmap.motion.Measure;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** A site's records sorted into regions and classes of magnitude, and which group corrects what. */
public final class SiteCorrection {
  private final Residuals.Setting setting;
  private final List<Residuals> records;
  private final List<Measure> measures;
  private final List<Area> areas;
  private final List<RecordGroup> groups = new ArrayList<>();
  private final List<Rule> rules = new ArrayList<>();
  private final FileNames keys = new FileNames();

  /** A region of epicentres, with its edge. */
  public record Area(String name, Geometry outline) {
    public boolean holds(Recording recording) {
      return outline.intersects(Shapes.point(recording.epicentre()));
    }
  }

  /** From one magnitude up to, but not at, the next. The ends are infinite for an open class. */
  public record MagClass(double least, double below) {
    private static final MagClass ANY =
        new MagClass(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

    private boolean holds(double mag) {
      return mag >= least - 1e-9 && mag < below - 1e-9;
    }

    private String name() {
      return Double.isInfinite(least)
          ? "below M" + Numbers.format(below)
          : Double.isInfinite(below)
              ? "M" + Numbers.format(least) + " and above"
              : "M" + Numbers.format(least) + " to " + Numbers.format(below);
    }

    public boolean isAny() {
      return equals(ANY);
    }
  }

  /**
   * One item of an entry's {@code regions}; the first that holds a rupture counts.
   *
   * @param area null for whatever the rules before it leave
   * @param areaKey for the name of the area's file
   */
  public record Rule(@Nullable Area area, String areaKey, MagClass mags, RecordGroup group) {}

  /** The magnitudes that part the classes are on the model's scale. */
  public SiteCorrection(
      Residuals.Setting setting,
      List<Residuals> records,
      List<Measure> measures,
      List<Area> areas,
      List<Double> splits) {
    this.setting = setting;
    this.records = List.copyOf(records);
    this.measures =
        measures.stream()
            .filter(m -> records.stream().anyMatch(each -> each.byMeasure().containsKey(m)))
            .toList();
    this.areas = List.copyOf(areas);
    List<MagClass> classes = classes(splits);
    RecordGroup all = new RecordGroup("all records", "", this.records);
    groups.add(all);
    List<RecordGroup> byMag = split(all, classes);
    if (areas.isEmpty()) {
      addRules(null, all, classes, byMag);
      return;
    }
    for (Area area : areas) {
      RecordGroup inside =
          group(area.name(), records.stream().filter(each -> area(each).equals(Optional.of(area))));
      addRules(area, inside, classes, split(inside, classes));
    }
    RecordGroup outside = group("elsewhere", records.stream().filter(each -> area(each).isEmpty()));
    addRules(null, outside, classes, split(outside, classes));
  }

  /** The largest first, so that a magnitude at a split meets its own class first. */
  private static List<MagClass> classes(List<Double> splits) {
    List<MagClass> classes = new ArrayList<>();
    double below = Double.POSITIVE_INFINITY;
    for (double least : new TreeSet<>(splits).descendingSet()) {
      classes.add(new MagClass(least, below));
      below = least;
    }
    if (!splits.isEmpty()) {
      classes.add(new MagClass(Double.NEGATIVE_INFINITY, below));
    }
    return classes;
  }

  private RecordGroup group(String name, Stream<Residuals> members) {
    RecordGroup group =
        new RecordGroup(
            name, keys.unique(name), members.filter(each -> !each.byMeasure().isEmpty()).toList());
    groups.add(group);
    return group;
  }

  private List<RecordGroup> split(RecordGroup whole, List<MagClass> classes) {
    List<RecordGroup> parts = new ArrayList<>();
    for (MagClass mags : whole.members().isEmpty() ? List.<MagClass>of() : classes) {
      parts.add(
          group(
              (whole.key().isEmpty() ? "" : whole.name() + ", ") + mags.name(),
              whole.members().stream()
                  .filter(each -> mags.holds(each.recording().mag(setting.motion())))));
    }
    return parts;
  }

  /** A class without records takes those of its whole area. An area without any has no rule. */
  private void addRules(
      @Nullable Area area, RecordGroup whole, List<MagClass> classes, List<RecordGroup> parts) {
    if (parts.isEmpty() && !whole.members().isEmpty()) {
      rules.add(new Rule(area, whole.key(), MagClass.ANY, whole));
    }
    for (int i = 0; i < parts.size(); i++) {
      rules.add(
          new Rule(
              area,
              whole.key(),
              classes.get(i),
              parts.get(i).members().isEmpty() ? whole : parts.get(i)));
    }
  }

  /** The first region that holds a record's epicentre. */
  public Optional<Area> area(Residuals record) {
    return areas.stream().filter(area -> area.holds(record.recording())).findFirst();
  }

  public Residuals.Setting setting() {
    return setting;
  }

  public List<Residuals> records() {
    return records;
  }

  /** Those that some record has a ratio for. */
  public List<Measure> measures() {
    return measures;
  }

  /** The measures whose mean ratio stands for a record on the map. */
  public List<Measure> mapped() {
    return Residuals.shortPeriods(measures);
  }

  public List<Area> areas() {
    return areas;
  }

  /** All the records first. Some groups may be empty. */
  public List<RecordGroup> groups() {
    return Collections.unmodifiableList(groups);
  }

  public List<Rule> rules() {
    return Collections.unmodifiableList(rules);
  }
}
