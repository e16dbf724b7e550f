package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.quake.MagnitudeScale;
import org.hazmap.text.Numbers;

/** The earthquakes without a specified fault: grids, and the planes that their largest take. */
final class BackgroundSources {
  private static final double MAG_STEP = 0.1;

  private final NationalDraft draft;
  private final Families families;
  private final Supplements supplements;
  private final List<DraftRow> large = new ArrayList<>();
  private final Map<Zone, Double> leastOnPlanes = new HashMap<>();

  /**
   * The families whose largest earthquakes have been read and their grid not, with a file of each.
   */
  private final Map<String, String> lackingGrid = new TreeMap<>();

  private record Zone(String code, String type, int number) {}

  BackgroundSources(NationalDraft draft, Families families, Supplements supplements) {
    this.draft = draft;
    this.families = families;
    this.supplements = supplements;
  }

  /** SHP_TYPE4, whose rates are cumulative within each domain. These come before the grids. */
  void readPlanes(String code, String type, int zone, ParameterFile file) {
    Families.Family family = families.of(List.of(code), type, file.where());
    ParameterFile.Line head = file.next().of(3);
    if (family.isGridded()) {
      lackingGrid.put(code + "_" + type, file.where());
    }
    Domains domains = new Domains(head, file);
    Map<Integer, List<ParameterFile.Line>> byDomain =
        domains.magnitudes().stream()
            .collect(
                Collectors.groupingBy(line -> line.whole(3), TreeMap::new, Collectors.toList()));
    byDomain.forEach(
        (domain, mags) -> {
          String shape =
              draft.shape(
                  code + " " + type + " " + zone + (byDomain.size() > 1 ? "." + domain : ""), head);
          domains
              .planes(mags.get(0))
              .forEach(plane -> draft.addPlane(shape, plane, Double.NaN, Double.NaN));
          StringJoiner mws = new StringJoiner("; ");
          StringJoiner rates = new StringJoiner("; ");
          for (int i = 0; i < mags.size(); i++) {
            double above = i + 1 < mags.size() ? mags.get(i + 1).number(2) : 0;
            mws.add(Numbers.format(family.mw(mags.get(i).number(1))));
            rates.add(Numbers.format(mags.get(i).number(2, above, 1e3) - above));
            leastOnPlanes.merge(
                new Zone(code, type, zone), Math.abs(mags.get(i).number(1)), Math::min);
          }
          large.add(
              draft
                  .row("Large background " + shape, shape, family, families.motion(family, zone))
                  .text("mags", mws.toString())
                  .text("rates", rates.toString()));
        });
  }

  void readGrid(String code, String type, ParameterFile file) {
    Families.Family family = families.of(List.of(code), type, file.where());
    lackingGrid.remove(code + "_" + type);
    if (!family.isGridded()) {
      throw family
          .line()
          .error(ConvertMessage.JSHIS_VALUE_UNKNOWN.of("SPTYPE", family.shape() + " for a grid"));
    }
    boolean discs = family.shape() == 2;
    Map<Integer, Double> mmaxByZone = new HashMap<>();
    Set<MagnitudeScale> scales = EnumSet.noneOf(MagnitudeScale.class);
    List<DraftRow> rows = new ArrayList<>();
    for (ParameterFile.Line line : file.rest()) {
      if (line.of(12).number(5, 0, 1e6) > 0) {
        int zone = line.whole(8);
        double mmax =
            mmaxByZone.computeIfAbsent(zone, number -> mmax(new Zone(code, type, number), line));
        double dipDeg = line.number(11, 0, 180);
        scales.add(family.scale(line.number(7)));
        DraftRow row =
            new DraftRow()
                .place(line.place())
                .number("rate", line.number(5))
                .number("zone", zone)
                .number("b", line.number(6))
                .number("mmin", Math.abs(line.number(7)))
                .number("mmax", mmax)
                .text("motion", families.motion(family, zone))
                .number("depth_km", line.number(9));
        if (discs) {
          row.number("strike", (line.number(10) + (dipDeg > 90 ? 180 : 0)) % 360)
              .number("dip", Math.min(dipDeg, 180 - dipDeg));
        }
        rows.add(row);
      }
    }
    if (scales.size() > 1) {
      throw new InputException(
          file.where(), ConvertMessage.JSHIS_VALUE_UNKNOWN.of("MMN", "Mj and Mw mixed"));
    }
    if (rows.isEmpty()) {
      return;
    }
    String table =
        draft.table(
            ("grid-" + code + "-" + type + ".csv").toLowerCase(Locale.ROOT).replace('_', '-'),
            rows);
    ObjectNode entry =
        draft
            .entry("Background " + code + " " + type, "grid")
            .put("file", table)
            .put("group", family.category())
            .put("type", family.typeName())
            .put("motion", "$motion");
    entry
        .put("mag_type", scales.iterator().next().label())
        .put("mag_at", "steps")
        .put("mag_step", Numbers.format(MAG_STEP));
    if (discs) {
      entry.put("planes_at", "0").put("plane_shape", "disc").put("area", "peer");
    }
    draft.assume(
        "mag_at",
        "the magnitudes of grids and faint traces run in steps of 0.1 with both ends included, and"
            + " act at those very values",
        true);
  }

  private double mmax(Zone zone, ParameterFile.Line line) {
    Double planes = leastOnPlanes.get(zone);
    if (planes != null) {
      return Math.rint((planes - MAG_STEP) * 1e6) / 1e6;
    }
    Supplements.Ceiling row =
        supplements
            .ceiling(zone.code(), zone.type(), zone.number())
            .orElseThrow(
                () ->
                    line.error(
                        ConvertMessage.JSHIS_MMAX_NEEDED.of(
                            zone.number(), zone.code(), zone.type())));
    if (row.builtIn()) {
      String zones =
          row.zones().contains("*") ? "" : ", zone " + String.join(", ", row.zones()) + ",";
      draft.assume(
          "mmax",
          zone.code()
              + " "
              + zone.type()
              + zones
              + " goes up to M"
              + Numbers.format(row.mmax())
              + ", from the built-in table of 2017",
          row.unconfirmed());
    }
    return row.mmax();
  }

  void requireGrids() {
    if (!lackingGrid.isEmpty()) {
      throw new InputException(
          lackingGrid.entrySet().stream()
              .map(
                  lack ->
                      ConvertMessage.JSHIS_FILE_MISSING
                          .of("ACT_" + lack.getKey() + "_CV_SM")
                          .at(lack.getValue()))
              .toList());
    }
  }

  void finish() {
    if (!large.isEmpty()) {
      draft
          .tabled("Large background earthquakes", "zone", "large-background.csv", large)
          .put("shapes", draft.planesFile())
          .put("mag_type", "Mw");
    }
  }
}
