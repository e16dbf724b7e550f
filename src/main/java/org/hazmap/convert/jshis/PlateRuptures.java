package org.hazmap.convert.jshis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.ModelMessage;
import org.hazmap.diagnostics.Wording;
import org.hazmap.io.Limits;
import org.hazmap.text.Numbers;

/** The great earthquakes that are given as points: alone, in patterns, or in a pair. */
final class PlateRuptures {
  /** Patterns' weights are listed to four decimals or more. */
  private static final double SUM_TOLERANCE = 0.002;

  private final NationalDraft draft;
  private final Families families;
  private final EvaluatedSources evaluated;
  private final Supplements supplements;
  private final Map<String, Map<String, Rupture>> byFamily = new TreeMap<>();

  /** For editions that give each pattern a file: the codes of its ruptures. */
  private final Map<String, List<String>> rupturesByPattern = new HashMap<>();

  private record Rupture(String code, ParameterFile.Line head, List<ParameterFile.Line> points) {}

  PlateRuptures(
      NationalDraft draft, Families families, EvaluatedSources evaluated, Supplements supplements) {
    this.draft = draft;
    this.families = families;
    this.evaluated = evaluated;
    this.supplements = supplements;
  }

  /** SHP_TYPE2, or from 2020 the file of one pattern, whose first line names it. */
  void read(boolean type2, ParameterFile file) {
    ParameterFile.Line first = file.next();
    boolean pattern = first.fields().size() == 3 && first.text(1).matches("[A-Z]+\\d+");
    if (!pattern && !type2) {
      throw new InputException(file.where(), ConvertMessage.JSHIS_FILE_UNKNOWN.of());
    }
    Map<String, Rupture> ruptures =
        byFamily.computeIfAbsent(first.text(0), code -> new LinkedHashMap<>());
    for (int count = pattern ? first.whole(2) : first.of(2).whole(1); count > 0; count--) {
      ParameterFile.Line head = file.next();
      String code = draft.shape((pattern ? first.text(1) + "-" : "") + head.text(0), head);
      int points = (int) head.number(3, 1, Limits.FEATURES);
      ruptures.put(code, new Rupture(code, head, file.next(points)));
      if (pattern) {
        rupturesByPattern.computeIfAbsent(first.text(1), name -> new ArrayList<>()).add(code);
      }
    }
    file.requireEnd();
  }

  void finish() {
    byFamily.forEach(
        (familyCode, ruptures) -> {
          if (ruptures.isEmpty()) {
            return;
          }
          String prefix = familyCode.substring(0, familyCode.indexOf('_') + 1);
          String code = familyCode.substring(prefix.length());
          String where = ruptures.values().iterator().next().head().file();
          // One copy of 2017 lists a family under the code of its joint rupture.
          Families.Family family =
              families.of(
                  Stream.concat(Stream.of(code), ruptures.keySet().stream())
                      .map(own -> prefix + own)
                      .toList(),
                  "",
                  where);
          if (!ruptures.containsKey(code) && evaluated.hasRow(code)) {
            evaluated
                .activity(code)
                .ifPresent(activity -> addPatterns(code, family, activity, ruptures, where));
            return;
          }
          Map<String, Rupture> alone = new LinkedHashMap<>(ruptures);
          ruptures.keySet().stream()
              .flatMap(own -> supplements.joint(own).stream())
              .forEach(joint -> addPair(joint, family, alone, where));
          alone.values().forEach(rupture -> addAlone(rupture, family));
        });
  }

  private void addAlone(Rupture rupture, Families.Family family) {
    evaluated
        .activity(rupture.code())
        .ifPresent(
            activity -> {
              // Unlike a crustal fault's segments, its members' rows still include it.
              if (activity.line().text(1).equals("SIM")) {
                throw activity.line().error(ConvertMessage.JSHIS_JOINT_UNKNOWN.of(rupture.code()));
              }
              addPoints(rupture);
              evaluated.add(
                  family,
                  activity,
                  rupture.code(),
                  rupture.head().number(1),
                  rupture.head().number(2));
            });
  }

  private void addPoints(Rupture rupture) {
    rupture
        .points()
        .forEach(point -> draft.addPoint(rupture.code(), point.of(6).place(), point.number(5)));
  }

  private ObjectNode entry(String name, Families.Family family) {
    return draft
        .entry(name, "fault")
        .put("group", family.category())
        .put("type", family.typeName())
        .put("motion", families.motion(family, 0))
        .put("mag_type", "Mw")
        .put("shapes", draft.pointsFile());
  }

  private static ObjectNode spelt(Rupture rupture, Families.Family family) {
    return Yaml.mapping()
        .put("segments", rupture.code())
        .put("mag", Numbers.format(family.mw(rupture.head().number(1))))
        .put("focal_depth_km", Numbers.format(rupture.head().number(2)));
  }

  private void addPatterns(
      String code,
      Families.Family family,
      Activities.Activity activity,
      Map<String, Rupture> ruptures,
      String where) {
    List<Supplements.Pattern> patterns = supplements.takePatterns(code);
    Function<Supplements.Pattern, List<String>> codes =
        pattern ->
            rupturesByPattern.getOrDefault(
                pattern.name(),
                pattern.ruptures().isEmpty() ? List.of(pattern.name()) : pattern.ruptures());
    Set<String> covered =
        patterns.stream()
            .map(codes)
            .flatMap(List::stream)
            .collect(Collectors.toCollection(TreeSet::new));
    if (!covered.equals(ruptures.keySet())) {
      List<String> odd =
          Stream.concat(ruptures.keySet().stream(), covered.stream())
              .filter(one -> covered.contains(one) != ruptures.containsKey(one))
              .toList();
      throw new InputException(
          where,
          ConvertMessage.JSHIS_PATTERNS_NEEDED.of(
              code, Wording.firstFew(odd.stream(), odd.size())));
    }
    double sum = patterns.stream().mapToDouble(Supplements.Pattern::weight).sum();
    if (Math.abs(sum - 1) > SUM_TOLERANCE) {
      throw new InputException(
          "--patterns", ModelMessage.WEIGHTS_SUM.of(ModelMessage.THE_WEIGHTS_SUM_TO.of(code, sum)));
    }
    ruptures.values().forEach(this::addPoints);
    ObjectNode entry = entry(activity.name(), family);
    activity.putInto(entry);
    ArrayNode list = entry.putArray("patterns");
    for (Supplements.Pattern pattern : patterns) {
      ArrayNode together =
          list.addObject().put("weight", Numbers.format(pattern.weight())).putArray("ruptures");
      codes
          .apply(pattern)
          .forEach(one -> together.add(spelt(Objects.requireNonNull(ruptures.get(one)), family)));
    }
    if (patterns.stream().map(Supplements.Pattern::name).anyMatch(rupturesByPattern::containsKey)) {
      Message note = ConvertMessage.JSHIS_PATTERN_FILES.of(code);
      draft.notes().add(note);
      draft.assume("patterns", note.toString(), true);
    }
    if (patterns.get(0).builtIn()) {
      draft.assume(
          "patterns",
          code.equals("ANNKI")
              ? "the Nankai Trough (ANNKI) has the built-in weights of 2017, matched to its"
                  + " ruptures by their order"
              : "the Sagami Trough ("
                  + code
                  + ") has built-in weights that were recalled from HERP's maps of 2014",
          true);
    }
  }

  private void addPair(
      Supplements.Joint joint, Families.Family family, Map<String, Rupture> alone, String where) {
    List<ObjectNode> items = new ArrayList<>();
    String name = "";
    for (String code : List.of(joint.first(), joint.second(), joint.code())) {
      Rupture rupture = alone.remove(code);
      Optional<Activities.Activity> activity =
          evaluated.activity(code).filter(row -> row.chances().length > 0);
      if (rupture == null || activity.isEmpty()) {
        throw new InputException(where, ConvertMessage.JSHIS_JOINT_UNKNOWN.of(joint.code()));
      }
      addPoints(rupture);
      items.add(spelt(rupture, family).set("once", Yaml.numbers(activity.get().chances())));
      name = activity.get().name();
    }
    ObjectNode entry = entry(name, family);
    entry.set("once_years", Activities.windows());
    entry.putArray("pair").add(items.get(0)).add(items.get(1));
    entry.set("together", items.get(2));
    if (joint.builtIn()) {
      draft.assume(
          "pair",
          joint.code()
              + " is "
              + joint.first()
              + " and "
              + joint.second()
              + " (Tokachi-oki and Nemuro-oki) together, and their own chances include it",
          false);
    }
  }
}
