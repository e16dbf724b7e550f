package org.hazmap.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** A source with its variants. Where their weights sum to less than 1, it is otherwise absent. */
public record Branched<T>(String name, String group, List<Variant<T>> variants) {
  /** The same source with each variant converted, leaving out those that convert to nothing. */
  public <U> Branched<U> map(Function<T, Optional<U>> convert) {
    List<Variant<U>> converted = new ArrayList<>();
    for (Variant<T> variant : variants) {
      convert
          .apply(variant.value())
          .ifPresent(value -> converted.add(new Variant<>(variant.branches(), value)));
    }
    return new Branched<>(name, group, converted);
  }
}
