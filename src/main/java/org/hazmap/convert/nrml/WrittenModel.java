package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import org.hazmap.convert.draft.ConversionNotes;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.input.yaml.ModelTree;
import org.hazmap.io.text.TextFiles;
import org.hazmap.study.Study;

/** The text of a model that is going to NRML, from which its {@link Remainder} is taken. */
final class WrittenModel {
  private final ObjectNode root;
  private final String title;
  private final IdentityHashMap<JsonNode, String> names = new IdentityHashMap<>();
  private final List<JsonNode> entries;

  WrittenModel(Study study) {
    Path file = study.inputs().get(0);
    root = (ObjectNode) ModelTree.parse(TextFiles.read(file, new Diagnostics()), file.toString());
    title = study.title();
    entries = Yaml.items(root.path("sources"));
    for (JsonNode entry : entries) {
      String name = entry.path("name").asText();
      boolean numbered = name.isBlank() || name.startsWith("$");
      names.put(entry, numbered ? "sources " + (names.size() + 1) : name.strip());
    }
  }

  /** The names of the entries that hold a word, as a key or a value. */
  List<String> entriesWith(String word) {
    return entriesWhere(entry -> Remainder.words(entry).contains(word));
  }

  /** The entries whose branches go with those of the ground or the ground motion. */
  List<String> entriesTiedToMotion() {
    Set<String> sets = new HashSet<>();
    for (String key : List.of("ground", "ground_motion")) {
      root.path(key).findValues("by").forEach(set -> sets.add(set.asText().strip()));
    }
    Set<String> tied = withRelatives(sets);
    return entriesWhere(entry -> !Collections.disjoint(tied, wordsWithCatalogs(entry)));
  }

  private List<String> entriesWhere(Predicate<JsonNode> test) {
    return entries.stream().filter(test).map(names::get).toList();
  }

  private Set<String> wordsWithCatalogs(JsonNode entry) {
    Set<String> words = Remainder.words(entry);
    if (words.contains("catalog")) {
      words.addAll(Remainder.words(root.path("catalogs")));
    }
    return words;
  }

  /** Some branch sets, with all that they are conditional on or that are conditional on them. */
  private Set<String> withRelatives(Set<String> sets) {
    Set<String> all = new HashSet<>(sets);
    for (int before = -1; before < all.size(); ) {
      before = all.size();
      for (Map.Entry<String, JsonNode> set : root.path("logic_tree").properties()) {
        Set<String> family = new HashSet<>(set.getValue().findValuesAsText("by"));
        family.add(set.getKey());
        if (!Collections.disjoint(all, family)) {
          all.addAll(family);
        }
      }
    }
    return all;
  }

  /** The settings and the named entries. What needs the whole logic tree goes if it is averaged. */
  Remainder remainder(Set<String> kept, boolean averaged, ConversionNotes notes) {
    List<JsonNode> keptEntries = new ArrayList<>();
    for (JsonNode entry : entries) {
      String name = Objects.requireNonNull(names.get(entry));
      if (kept.contains(name)) {
        ObjectNode copy = entry.deepCopy();
        // A numbered entry may get another number, and its group would go by that.
        if (!copy.has("group") && !copy.path("defaults").has("group")) {
          copy.put("group", name);
        }
        keptEntries.add(copy);
      }
    }
    ObjectNode settings = root.deepCopy().put("title", title);
    settings.remove("sources");
    if (settings.remove("displacement") != null) {
      notes.add(ConvertMessage.EXPORT_DISPLACEMENT.of());
    }
    Set<String> used = Remainder.words(Yaml.list().addAll(keptEntries));
    if (!used.contains("catalog")) {
      settings.remove("catalogs");
    }
    boolean dropped = false;
    for (String path : List.of("hazard/fractiles", "map/fractiles", "map/branches")) {
      String[] keys = path.split("/", 2);
      if (averaged && settings.path(keys[0]) instanceof ObjectNode section) {
        dropped |= section.remove(keys[1]) != null;
      }
    }
    if (dropped) {
      notes.add(ConvertMessage.EXPORT_FRACTILES.of());
    }
    if (averaged && settings.path("logic_tree") instanceof ObjectNode tree) {
      used.addAll(settings.deepCopy().<ObjectNode>without("logic_tree").findValuesAsText("by"));
      if (tree.retain(withRelatives(used)).isEmpty()) {
        settings.remove("logic_tree");
      }
    }
    return new Remainder(settings, keptEntries);
  }

  /** The names of the branch sets that the ground motion depends on. */
  Set<String> setsOfMotion() {
    return setsIn(root.path("ground_motion"));
  }

  /** The entries that name one of some branch sets, themselves or through a catalogue. */
  List<String> entriesNaming(Set<String> sets) {
    boolean inCatalogs = !Collections.disjoint(sets, setsIn(root.path("catalogs")));
    return entriesWhere(
        entry ->
            !Collections.disjoint(sets, setsIn(entry))
                || (inCatalogs && entry.findValue("catalog") != null));
  }

  private static Set<String> setsIn(JsonNode node) {
    Set<String> sets = new HashSet<>();
    node.findValues("by").forEach(set -> sets.add(set.asText().strip()));
    node.findValues("when").stream()
        .flatMap(when -> Yaml.items(when).stream())
        .forEach(condition -> condition.fieldNames().forEachRemaining(sets::add));
    return sets;
  }
}
