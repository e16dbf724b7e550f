package org.hazmap.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.hazmap.results.Results;
import org.jspecify.annotations.Nullable;

/** A file that A or B read, beside its counterpart if it has one. */
public record InputChange(Results.@Nullable InputFile a, Results.@Nullable InputFile b) {
  public Status status() {
    return Status.of(a, b, a != null && b != null && a.sha256().equals(b.sha256()));
  }

  /** The model files are a pair. Others are paired by path, then by name, then by content. */
  static List<InputChange> between(List<Results.InputFile> a, List<Results.InputFile> b) {
    List<Results.InputFile> leftA = new ArrayList<>(a);
    List<Results.InputFile> leftB = new ArrayList<>(b);
    List<InputChange> changes = new ArrayList<>();
    if (!a.isEmpty() && !b.isEmpty()) {
      changes.add(new InputChange(leftA.remove(0), leftB.remove(0)));
    }
    List<Function<Results.InputFile, String>> keys =
        List.of(
            Results.InputFile::path,
            file -> name(file) + file.sha256(),
            InputChange::name,
            Results.InputFile::sha256);
    for (Function<Results.InputFile, String> key : keys) {
      Map<String, Results.InputFile> others = new HashMap<>();
      leftB.forEach(file -> others.putIfAbsent(key.apply(file), file));
      for (Results.InputFile one : List.copyOf(leftA)) {
        Results.InputFile other = others.remove(key.apply(one));
        if (other != null) {
          changes.add(new InputChange(one, other));
          leftA.remove(one);
          leftB.remove(other);
        }
      }
    }
    leftA.forEach(file -> changes.add(new InputChange(file, null)));
    leftB.forEach(file -> changes.add(new InputChange(null, file)));
    changes.sort(Comparator.comparing(InputChange::status));
    return changes;
  }

  private static String name(Results.InputFile file) {
    return file.path().substring(file.path().lastIndexOf('/') + 1);
  }
}
