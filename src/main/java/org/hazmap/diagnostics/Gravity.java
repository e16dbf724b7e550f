package org.hazmap.diagnostics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** How much a warning matters, the gravest first. A code that is not listed here is a doubt. */
public enum Gravity {
  /** The answer is wrong or incomplete. */
  WRONG(
      RunMessage.SELF_CHECK_FAILED,
      RunMessage.DISTANCE_CUTS_HAZARD,
      RunMessage.LEVEL_BEYOND_SEARCH,
      RunMessage.CELLS_WITHOUT_VS30,
      RunMessage.MAP_SHOWS_NOTHING,
      RunMessage.MEASURED_IN_VAIN,
      RunMessage.MEANS_DIFFER,
      RunMessage.MEAN_LEVELS_DIFFER,
      SourceMessage.XEQ_OUT_OF_REACH,
      SourceMessage.ON_NO_BRANCH,
      SourceMessage.EVENTS_COUNTED_TWICE,
      SourceMessage.RATE_OFF_PLATE,
      SourceMessage.OUTLINE_OFF_PLATE,
      SourceMessage.PATTERNS_NOT_DISPLACED,
      SourceMessage.TRACELESS_NOT_DISPLACED,
      OpenQuakeMessage.NRML_NOT_DISPLACED,
      SourceMessage.GREAT_EVENTS_AS_POINTS,
      SourceMessage.PLANES_SQUEEZED,
      SourceMessage.GRID_ROWS_REPEATED,
      ModelMessage.GROUND_NOT_ROCK,
      ModelMessage.Z1400_TOO_SHALLOW,
      ModelMessage.UNIT_DOUBTED,
      RecordMessage.RATIO_IMPLAUSIBLE,
      RecordMessage.STATION_ELSEWHERE,
      ModelMessage.AMPLITUDES_DOUBTED,
      ModelMessage.MOTIONS_UNUSED,
      ModelMessage.SETS_UNUSED,
      ModelMessage.Z1400_COLUMN_UNREAD,
      ModelMessage.SITE_COLUMN_UNREAD,
      ModelMessage.VS30_COLUMN_UNREAD),
  /** It may be wrong. */
  DOUBT,
  /** Worth knowing, and most likely harmless. */
  NOTICE(
      FileMessage.NO_CPG,
      FileMessage.SHIFT_JIS_ASSUMED,
      FileMessage.MEMO_FIELD,
      TableMessage.ROWS_SKIPPED,
      FileMessage.TOKYO_DATUM_SHIFTED,
      ModelMessage.ASSUMPTIONS_UNCONFIRMED,
      ModelMessage.BOUNDS_EXTENDED,
      ModelMessage.WEIGHTS_SCALED,
      ModelMessage.SITES_SHARE_NAME,
      ModelMessage.CORDILLERA_UNCONFIRMED,
      ModelMessage.SOURCE_LENGTH_UNCONFIRMED,
      OpenQuakeMessage.OWN_DISAGGREGATION,
      OpenQuakeMessage.NOT_POSTPROCESSED,
      RunMessage.MAP_ZEROS,
      RunMessage.FONTS_LACK_LETTERS,
      RunMessage.CANNOT_DRAW);

  @SuppressWarnings("ImmutableEnumChecker")
  private final List<Code> codes;

  Gravity(Code... codes) {
    this.codes = List.of(codes);
  }

  public static Gravity of(Message warning) {
    return Arrays.stream(values())
        .filter(gravity -> gravity.codes.contains(warning.code()))
        .findFirst()
        .orElse(DOUBT);
  }

  /** By gravity, and within one as listed here. Doubts keep their order. */
  public static List<Message> gravestFirst(Collection<Message> warnings) {
    return warnings.stream()
        .sorted(
            Comparator.comparing(Gravity::of)
                .thenComparingInt(warning -> of(warning).codes.indexOf(warning.code())))
        .toList();
  }

  /** Throws the warnings as errors, if there are any, as {@code --strict} asks. */
  public static void refuse(Collection<Message> warnings) {
    if (!warnings.isEmpty()) {
      List<Message> errors = new ArrayList<>(gravestFirst(warnings));
      errors.add(RunMessage.STRICT.of(Wording.count(warnings.size(), "warning")).at("--strict"));
      throw new InputException(errors);
    }
  }
}
