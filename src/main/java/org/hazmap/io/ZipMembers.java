package org.hazmap.io;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;

/**
 * Reads members of a zip into memory: nothing is unpacked to disk, so their paths do not matter.
 */
public final class ZipMembers implements AutoCloseable {
  private static final long SMALL_BYTES = 8 << 20;

  private final Path file;
  private final ZipFile zip;
  private final Charset namesIn;
  private long unpackedBytes;

  private ZipMembers(Path file, Charset namesIn) throws IOException {
    this.file = file;
    this.namesIn = namesIn;
    zip = new ZipFile(file.toFile(), namesIn);
  }

  public static ZipMembers open(Path file) {
    try {
      try {
        return new ZipMembers(file, StandardCharsets.UTF_8);
      } catch (ZipException namesAreNotUtf8) {
        return new ZipMembers(file, Charset.forName("windows-31j"));
      }
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file);
    }
  }

  private static InputException damaged(Path file) {
    return new InputException(file.toString(), FileMessage.ZIP_DAMAGED.of());
  }

  /** In the order of the zip, without what macOS adds. */
  public List<String> names() {
    Limits.require(file, zip.size(), Limits.ZIP_MEMBERS, FileMessage.TOO_MANY_ZIP_MEMBERS);
    try {
      return zip.stream()
          .map(ZipEntry::getName)
          .filter(name -> !name.contains("__MACOSX"))
          .distinct()
          .toList();
    } catch (IllegalArgumentException e) {
      throw damaged(file);
    }
  }

  /**
   * No more is unpacked than the zip declares, and that is held to a limit for all members read.
   */
  public byte[] bytes(String name) {
    ZipEntry entry = entry(name);
    unpackedBytes += Math.min(Math.max(0, entry.getSize()), Limits.FILE_BYTES + 1);
    Limits.require(file, unpackedBytes, Limits.FILE_BYTES, FileMessage.TOO_MANY_UNPACKED_BYTES);
    try (InputStream in = zip.getInputStream(entry)) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      CRC32 checksum = new CRC32();
      checksum.update(bytes);
      if (checksum.getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
      return bytes;
    } catch (IOException | IllegalArgumentException e) {
      throw damaged(file);
    }
  }

  /** The zip with other contents for some members, and without those that are stale. */
  public byte[] with(Map<String, byte[]> replaced, Predicate<String> stale) throws IOException {
    ByteArrayOutputStream whole = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(whole, namesIn)) {
      for (String name : names().stream().filter(stale.negate()).toList()) {
        out.putNextEntry(new ZipEntry(name));
        out.write(replaced.containsKey(name) ? replaced.get(name) : bytes(name));
      }
    }
    return whole.toByteArray();
  }

  @Override
  public void close() {
    try {
      zip.close();
    } catch (IOException e) {
      throw InputFiles.unreadable(file, e);
    }
  }

  /**
   * How many times its packed size a member is; 0 for a small one, which is harmless at any ratio.
   */
  public long ratio(String name) {
    ZipEntry entry = entry(name);
    return entry.getSize() <= SMALL_BYTES
        ? 0
        : entry.getSize() / Math.max(1, entry.getCompressedSize());
  }

  private ZipEntry entry(String name) {
    return Optional.ofNullable(zip.getEntry(name)).orElseThrow(() -> damaged(file));
  }
}
