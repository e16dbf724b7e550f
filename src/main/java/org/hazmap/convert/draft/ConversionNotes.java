package org.hazmap.convert.draft;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hazmap.diagnostics.Message;

/** The approximations and omissions of a conversion, each with the sources that it concerns. */
public final class ConversionNotes {
  private static final int EXAMPLES = 3;

  private final Map<Message, Set<String>> sourcesByNote = new LinkedHashMap<>();

  public void add(Message note) {
    sourcesByNote.computeIfAbsent(note, key -> new LinkedHashSet<>());
  }

  public void add(String source, Message note) {
    sourcesByNote.computeIfAbsent(note, key -> new LinkedHashSet<>()).add(source);
  }

  /** A line for each note, with its first few sources. */
  public List<String> brief() {
    return lines(EXAMPLES);
  }

  /** A line for each note, with all its sources. */
  public List<String> full() {
    return lines(Integer.MAX_VALUE);
  }

  private List<String> lines(int most) {
    List<String> lines = new ArrayList<>();
    sourcesByNote.forEach(
        (note, sources) -> {
          String names = sources.stream().limit(most).collect(Collectors.joining("; "));
          String more = sources.size() > most ? "; and " + (sources.size() - most) + " more" : "";
          lines.add(
              Texts.oneLine(
                  sources.isEmpty() ? note.toString() : note + " (" + names + more + ")"));
        });
    return lines;
  }
}
