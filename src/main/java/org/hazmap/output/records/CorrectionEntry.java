package org.hazmap.output.records;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hazmap.records.RecordGroup;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Numbers;

/**
 * The lines of {@code ground_motion} that apply a site's tables. A region's factor multiplies the
 * entry's, so with regions the entry has none of its own, and a last region takes the rest.
 */
public final class CorrectionEntry {
  private final SiteCorrection correction;
  private final Path folder;

  private CorrectionEntry(SiteCorrection correction, Path folder) {
    this.correction = correction;
    this.folder = folder;
  }

  /** The model is as it was typed: a name, or a whole entry in braces. */
  public static String yaml(SiteCorrection correction, String model, Path folder) {
    List<String> keys =
        new CorrectionEntry(correction, folder).keys(model.strip().replaceAll("\\s*\\R\\s*", " "));
    StringBuilder yaml = new StringBuilder("ground_motion:\n");
    correction.records().stream()
        .map(each -> each.recording().type())
        .distinct()
        .sorted()
        .forEach(
            type -> {
              yaml.append("  ").append(type.name().toLowerCase(Locale.ROOT)).append(":\n");
              keys.forEach(line -> yaml.append("    ").append(line).append('\n'));
            });
    return yaml.toString();
  }

  private List<String> keys(String model) {
    List<String> lines =
        new ArrayList<>(List.of((model.startsWith("{") ? "<<: " : "model: ") + model));
    List<SiteCorrection.Rule> rules = correction.rules();
    if (rules.size() == 1 && rules.get(0).area() == null) {
      lines.addAll(tables(rules.get(0).group()));
      return lines;
    }
    lines.add("regions:");
    for (SiteCorrection.Rule rule : rules) {
      List<String> item = new ArrayList<>();
      if (rule.area() != null) {
        item.add("area: " + path(RecordsWriter.areaFile(rule)));
      }
      if (!rule.mags().isAny()) {
        item.add(
            "mag: ["
                + Numbers.exact(Math.max(0, rule.mags().least()))
                + ", "
                + Numbers.exact(Math.min(10, rule.mags().below()))
                + "]");
      }
      item.addAll(tables(rule.group()));
      for (int i = 0; i < item.size(); i++) {
        lines.add((i == 0 ? "  - " : "    ") + item.get(i));
      }
    }
    return lines;
  }

  private List<String> tables(RecordGroup group) {
    String factor = "factor: " + path(RecordsWriter.tableFile("factor", group));
    String sigma = "sigma: " + path(RecordsWriter.tableFile("sigma", group));
    return group.fewest(correction.measures()) < RecordGroup.ENOUGH
        ? List.of(factor)
        : List.of(factor, sigma);
  }

  private String path(String file) {
    String path = folder.resolve(file).toString().replace(File.separatorChar, '/');
    return path.matches("[\\p{L}\\p{N}_./][\\p{L}\\p{N}_./-]*")
        ? path
        : "'" + path.replace("'", "''") + "'";
  }
}
