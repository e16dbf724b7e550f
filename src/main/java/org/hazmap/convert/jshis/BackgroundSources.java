package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.Arrays;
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
  private final List<Object[]> large = new ArrayList<>();
  private final Map<Zone, Double> leastOnPlanes = new HashMap<>();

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
              new Object[] {
                "Large background " + shape,
                shape,
                family.category(),
                family.typeName(),
                families.motion(family, zone),
                mws.toString(),
                rates.toString()
              });
        });
  }

  void readGrid(String code, String type, ParameterFile file) {
    Families.Family family = families.of(List.of(code), type, file.where());
    if (family.shape() != 1 && family.shape() != 2) {
      throw family
          .line()
          .error(ConvertMessage.JSHIS_VALUE_UNKNOWN.of("SPTYPE", family.shape() + " for a grid"));
    }
    boolean discs = family.shape() == 2;
    Map<Integer, Double> mmaxByZone = new HashMap<>();
    Set<MagnitudeScale> scales = EnumSet.noneOf(MagnitudeScale.class);
    List<Object[]> rows = new ArrayList<>();
    for (ParameterFile.Line line : file.rest()) {
      if (line.of(12).number(5, 0, 1e6) > 0) {
        int zone = line.whole(8);
        double mmax =
            mmaxByZone.computeIfAbsent(zone, number -> mmax(new Zone(code, type, number), line));
        double dipDeg = line.number(11, 0, 180);
        scales.add(family.scale(line.number(7)));
        Object[] row = {
          line.place().lon(),
          line.place().lat(),
          line.number(5),
          zone,
          line.number(6),
          Math.abs(line.number(7)),
          mmax,
          families.motion(family, zone),
          line.number(9),
          (line.number(10) + (dipDeg > 90 ? 180 : 0)) % 360,
          Math.min(dipDeg, 180 - dipDeg)
        };
        rows.add(discs ? row : Arrays.copyOf(row, row.length - 2));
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
            "lon,lat,rate,zone,b,mmin,mmax,motion,depth_km" + (discs ? ",strike,dip" : ""),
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

  void finish() {
    if (!large.isEmpty()) {
      draft
          .tabled(
              "Large background earthquakes", "zone", "large-background.csv", "mags,rates", large)
          .put("shapes", draft.planesFile())
          .put("mag_type", "Mw");
    }
  }
}
