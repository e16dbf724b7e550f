package org.hazmap;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Holds the table of packages in docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.hazmap");

  private static final String BELOW_MODEL =
      "quake geo tree gis catalog motion source hazard displacement check";

  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          Map.entry("quake", ""),
          Map.entry("geo", ""),
          Map.entry("tree", ""),
          Map.entry("gis", "geo"),
          Map.entry("catalog", "quake geo gis"),
          Map.entry("motion", "quake geo"),
          Map.entry("source", "quake geo"),
          Map.entry("hazard", "quake geo tree source motion"),
          Map.entry("displacement", "quake geo tree source"),
          Map.entry("check", "geo gis"),
          Map.entry("model", BELOW_MODEL),
          Map.entry("output", BELOW_MODEL + " model"),
          Map.entry("convert", BELOW_MODEL + " model output"),
          Map.entry("run", BELOW_MODEL + " model output"),
          Map.entry("facade", BELOW_MODEL + " model output run"),
          Map.entry("cli", BELOW_MODEL + " model output convert run facade"));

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
            "..hazard..", "..source..", "..motion..", "..displacement..", "..tree..", "..geo..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.nio.file..", "org.geotools..", "com.fasterxml..", "org.yaml..")
        .check(CLASSES);
  }
}
