package org.hazmap.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;

/** Opens input files, with a clear message for one that is missing, unreadable or too large. */
public final class InputFiles {
  private InputFiles() {}

  /** Checks that a file is there and no larger than a limit, and notes it as an input. */
  public static void admit(Path file, long limitBytes, Diagnostics diagnostics) {
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file.toString(),
          Files.exists(file) ? FileMessage.NOT_A_FILE.of() : FileMessage.NO_SUCH_FILE.of());
    }
    try {
      Limits.require(file, Files.size(file), limitBytes, FileMessage.TOO_MANY_BYTES);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
    note(file, diagnostics);
  }

  /** Notes a file that the result depends on. */
  public static void note(Path file, Diagnostics diagnostics) {
    diagnostics.input(tidied(file.toAbsolutePath()));
  }

  public static byte[] bytes(Path file, Diagnostics diagnostics) {
    admit(file, Limits.FILE_BYTES, diagnostics);
    try {
      return Files.readAllBytes(file);
    } catch (IOException e) {
      throw unreadable(file, e);
    }
  }

  public static InputException unreadable(Path file, IOException cause) {
    return new InputException(
        file.toString(),
        FileMessage.UNREADABLE.of(
            cause instanceof AccessDeniedException
                ? FileMessage.PERMISSION_DENIED.of()
                : cause.getMessage()));
  }

  /** The extension in lower case, without its dot. */
  public static String extension(Object file) {
    String name = file.toString();
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** A name without its extension. */
  public static String stem(String name) {
    return name.contains(".") ? name.substring(0, name.lastIndexOf('.')) : name;
  }

  /** The path without "..", unless a symbolic link makes that lead to another file. */
  public static Path tidied(Path file) {
    try {
      return Files.isSameFile(file, file.normalize()) ? file.normalize() : file;
    } catch (IOException notBothThere) {
      return file;
    }
  }
}
