package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.quake.TectonicType;

/** The earthquakes that HERP evaluated one by one: faults, plate ruptures and areas of planes. */
final class EvaluatedSources {
  private static final Map<String, String> TITLES =
      Map.of("LND_A98F", "Major active faults", "LND_AGR1", "Other active faults");
  private static final String OTHERS = "Evaluated offshore earthquakes";

  private final NationalDraft draft;
  private final Families families;
  private final Activities activities;
  private final Map<String, List<DraftRow>> rowsByTitle = new TreeMap<>();
  private final List<DraftRow> areas = new ArrayList<>();

  EvaluatedSources(NationalDraft draft, Families families, Activities activities) {
    this.draft = draft;
    this.families = families;
    this.activities = activities;
  }

  boolean hasRow(String code) {
    return activities.take(code).isPresent();
  }

  /** The row of a shape, if its earthquake was evaluated. */
  Optional<Activities.Activity> activity(String code) {
    Optional<Activities.Activity> row = activities.take(code);
    if (row.isEmpty() || !row.get().isEvaluated()) {
      draft
          .notes()
          .add(
              code,
              (row.isEmpty()
                      ? ConvertMessage.JSHIS_SHAPE_WITHOUT_ROW
                      : ConvertMessage.JSHIS_NOT_EVALUATED)
                  .of());
    }
    if (row.filter(one -> one.name().matches("(?i).*(case|ケース) ?[1１].*")).isPresent()) {
      draft.assume(
          "share",
          "a fault's Case 1 and Case 2 both count in full, as their weights are in no file",
          false);
    }
    return row.filter(Activities.Activity::isEvaluated);
  }

  /** SHP_TYPE1: faults of rectangles that all break. */
  void readFaults(String familyCode, ParameterFile file) {
    Families.Family family = families.of(List.of(familyCode), "", file.where());
    for (int count = file.next().of(2).whole(1); count > 0; count--) {
      ParameterFile.Line head = file.next();
      List<ParameterFile.Line> planes = file.next(head.whole(2));
      activity(head.text(0))
          .ifPresent(
              activity -> {
                addPlanes(draft.shape(head.text(0), head), planes);
                add(family, activity, head.text(0), head.number(1), Double.NaN);
              });
    }
    file.requireEnd();
  }

  private DraftRow row(String name, String shape, Families.Family family) {
    return draft.row(name, shape, family, families.motion(family, 0));
  }

  private void addPlanes(String shape, List<ParameterFile.Line> planes) {
    for (ParameterFile.Line line : planes) {
      NationalDraft.Rectangle plane =
          new NationalDraft.Rectangle(
              line.of(10).place(),
              line.number(5),
              line.number(6),
              line.number(7),
              line.number(8),
              line.number(9));
      draft.addPlane(shape, plane, Double.NaN, Double.NaN);
    }
  }

  /** Adds a fault whose shape has been written. Without a focal depth it takes its centre's. */
  void add(
      Families.Family family,
      Activities.Activity activity,
      String code,
      double mag,
      double focalDepthKm) {
    boolean mj = mag > 0 && family.convertsMj() && family.type() == TectonicType.CRUSTAL;
    rowsByTitle
        .computeIfAbsent(TITLES.getOrDefault(family.code(), OTHERS), title -> new ArrayList<>())
        .add(
            activity.putInto(
                row(activity.name(), code, family)
                    .number("mag", mj ? mag : family.mw(mag))
                    .text("mag_type", mj ? "Mj" : "Mw")
                    .number("focal_depth_km", focalDepthKm)));
  }

  /**
   * EQTHR: the earthquakes on major faults that leave only a faint trace. Its count can be wrong.
   */
  void readFaint(String familyCode, ParameterFile file) {
    Families.Family family = families.of(List.of(familyCode), "", file.where());
    List<DraftRow> rows = new ArrayList<>();
    int announced = file.next().of(2).whole(1);
    while (file.hasNext()) {
      ParameterFile.Line head = file.next();
      String shape = draft.shape(head.text(0) + " faint", head);
      addPlanes(shape, file.next(head.whole(5)));
      rows.add(
          row(head.rest(6) + " (faint trace)", shape, family)
              .text("mag_type", family.scale(head.number(2)).label())
              .number("mmin", Math.abs(head.number(2)))
              .number("mmax", Math.abs(head.number(3)))
              .number("b", head.number(4))
              .number("interval", head.number(1)));
    }
    if (rows.size() < announced) {
      draft.assume(
          "shapes",
          "the file of faint-trace earthquakes is whole, with "
              + rows.size()
              + " faults where it announces "
              + announced
              + "; the public copy of 2017 announces too many",
          false);
    }
    if (!rows.isEmpty()) {
      draft
          .tabled("Faint-trace earthquakes", "fault", "faint-traces.csv", rows)
          .put("shapes", draft.planesFile())
          .put("mag_at", "steps")
          .put("mag_step", "0.1");
      draft.assume(
          "shapes",
          "a faint-trace earthquake breaks all its fault's planes, at every magnitude",
          true);
    }
  }

  /** SHP_TYPE3: an earthquake that takes any one of some planes, perhaps several times in a row. */
  void readArea(String familyCode, ParameterFile file) {
    Families.Family family = families.of(List.of(familyCode), "", file.where());
    String code = familyCode.substring(familyCode.indexOf('_') + 1);
    ParameterFile.Line head = file.next().of(4);
    Domains domains = new Domains(head, file);
    activity(code)
        .ifPresent(
            activity -> {
              draft.shape(code, head);
              double sum = 0;
              for (ParameterFile.Line mag : domains.magnitudes()) {
                List<NationalDraft.Rectangle> planes = domains.planes(mag);
                planes.forEach(
                    plane ->
                        draft.addPlane(
                            code,
                            plane,
                            family.mw(mag.number(1)),
                            mag.number(2, 0, 1) / planes.size()));
                sum += mag.number(2);
              }
              if (Math.abs(sum - 1) > 0.002) {
                throw head.error(ConvertMessage.JSHIS_SHARES_SUM.of(sum));
              }
              areas.add(
                  activity.putInto(
                      row(activity.name(), code, family).number("repeats", head.whole(3))));
            });
  }

  void finish() {
    rowsByTitle.forEach(
        (title, rows) -> {
          ObjectNode entry =
              draft.tabled(
                  title, "fault", title.toLowerCase(Locale.ROOT).replace(' ', '-') + ".csv", rows);

          if (title.equals(OTHERS) && draft.hasPoints()) {
            entry.putArray("shapes").add(draft.planesFile()).add(draft.pointsFile());
          } else {
            entry.put("shapes", draft.planesFile());
          }
          addWindows(entry, rows);
        });
    if (!areas.isEmpty()) {
      addWindows(
          draft
              .tabled("Evaluated areas", "zone", "evaluated-areas.csv", areas)
              .put("shapes", draft.planesFile())
              .put("mag_type", "Mw"),
          areas);
    }
    draft.assume(
        "focal_depth_km",
        "a fault of several planes has the mean depth of their centres, by area",
        true);
  }

  private void addWindows(ObjectNode entry, List<DraftRow> rows) {
    if (rows.stream().anyMatch(row -> row.has("once"))) {
      entry.set("once_years", Activities.windows());
      draft.assume(
          "once",
          "an earthquake that is not Poisson comes at most once in the window, with the chance that"
              + " is listed",
          true);
    }
  }
}
