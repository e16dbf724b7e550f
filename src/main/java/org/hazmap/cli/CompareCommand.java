package org.hazmap.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.hazmap.compare.Comparison;
import org.hazmap.compare.side.Sides;
import org.hazmap.compare.write.ComparisonFiles;
import org.hazmap.compare.write.ComparisonSummary;
import org.hazmap.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code hazmap compare}: one set of results against another. */
@Command(
    name = "compare",
    description =
        "Compare two result folders, or one and a map of J-SHIS: ratios, ranks, causes and a"
            + " report.",
    footer = "%nExample: hazmap compare out/before out/after -o out/change")
final class CompareCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Mixin private WarningOptions warnings;

  @Parameters(
      index = "0",
      paramLabel = "A",
      description = "A result folder, or a J-SHIS map: a CSV, a zip or a folder of them.")
  private Path a;

  @Parameters(index = "1", paramLabel = "B", description = "Likewise. Ratios are B over A.")
  private Path b;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "The folder of the comparison; by default out/compare.")
  private Path output = Path.of("out", "compare");

  @Option(
      names = "--language",
      paramLabel = "en|ja",
      description = "That of the report; by default that of B's, or of A's if B is a map.")
  private Study.@Nullable Language language;

  @Override
  public Integer call() throws IOException {
    Comparison comparison = new Comparison(a, b);
    Sides sides = comparison.sides();
    Study.Language usual = (sides.b().isPublished() ? sides.a() : sides.b()).facts().language();
    ComparisonFiles.write(
        comparison, Objects.requireNonNullElse(language, usual), output, warnings::report);
    ComparisonSummary.lines(comparison, output).forEach(spec.commandLine().getOut()::println);
    return 0;
  }
}
