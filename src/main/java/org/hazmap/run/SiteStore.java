package org.hazmap.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.function.Supplier;
import org.hazmap.results.SiteResult;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the details of all but the first few sites in a file, so that memory does not grow with
 * them. The file loses its name at once, and its room is freed when it is closed or no result
 * refers to it any more. So results outlast the work folder, and a kill leaves nothing behind.
 * Thread-safe.
 */
final class SiteStore {
  /** A study of no more sites than this needs no file. */
  static final int SITES_IN_MEMORY = 50;

  private final Path path;
  private final SitePacking packing = new SitePacking();
  private @Nullable FileChannel file;
  private long end;

  SiteStore(Path path) {
    this.path = path;
  }

  /** Takes the details of the site with an index, and gives the means to have them back. */
  Supplier<SiteResult.Details> put(int index, SiteResult.Details details) throws IOException {
    return index < SITES_IN_MEMORY ? () -> details : append(ByteBuffer.wrap(packing.pack(details)));
  }

  private synchronized Supplier<SiteResult.Details> append(ByteBuffer bytes) throws IOException {
    if (file == null) {
      file =
          FileChannel.open(
              path, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
      Files.delete(path);
    }
    FileChannel open = file;
    long start = end;
    int length = bytes.remaining();
    while (bytes.hasRemaining()) {
      end += open.write(bytes, end);
    }
    return () -> read(open, start, length);
  }

  private SiteResult.Details read(FileChannel open, long start, int length) {
    ByteBuffer bytes = ByteBuffer.allocate(length);
    try {
      while (bytes.hasRemaining()) {
        if (open.read(bytes, start + bytes.position()) < 0) {
          throw new IOException(path + " was cut short");
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packing.unpack(bytes.flip());
  }

  /** For a run that has failed: no details can be read afterwards. */
  synchronized void discard() throws IOException {
    if (file != null) {
      file.close();
    }
  }
}
