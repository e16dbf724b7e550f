package org.hazmap.qgis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.hazmap.Cli;
import org.hazmap.Qgis;
import org.hazmap.cli.Main;
import org.hazmap.output.style.Resources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The plugin in a QGIS without a screen. Its launcher runs the classes under test. */
class PluginTest {
  /** The model that {@code use_plugin.py} builds from layers. */
  private static final String BY_HAND =
"""
format: 1
sites: [{name: Pier, lon: 140.05, lat: 35.95}]
ground: {vs30: 760}
hazard: {measures: [PGA], return_periods: [475, 2475]}
ground_motion: {crustal: {model: zhao2006, truncate: 3}}
sources:
  - {name: F, kind: fault, type: crustal, mag_type: Mw, trace: [[140.1, 35.85], [140.1, 36.15]],
     dip: 90, top_km: 2, bottom_km: 17, mag: 6.8, interval: 300}
  - {name: Z, kind: zone, type: crustal, mag_type: Mw, rate: 0.1, mmax: 6, depth_km: 10,
     polygon: [[140, 35.8], [140.3, 35.8], [140.3, 36.2], [140, 36.2]]}
""";

  @TempDir Path folder;

  @BeforeEach
  void install() throws IOException, InterruptedException {
    Qgis.assumeInstalled();
    Path plugins = Files.createDirectories(folder.resolve("plugins"));
    // Maven names the archive that it has built; other runners of tests have only its sources.
    String archive = System.getProperty("hazmap.plugin");
    if (archive == null) {
      run(
          "/bin/cp",
          "-r",
          Path.of("src/qgis/hazmap").toAbsolutePath().toString(),
          plugins.toString());
    } else {
      run(Qgis.PYTHON, "-m", "zipfile", "-e", archive, plugins.toString());
    }
    Path launcher =
        Files.writeString(
            folder.resolve("launcher"),
            "#!/bin/sh\nexec '%s/bin/java' -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Djava.awt.headless=true %s \"$@\"\n"
                .formatted(System.getProperty("java.home"), Main.class.getName()));
    assertTrue(launcher.toFile().setExecutable(true));
  }

  @Test
  void worksFromTheToolbox() throws IOException, InterruptedException {
    Path model = Files.writeString(folder.resolve("by-hand.yaml"), BY_HAND);
    Cli.run("run", model, "-o", folder.resolve("by-hand")).succeeded();
    Files.writeString(folder.resolve("use.py"), Resources.text("/org/hazmap/qgis/use_plugin.py"));
    String said = run(Qgis.PYTHON, "use.py", folder.toString());
    assertTrue(said.contains("Ran 5 tests"), said);
  }

  @Test
  void worksFromQgisProcess() throws IOException, InterruptedException {
    String program = System.getenv("QGIS_PROCESS");
    assumeTrue(program != null, "QGIS_PROCESS does not name a working qgis_process");
    Files.writeString(
        folder.resolve("faults.geojson"),
        """
        {"type": "FeatureCollection", "features": [{"type": "Feature", "properties": {},
          "geometry": {"type": "LineString",
            "coordinates": [[140, 36], [140.2, 36.2], [140.2, 36], [140, 36.2]]}}]}
        """);
    run(program, "plugins", "enable", "hazmap");
    String said =
        run(program, "run", "hazmap:check", "--", "INPUT=faults.geojson", "OUTPUT=found.geojson");
    assertTrue(said.contains("WARNINGS:\t1"), said);
    assertTrue(Files.readString(folder.resolve("found.geojson")).contains("self_crossing"));
    assertTrue(Files.exists(folder.resolve("found.qml")));
    Path model = Path.of("examples/one-fault").toAbsolutePath();
    run(program, "run", "hazmap:run", "--", "MODEL=" + model, "OUTPUT=results");
    assertTrue(Files.exists(folder.resolve("results/curves.csv")));
  }

  /** With a profile of QGIS that is this test's alone. */
  private String run(String... command) throws IOException, InterruptedException {
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true);
    Map<String, String> variables = builder.environment();
    variables.put("QT_QPA_PLATFORM", "offscreen");
    variables.put("QGIS_PLUGINPATH", folder.resolve("plugins").toString());
    variables.put("HAZMAP", folder.resolve("launcher").toString());
    variables.put("CLASSPATH", System.getProperty("java.class.path"));
    variables.put("PYTHONDONTWRITEBYTECODE", "1");
    // QGIS finds its Python by the PATH.
    Path programs = Path.of(command[0]).resolveSibling("");
    variables.merge("PATH", programs.toString(), (rest, first) -> first + ":" + rest);
    for (String name :
        List.of("HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "QGIS_CUSTOM_CONFIG_PATH")) {
      variables.put(name, folder.resolve("profile").toString());
    }
    Process process = builder.start();
    String said = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), said);
    return said;
  }
}
