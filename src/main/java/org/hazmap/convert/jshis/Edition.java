package org.hazmap.convert.jshis;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;

/** The parameter files of one edition, by what their names say that they hold. */
final class Edition {
  private static final Pattern NAME =
      Pattern.compile("(?i)(P[-_]Y(\\d{4})(?:[-_]M\\d+)?)[-_]PRM[-_](.*?)([-_]EN)?\\.csv");

  /** Outlines, ratios, plate shapes, and the grids that those ending CV_SM already average. */
  private static final Pattern NOT_NEEDED =
      Pattern.compile(
          "AREA_SHP_.*|RATIO_.*|PLATE_SHP_.*|ACT_.*_(FR|SC|SL)_(SS|MM)|SHP_TYPE2_LND_CYNG");

  private static final Pattern CASE = Pattern.compile("(ACT_)?(AVR|MAX)_(.*)");

  private final Path path;
  private final Diagnostics diagnostics;
  private final Map<String, Download.Member> unread = new TreeMap<>();
  private final Set<String> cases = new TreeSet<>();
  private final List<String> fromOtherCase = new ArrayList<>();
  private final String name;
  private final int year;

  /** A file, with the groups that the pattern of its name took. */
  record Part(MatchResult name, ParameterFile file) {}

  static boolean isParameterFile(Download.Member member) {
    return NAME.matcher(member.name()).matches();
  }

  /** Of twins it takes the English one, and that of the case asked for, AVR or MAX. */
  Edition(Path path, String wantedCase, Diagnostics diagnostics) {
    this.path = path;
    this.diagnostics = diagnostics;
    Map<String, Download.Member> byPart = new TreeMap<>();
    Map<String, Integer> years = new TreeMap<>();
    for (Download.Member member : Download.members(path, diagnostics)) {
      Matcher parts = NAME.matcher(member.name());
      if (parts.matches()) {
        years.put(
            parts.group(1).toUpperCase(Locale.ROOT).replace('_', '-').replace("-M", "_M"),
            Integer.valueOf(parts.group(2)));
        byPart.merge(
            parts.group(3).toUpperCase(Locale.ROOT).replace('-', '_'), member, Edition::preferred);
      }
    }
    if (years.size() != 1) {
      throw new InputException(
          path.toString(), ConvertMessage.JSHIS_EDITIONS_MIXED.of(years.keySet()));
    }
    name = years.keySet().iterator().next();
    year = years.values().iterator().next();
    byPart.forEach((part, member) -> add(part, member, byPart.keySet(), wantedCase));
    unread.keySet().forEach(this::requireActivities);
  }

  private static Download.Member preferred(Download.Member first, Download.Member twin) {
    if (isEnglish(first) != isEnglish(twin)) {
      return isEnglish(first) ? first : twin;
    }
    if (!ParameterFile.text(first)
        .lines()
        .toList()
        .equals(ParameterFile.text(twin).lines().toList())) {
      throw new InputException(twin.where(), ConvertMessage.JSHIS_TWINS_DIFFER.of(first.where()));
    }
    return first;
  }

  private static boolean isEnglish(Download.Member member) {
    return member.name().matches("(?i).*[-_]EN\\.csv");
  }

  private void add(String part, Download.Member member, Set<String> parts, String wantedCase) {
    Matcher ofCase = CASE.matcher(part);
    if (ofCase.matches()) {
      String prefix = Objects.requireNonNullElse(ofCase.group(1), "");
      boolean wanted = ofCase.group(2).equals(wantedCase);
      if (wanted || !parts.contains(prefix + wantedCase + "_" + ofCase.group(3))) {
        unread.put(prefix + ofCase.group(3), member);
        // The other faults are evaluated for one case only.
        if (!ofCase.group(3).equals("LND_AGR1")) {
          cases.add(ofCase.group(2));
          if (!wanted) {
            fromOtherCase.add(member.name());
          }
        }
      }
    } else if (!NOT_NEEDED.matcher(part).matches()) {
      unread.put(part, member);
    } else if (part.startsWith("ACT_") && !parts.contains(part.replaceFirst("_.._..$", "_CV_SM"))) {
      throw new InputException(
          member.where(),
          ConvertMessage.JSHIS_FILE_MISSING.of(part.replaceFirst("_.._..$", "_CV_SM")));
    }
  }

  /** Without its file of rows, every shape of a kind would be left out with a mere warning. */
  private void requireActivities(String part) {
    if (part.matches("SHP_TYPE[123]_.*")) {
      String rows =
          part.matches(".*_LND_(A98F|AGR1)")
              ? part.replaceFirst("SHP_TYPE.", "ACT")
              : "ACT_PME_MTTL";
      if (!unread.containsKey(rows)) {
        throw new InputException(
            path.toString(),
            ConvertMessage.JSHIS_FILE_MISSING.of(rows.replace("ACT_", "ACT_AVR_")));
      }
    }
  }

  /** Such as P-Y2017. */
  String name() {
    return name;
  }

  int year() {
    return year;
  }

  /** AVR, MAX, or both. */
  Set<String> cases() {
    return cases;
  }

  List<String> fromOtherCase() {
    return fromOtherCase;
  }

  /** The files whose names, without edition, case and language, fit a pattern. */
  List<Part> take(String regex) {
    List<Part> parts = new ArrayList<>();
    for (String part : List.copyOf(unread.keySet())) {
      Matcher fit = Pattern.compile(regex).matcher(part);
      if (fit.matches()) {
        parts.add(
            new Part(
                fit.toMatchResult(),
                ParameterFile.whole(Objects.requireNonNull(unread.remove(part)), diagnostics)));
      }
    }
    return parts;
  }

  List<Part> require(String regex) {
    List<Part> parts = take(regex);
    if (parts.isEmpty()) {
      throw new InputException(
          path.toString(), ConvertMessage.JSHIS_FILE_MISSING.of(regex.replaceFirst("\\(.*", "*")));
    }
    return parts;
  }

  /** Refuses the files that nothing took, as each may hold a source. */
  void requireAllTaken() {
    if (!unread.isEmpty()) {
      throw new InputException(
          unread.values().stream()
              .map(member -> ConvertMessage.JSHIS_FILE_UNKNOWN.of().at(member.where()))
              .toList());
    }
  }
}
