package org.hazmap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hazmap");

  private static final String BASE = "text diagnostics quake geo ";
  private static final String SCIENCE = BASE + "tree source motion hazard displacement catalog ";
  private static final String FILES = SCIENCE + "io check study records ";

  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("text", ""),
          Map.entry("diagnostics", "text"),
          Map.entry("quake", ""),
          Map.entry("geo", ""),
          Map.entry("tree", ""),
          Map.entry("io", BASE),
          Map.entry("catalog", BASE + "io"),
          Map.entry("check", BASE + "io"),
          Map.entry("motion", BASE),
          Map.entry("records", BASE + "io motion"),
          Map.entry("source", BASE),
          Map.entry("hazard", BASE + "tree source motion"),
          Map.entry("displacement", BASE + "tree source"),
          Map.entry("study", SCIENCE),
          Map.entry("results", SCIENCE + "study"),
          Map.entry("input", FILES),
          Map.entry("output", FILES + "results"),
          Map.entry("convert", FILES + "input"),
          Map.entry("inspect", FILES + "input convert"),
          Map.entry("run", FILES + "input results output"),
          Map.entry("compare", FILES + "results output convert run"),
          Map.entry("facade", FILES + "input results run"),
          Map.entry("cli", FILES + "input results output convert inspect run compare facade"));

  private static final int MOST_FILES_A_PACKAGE = 35;

  private static String layer(JavaClass type) {
    String[] names = type.getPackageName().split("\\.");
    return names.length > 2 ? names[2] : "facade";
  }

  @Test
  void packagesUseOnlyThoseBelowThem() {
    List<String> breaches = new ArrayList<>();
    for (JavaClass type : CLASSES) {
      List<String> allowed = List.of((layer(type) + " " + MAY_USE.get(layer(type))).split(" "));
      type.getDirectDependenciesFromSelf().stream()
          .filter(use -> use.getTargetClass().getPackageName().startsWith("org.hazmap"))
          .filter(use -> !allowed.contains(layer(use.getTargetClass())))
          .forEach(use -> breaches.add(use.getDescription()));
    }
    assertEquals(List.of(), breaches);
  }

  @Test
  void packagesHaveNoCycles() {
    slices().matching("org.hazmap.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void theScienceKnowsNothingOfFiles() {
    noClasses()
        .that()
        .resideInAnyPackage(
            "org.hazmap.hazard..",
            "org.hazmap.source..",
            "org.hazmap.motion..",
            "org.hazmap.displacement..",
            "org.hazmap.tree..",
            "org.hazmap.geo..",
            "org.hazmap.results..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "org.geotools..", "com.fasterxml..", "org.yaml..")
        .check(CLASSES);
  }

  @Test
  void onlyTheRunnerNamesTheWriters() {
    noClasses()
        .that()
        .resideInAPackage("org.hazmap.run..")
        .and()
        .haveNameNotMatching(".*\\.Runner(\\$.*)?")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hazmap.output..")
        .check(CLASSES);
  }

  @Test
  void theExactKernelStandsAlone() {
    noClasses()
        .that()
        .resideInAPackage("org.hazmap.hazard.exact")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.hazmap.hazard.table")
        .check(CLASSES);
  }

  @Test
  void everyPackageIsSmallAndSaysItsJobAndNoNameIsUsedTwice() throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.walk(Path.of("src/main/java"))) {
      files = all.filter(Files::isRegularFile).toList();
    }
    files.stream()
        .collect(Collectors.groupingBy(Path::getParent))
        .forEach(
            (folder, inside) -> {
              assertTrue(inside.size() <= MOST_FILES_A_PACKAGE, folder + " has more than one job");
              assertTrue(
                  inside.contains(folder.resolve("package-info.java")),
                  folder + " has no package-info");
            });
    Set<Path> names = new HashSet<>();
    assertEquals(
        List.of(),
        files.stream()
            .filter(file -> !file.endsWith("package-info.java") && !names.add(file.getFileName()))
            .toList());
  }
}
