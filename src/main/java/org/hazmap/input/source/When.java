package org.hazmap.input.source;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hazmap.diagnostics.InputException;
import org.hazmap.input.yaml.BranchWalk;
import org.hazmap.input.yaml.Value;
import org.hazmap.tree.BranchSet;

/** Reads {@code when}, which keeps a source to some branches. */
public final class When {
  private When() {}

  /**
   * Whether it holds on its walk. The function gives what a branch's name stands for, if anything.
   */
  public static boolean holds(Optional<Value> when, Function<Value, Optional<Value>> meaning) {
    return when.isEmpty() || when.get().list().stream().anyMatch(one -> allHold(one, meaning));
  }

  private static boolean allHold(Value condition, Function<Value, Optional<Value>> meaning) {
    BranchWalk walk = condition.walk();
    boolean holds = true;
    for (Value wanted : condition.entries().values()) {
      BranchSet set = walk.set(wanted.key(), wanted.where());
      List<Value> names = wanted.list().stream().map(meaning).flatMap(Optional::stream).toList();
      for (Value name : names) {
        if (!set.branches().contains(name.text())) {
          throw new InputException(name.where(), Value.noSuchBranch(set, name.text()));
        }
      }
      holds =
          holds
              && (names.isEmpty()
                  || names.stream().map(Value::text).toList().contains(walk.branch(set)));
    }
    return holds;
  }
}
