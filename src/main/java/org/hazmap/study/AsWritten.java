package org.hazmap.study;

import java.util.List;

/**
 * The model file in its author's words, for a reviewer. Nothing is computed from it.
 *
 * @param settings the keys of {@code ground}, of {@code displacement} and of each ground motion
 */
public record AsWritten(String text, List<Setting> settings, List<BranchValue> branchValues) {
  /** A value on one line, and the keys that lead to it from the top of the file. */
  public record Setting(List<String> keys, String value) {}

  /**
   * What a key is on one branch.
   *
   * @param entry the entry of sources that it is in; empty for other sections
   * @param value empty where the branch is one on which {@code when} keeps the entry
   */
  public record BranchValue(String set, String branch, String entry, String key, String value) {}

  /** The settings directly under some keys. */
  public List<Setting> under(String... keys) {
    return settings.stream()
        .filter(
            setting -> setting.keys().subList(0, setting.keys().size() - 1).equals(List.of(keys)))
        .toList();
  }
}
