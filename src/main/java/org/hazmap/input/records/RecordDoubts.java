package org.hazmap.input.records;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.RecordMessage;
import org.hazmap.motion.Motion;
import org.hazmap.records.RecordGroup;
import org.hazmap.records.Recording;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Names;

/** Warns of what makes a site's correction less sure than it looks. */
final class RecordDoubts {
  private RecordDoubts() {}

  static void check(SiteCorrection correction, String where, Diagnostics diagnostics) {
    Motion motion = correction.setting().motion();
    List<Recording> all = correction.records().stream().map(Residuals::recording).toList();
    List<Recording> outside =
        all.stream()
            .filter(
                each ->
                    !motion.inRange(each.type(), each.mag(motion), each.km(motion), each.depthKm()))
            .toList();
    if (!outside.isEmpty()) {
      diagnostics.warn(
          RecordMessage.RECORDS_OUT_OF_RANGE
              .of(
                  outside.size(),
                  all.size(),
                  motion.modelName(),
                  motion.rangeText(outside.get(0).type()))
              .at(where));
    }
    if (motion.isCoupled()) {
      diagnostics.warn(RecordMessage.RUPTURES_AS_POINTS.of(motion.modelName()).at(where));
    }
    List<String> types =
        all.stream().map(each -> each.type().name().toLowerCase(Locale.ROOT)).distinct().toList();
    if (types.size() > 1) {
      diagnostics.warn(RecordMessage.TYPES_POOLED.of(String.join(" and ", types)).at(where));
    }
    Map<List<Object>, String> byEvent = new HashMap<>();
    for (Recording each : all) {
      String earlier =
          byEvent.putIfAbsent(List.of(each.mag(), each.epicentre(), each.depthKm()), each.name());
      if (earlier != null) {
        diagnostics.warn(
            RecordMessage.EVENT_TWICE,
            RecordMessage.EVENT_TWICE.of(earlier).at(each.files().get(0)));
      }
      List<String> regions =
          correction.areas().stream()
              .filter(area -> area.holds(each))
              .map(SiteCorrection.Area::name)
              .toList();
      if (regions.size() > 1) {
        diagnostics.warn(
            RecordMessage.RECORD_IN_TWO_REGIONS,
            RecordMessage.RECORD_IN_TWO_REGIONS.of(Names.listed(regions)).at(each.files().get(0)));
      }
    }
    counts(correction, where, diagnostics);
  }

  private static void counts(SiteCorrection correction, String where, Diagnostics diagnostics) {
    List<String> few = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (RecordGroup group : correction.groups()) {
      int fewest = group.fewest(correction.measures());
      if (fewest == 0) {
        empty.add(group.name());
      } else if (fewest < RecordGroup.ENOUGH) {
        few.add(Names.quoted(group.name()) + " (" + fewest + ")");
      }
    }
    if (!few.isEmpty()) {
      diagnostics.warn(RecordMessage.TOO_FEW_RECORDS.of(RecordGroup.ENOUGH, few).at(where));
    }
    if (!empty.isEmpty()) {
      diagnostics.warn(RecordMessage.REGIONS_WITHOUT_RECORDS.of(Names.listed(empty)).at(where));
    }
  }
}
