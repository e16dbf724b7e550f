package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** How often each evaluated earthquake comes, by its fault code. */
final class Activities {
  private static final Set<String> AT_MOST_ONCE = Set.of("BPT", "COM", "BSI", "PSI", "SIM");

  private final Map<String, Activity> byCode = new LinkedHashMap<>();
  private final Set<String> used = new HashSet<>();
  private String epoch = "";

  /**
   * A row, which gives one of the two or, if the earthquake was not evaluated, neither.
   *
   * @param intervalYears of a Poisson process; else NaN
   * @param chances of one event in 30 and in 50 years; else empty
   */
  record Activity(ParameterFile.Line line, String name, double intervalYears, double[] chances) {
    boolean isEvaluated() {
      return intervalYears > 0 || chances.length > 0;
    }

    DraftRow putInto(DraftRow row) {
      return row.number("interval", intervalYears)
          .text(
              "once",
              Arrays.stream(chances).mapToObj(Numbers::format).collect(Collectors.joining("; ")));
    }

    void putInto(ObjectNode entry) {
      if (chances.length > 0) {
        entry.set("once", Yaml.numbers(chances));
        entry.set("once_years", windows());
      } else {
        entry.put("interval", Numbers.format(intervalYears));
      }
    }
  }

  static ArrayNode windows() {
    return Yaml.numbers(30, 50);
  }

  void read(ParameterFile file) {
    for (ParameterFile.Line line : file.rest()) {
      String process = line.text(1);
      boolean once = AT_MOST_ONCE.contains(process);
      if (!once && !process.equals("POI") && !process.equals("XXX")) {
        throw line.error(ConvertMessage.JSHIS_VALUE_UNKNOWN.of("PROC", Names.quoted(process)));
      }
      Activity activity =
          new Activity(
              line,
              line.rest(7).isEmpty() ? line.text(0) : line.rest(7),
              process.equals("POI") ? line.number(2, 0.01, 1e10) : Double.NaN,
              once ? new double[] {chance(line, 5), chance(line, 6)} : new double[0]);
      if (byCode.put(line.text(0), activity) != null) {
        throw line.error(ConvertMessage.JSHIS_CODE_TWICE.of(line.text(0)));
      }
    }
    file.comments().stream()
        .filter(comment -> comment.contains("EPOCH"))
        .forEach(comment -> epoch = comment.replaceAll("[^-\\d]", ""));
  }

  /** The files give three digits, so a chance of 1 stands for at least 0.9995. */
  private static double chance(ParameterFile.Line line, int field) {
    return Math.min(line.number(field, 0, 1), 1 - 1e-6);
  }

  /** The day on which the windows open, if the files say. */
  String epoch() {
    return epoch;
  }

  Optional<Activity> take(String code) {
    used.add(code);
    return Optional.ofNullable(byCode.get(code));
  }

  void requireAllUsed() {
    List<Message> faults =
        byCode.entrySet().stream()
            .filter(row -> !used.contains(row.getKey()) && row.getValue().isEvaluated())
            .map(
                row ->
                    ConvertMessage.JSHIS_ROW_WITHOUT_SHAPE
                        .of(row.getKey())
                        .at(row.getValue().line().where()))
            .toList();
    if (!faults.isEmpty()) {
      throw new InputException(faults);
    }
  }
}
