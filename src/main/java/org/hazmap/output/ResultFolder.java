package org.hazmap.output;

import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.output.table.RunRecord;

/**
 * A folder of results. Files are written beside it and moved in at the end, so a failed run leaves
 * earlier results whole. A list in the folder tells which files are hazmap's; no others are
 * touched.
 */
public final class ResultFolder implements Closeable {
  private static final String LIST = ".hazmap-files";
  private static final String LOCK = "lock";

  private final Path target;
  private final String command;
  private final Path work;
  private final FileChannel lock;
  private final Thread onExit = new Thread(this::stopPublishing);
  private boolean exiting;

  /** Claims a folder for one command's files, against any other hazmap that would write there. */
  public ResultFolder(Path folder, String command) throws IOException {
    this.command = command;
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new InputException(folder.toString(), RunMessage.FOLDER_IS_FILE.of());
    }
    target = Files.exists(folder) ? folder.toRealPath() : folder.toAbsolutePath().normalize();
    Path parent = target.getParent();
    boolean beside = parent != null && Files.isWritable(createdFolder(parent));
    work =
        beside
            ? target.resolveSibling("." + target.getFileName() + ".hazmap")
            : target.resolve(".hazmap");
    Files.createDirectories(work);
    lock =
        FileChannel.open(work.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!acquire()) {
      lock.close();
      throw new InputException(folder.toString(), RunMessage.FOLDER_IN_USE.of());
    }
    deleteTree(staging());
    Files.createDirectories(staging());
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  private static Path createdFolder(Path folder) throws IOException {
    return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
  }

  private boolean acquire() throws IOException {
    try {
      // A run that ends removes its lock file, so a lock on a file that is gone is worth nothing.
      return lock.tryLock() != null && Files.exists(work.resolve(LOCK));
    } catch (OverlappingFileLockException heldInThisProcess) {
      return false;
    }
  }

  /** The message for a failure to write. */
  public static InputException unwritable(Path folder, IOException cause, String otherRemedy) {
    return new InputException(
        folder.toString(), RunMessage.RESULTS_UNWRITABLE.of(cause.getMessage(), otherRemedy));
  }

  /** Where files are written until they are published. */
  public Path staging() {
    return work.resolve("files");
  }

  /** A file of unfinished work, which outlasts a failed run. */
  public Path workFile(String name) {
    return work.resolve(name);
  }

  /** Refuses now, rather than after a long run, if one of these would replace a foreign file. */
  public void requireFree(Collection<String> files) throws IOException {
    Set<String> ours = listed(target).keySet();
    for (String file : files) {
      Path path = target.resolve(file);
      Path parent = Objects.requireNonNull(path.getParent());
      boolean foreign =
          Files.exists(path, LinkOption.NOFOLLOW_LINKS)
              && (!ours.contains(file) || Files.isDirectory(path));
      if (foreign || (Files.exists(parent) && !Files.isDirectory(parent))) {
        throw new InputException(
            (foreign ? path : parent).toString(), RunMessage.FILE_IN_THE_WAY.of());
      }
    }
  }

  /**
   * Moves the staged files in, and removes those that the same command wrote before and not now.
   */
  public synchronized void publish() throws IOException {
    if (exiting) {
      return;
    }
    List<String> files = staged();
    requireFree(files);
    Map<String, String> commandByFile = listed(target);
    Set<String> stale = new HashSet<>(commandByFile.keySet());
    stale.removeIf(file -> !command.equals(commandByFile.get(file)));
    files.forEach(stale::remove);
    files.forEach(file -> commandByFile.put(file, command));
    Files.createDirectories(target);
    writeList(commandByFile);
    // run.json goes first and comes last, so that a folder with one is whole.
    if (files.contains(RunRecord.FILE)) {
      Files.deleteIfExists(target.resolve(RunRecord.FILE));
    }
    for (String file : stale) {
      if (Files.isRegularFile(target.resolve(file))
          && target.resolve(file).toRealPath().startsWith(target.toRealPath())) {
        Files.delete(target.resolve(file));
      }
      commandByFile.remove(file);
    }
    for (String file : files) {
      createdFolder(Objects.requireNonNull(target.resolve(file).getParent()));
      Files.move(
          staging().resolve(file), target.resolve(file), StandardCopyOption.REPLACE_EXISTING);
    }
    writeList(commandByFile);
  }

  /** On Ctrl-C, lets a move that has begun finish, and lets none begin. */
  private synchronized void stopPublishing() {
    exiting = true;
  }

  private List<String> staged() throws IOException {
    try (Stream<Path> paths = Files.walk(staging())) {
      return paths
          .filter(Files::isRegularFile)
          .map(path -> staging().relativize(path).toString().replace('\\', '/'))
          .sorted(Comparator.comparing(RunRecord.FILE::equals).thenComparing(Object::toString))
          .map(Object::toString)
          .toList();
    }
  }

  /** Whether hazmap wrote a file into a folder, though it may have gone since. */
  public static boolean lists(Path folder, String file) throws IOException {
    return listed(folder).containsKey(file);
  }

  private static Map<String, String> listed(Path target) throws IOException {
    Map<String, String> commandByFile = new TreeMap<>();
    if (Files.isRegularFile(target.resolve(LIST))) {
      for (String line : Files.readAllLines(target.resolve(LIST))) {
        String[] fields = line.split("\t", 2);
        commandByFile.put(fields[fields.length - 1], fields[0]);
      }
    }
    return commandByFile;
  }

  private void writeList(Map<String, String> commandByFile) throws IOException {
    Path list = work.resolve(LIST);
    Files.write(
        list,
        commandByFile.entrySet().stream().map(e -> e.getValue() + "\t" + e.getKey()).toList());
    Files.move(list, target.resolve(LIST), StandardCopyOption.REPLACE_EXISTING);
  }

  /**
   * Gives the folder up. The work beside it goes too, unless a work file is left to resume from.
   */
  @Override
  public void close() throws IOException {
    try (lock) {
      deleteTree(staging());
      try (Stream<Path> left = Files.list(work)) {
        if (left.count() == 1) {
          deleteTree(work);
        }
      }
    } finally {
      if (!isExiting()) {
        Runtime.getRuntime().removeShutdownHook(onExit);
      }
    }
  }

  private synchronized boolean isExiting() {
    return exiting;
  }

  private static void deleteTree(Path root) throws IOException {
    if (Files.exists(root)) {
      try (Stream<Path> paths = Files.walk(root)) {
        for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(path);
        }
      }
    }
  }
}
