package org.hazmap.cli;

import java.io.Closeable;
import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hazmap.convert.draft.NewFiles;
import org.jspecify.annotations.Nullable;

/** The model folders inside the jar, copied out so that each stands alone. */
final class PackagedModels implements Closeable {
  static final String STARTER = "starter";
  static final String TRAINING = "training";

  private static final String SCHEMA = "hazmap.schema.json";
  private static final Pattern SHARED_LAYER =
      Pattern.compile("\\.\\./\\.\\./(shapefiles/([\\w-]+)\\.\\w+)");

  private final @Nullable FileSystem jar;
  private final ClassLoader loader = PackagedModels.class.getClassLoader();

  PackagedModels() throws IOException {
    String[] sides = uri("examples").toString().split("!/", 2);
    jar =
        sides.length == 1
            ? null
            : FileSystems.newFileSystem(Path.of(URI.create(sides[0].substring("jar:".length()))));
  }

  private URI uri(String resource) throws IOException {
    try {
      return Objects.requireNonNull(loader.getResource("org/hazmap/cli/" + resource), resource)
          .toURI();
    } catch (URISyntaxException e) {
      throw new IOException(e);
    }
  }

  private Path path(String resource) throws IOException {
    return jar == null ? Path.of(uri(resource)) : jar.getPath("/org/hazmap/cli", resource);
  }

  List<String> examples() throws IOException {
    return files("examples").stream()
        .filter(file -> file.matches("[^/]+/model\\.yaml"))
        .map(file -> file.substring(0, file.indexOf('/')))
        .toList();
  }

  /** A folder's files, the shared layers that they name, and the schema. */
  NewFiles copy(String folder, Path target) throws IOException {
    NewFiles copies = new NewFiles();
    Set<String> layers = new HashSet<>();
    for (String name : files(folder)) {
      byte[] bytes = Files.readAllBytes(path(folder + "/" + name));
      if (name.endsWith(".yaml") || name.endsWith(".md")) {
        Matcher shared = SHARED_LAYER.matcher(new String(bytes, StandardCharsets.UTF_8));
        shared.results().forEach(layer -> layers.add(layer.group(2)));
        String head =
            name.endsWith(".yaml") ? "# yaml-language-server: $schema=" + SCHEMA + "\n" : "";
        bytes = (head + shared.replaceAll("$1")).getBytes(StandardCharsets.UTF_8);
      }
      add(copies, target.resolve(name), bytes);
    }
    for (String name : layers.isEmpty() ? List.<String>of() : files("shapefiles")) {
      if (name.equals("README.md") || layers.contains(name.replaceFirst("\\..*", ""))) {
        String shared = "shapefiles/" + name;
        add(copies, target.resolve(shared), Files.readAllBytes(path(shared)));
      }
    }
    add(copies, target.resolve(SCHEMA), Files.readAllBytes(path(SCHEMA)));
    return copies;
  }

  private static void add(NewFiles copies, Path target, byte[] bytes) {
    copies.add(target, file -> Files.write(file, bytes));
  }

  /** The paths of the files below a folder, from that folder. */
  private List<String> files(String folder) throws IOException {
    Path root = path(folder);
    try (Stream<Path> all = Files.walk(root, FileVisitOption.FOLLOW_LINKS)) {
      return all.filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  @Override
  public void close() throws IOException {
    if (jar != null) {
      jar.close();
    }
  }
}
