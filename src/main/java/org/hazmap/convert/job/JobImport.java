package org.hazmap.convert.job;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.input.ModelReader;
import org.hazmap.input.yaml.ModelFiles;
import org.hazmap.input.yaml.ModelTree;
import org.hazmap.io.text.CsvWriter;
import org.hazmap.study.OtherSites;

/** Writes a job as a model, with copies of its source files beside it. */
public final class JobImport {
  private static final int MOST_SITES_INLINE = 20;

  private JobImport() {}

  public static ObjectNode model(
      Path job, boolean converged, ModelDraft draft, Diagnostics diagnostics) {
    // Read in place first, so that an error points into the job and nothing is written.
    ModelReader.readAs(job, OtherSites.NONE, JobModel.of(job, converged));
    ModelFiles files =
        new ModelFiles(
            Objects.requireNonNullElse(job.getParent(), Path.of("")),
            UnaryOperator.identity(),
            diagnostics);
    Map<Path, String> copies = new HashMap<>();
    ObjectNode model =
        (ObjectNode)
            ModelTree.tree(
                JobModel.of(
                    job, converged, files, file -> copies.computeIfAbsent(file, draft::copy)));
    List<JsonNode> sites = Yaml.items(model.path("sites"));
    if (sites.size() > MOST_SITES_INLINE) {
      model.put("sites", draft.sideFile("sites.csv", file -> write(sites, file)));
    }
    return model;
  }

  private static void write(List<JsonNode> sites, Path file) throws IOException {
    Set<String> columns = new LinkedHashSet<>();
    sites.forEach(site -> site.fieldNames().forEachRemaining(columns::add));
    try (CsvWriter csv = new CsvWriter(file, columns.toArray(String[]::new))) {
      for (JsonNode site : sites) {
        for (String column : columns) {
          csv.text(site.path(column).asText());
        }
        csv.endRow();
      }
    }
  }
}
