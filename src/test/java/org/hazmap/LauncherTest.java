package org.hazmap;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The Unix launcher, with stand-ins for Java and Maven that note how they were called. */
class LauncherTest {
  @TempDir Path folder;
  private Path home;

  @BeforeEach
  void makeCheckout() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/bin/sh")), "there is no Unix shell");
    home = folder.resolve("地震 map");
    Files.createDirectories(home.resolve("src/main"));
    Files.createDirectories(folder.resolve("bin"));
    Files.copy(Path.of("hazmap"), home.resolve("hazmap"), StandardCopyOption.COPY_ATTRIBUTES);
    Files.createSymbolicLink(folder.resolve("bin/link"), Path.of("../地震 map/hazmap"));
    Files.createFile(home.resolve("pom.xml"));
    Files.createFile(home.resolve("src/main/Old.java"));
    script(
        "mvn",
        """
        echo chatter; echo build >> "$JAVA_HOME/log"
        for a; do case $a in -Dbuild.folder=*) echo jar > "${a#*=}/hazmap.jar" ;; esac; done
        """);
    script(
        "java",
        """
        for a; do
          case $a in -XX:ArchiveClassesAtExit=*) echo jsa > "${a#*=}"; echo train >> "$JAVA_HOME/log" ;; esac
          echo "$a"
        done
        echo "pid $$ $LC_ALL"
        """);
  }

  private void script(String name, String text) throws IOException {
    Path file = Files.writeString(folder.resolve("bin").resolve(name), "#!/bin/sh\n" + text);
    assertTrue(file.toFile().setExecutable(true));
  }

  private List<String> launch(String options) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(folder.resolve("bin/link").toString(), "a b", "*");
    builder.environment().keySet().retainAll(Set.of("PATH"));
    builder
        .environment()
        .merge("PATH", folder.resolve("bin").toString(), (old, bin) -> bin + ":" + old);
    builder
        .environment()
        .putAll(Map.of("JAVA_HOME", folder.toString(), "LC_ALL", "C", "HAZMAP_OPTS", options));
    Process process = builder.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    List<String> lines = process.inputReader(StandardCharsets.UTF_8).lines().toList();
    assertEquals(0, process.waitFor());
    assertEquals("pid " + process.pid() + " C.UTF-8", lines.get(lines.size() - 1));
    return lines.subList(0, lines.size() - 1);
  }

  @Test
  void buildsAndTrainsOnceAndAgainAfterADeletion() throws Exception {
    List<String> first = launch("");
    assertEquals(first, launch(""));
    assertEquals(List.of("build", "train"), Files.readAllLines(folder.resolve("log")));
    Path jar = home.toRealPath().resolve("target/hazmap.jar");
    assertEquals(
        List.of("-jar", jar.toString(), "a b", "*"), first.subList(first.size() - 4, first.size()));
    assertTrue(first.stream().anyMatch(word -> word.startsWith("-XX:SharedArchiveFile=")));

    try (Stream<Path> all = Files.walk(home)) {
      for (Path file : all.toList()) {
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000_000_000L));
      }
    }
    Files.delete(home.resolve("src/main/Old.java"));
    launch("");
    assertEquals(2, Collections.frequency(Files.readAllLines(folder.resolve("log")), "build"));
  }

  @Test
  void theUsersOptionsStand() throws Exception {
    List<String> words = launch("-Xmx1g -XX:+UseG1GC");
    assertTrue(words.contains("-Xmx1g") && !words.contains("-XX:+UseSerialGC"), words.toString());
  }
}
