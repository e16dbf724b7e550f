package org.hazmap.run;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.ZipFile;
import org.hazmap.results.Results;
import org.hazmap.study.OtherSites;

/** What a result was made from: hazmap's version and the checksums of the inputs. */
public final class Provenance {
  private Provenance() {}

  public static String version() {
    try (InputStream text = Provenance.class.getResourceAsStream("/org/hazmap/version.txt")) {
      return new String(Objects.requireNonNull(text).readAllBytes(), StandardCharsets.UTF_8)
          .strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Files by their whole paths, which are given from the folder of the first. */
  public static List<Results.InputFile> inputs(List<Path> files) throws IOException {
    Path folder = Objects.requireNonNull(files.get(0).getParent());
    List<Results.InputFile> inputs = new ArrayList<>();
    for (Path file : files) {
      MessageDigest digest = sha256();
      try (InputStream bytes = new DigestInputStream(Files.newInputStream(file), digest)) {
        bytes.transferTo(OutputStream.nullOutputStream());
      }
      Path shown =
          Objects.equals(file.getRoot(), folder.getRoot()) ? folder.relativize(file) : file;
      inputs.add(
          new Results.InputFile(
              shown.toString().replace('\\', '/'), HexFormat.of().formatHex(digest.digest())));
    }
    return inputs;
  }

  /** The same for two runs only if they compute the same tiles. */
  static String fingerprint(List<Results.InputFile> inputs, OtherSites sites, boolean exact)
      throws IOException {
    MessageDigest digest = sha256();
    digest.update((version() + sites + exact + build(ownCode())).getBytes(StandardCharsets.UTF_8));
    inputs.forEach(input -> digest.update(input.sha256().getBytes(StandardCharsets.UTF_8)));
    return HexFormat.of().formatHex(digest.digest());
  }

  /** The jar or folder that hazmap's classes come from. */
  static Path ownCode() {
    try {
      return Path.of(Provenance.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new IllegalStateException("the class path is no URI", e);
    }
  }

  /**
   * The checksums of the classes and tables in a jar or folder: builds of one version may differ.
   */
  static String build(Path code) throws IOException {
    Map<String, Long> checksums = new TreeMap<>();
    if (Files.isDirectory(code)) {
      try (Stream<Path> files = Files.walk(code.resolve("org/hazmap"))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          CRC32 crc = new CRC32();
          crc.update(Files.readAllBytes(file));
          checksums.put(code.relativize(file).toString(), crc.getValue());
        }
      }
    } else {
      try (ZipFile jar = new ZipFile(code.toFile())) {
        jar.stream()
            .filter(entry -> entry.getName().startsWith("org/hazmap/") && !entry.isDirectory())
            .forEach(entry -> checksums.put(entry.getName(), entry.getCrc()));
      }
    }
    return checksums.toString();
  }

  private static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }
}
