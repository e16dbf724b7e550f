package org.hazmap.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.io.Limits;

/**
 * The tags of one image of a TIFF or BigTIFF. Damage shows as an unchecked exception of the buffer.
 */
public final class TiffDirectory {
  private static final int CLASSIC = 42;
  private static final int BIG = 43;
  private static final int FLOAT = 11;
  private static final int DOUBLE = 12;

  /** The bytes of one value of each type; 0 for those that no tag of interest has. */
  private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 0, 1, 1, 2, 4, 0, 4, 8, 4, 0, 0, 8, 8, 8};

  private record Entry(int type, long count, long start) {}

  private final ByteBuffer file;
  private final Map<Integer, Entry> entries = new HashMap<>();
  private final long next;

  private TiffDirectory(ByteBuffer file, int start, int word) {
    this.file = file;
    int countBytes = word == Long.BYTES ? word : Short.BYTES;
    long count = unsigned(start, countBytes);
    int at = start + countBytes;
    for (int i = 0; i < Objects.checkIndex(count, Limits.COLUMNS); i++, at += 4 + 2 * word) {
      int type = file.getChar(at + 2);
      long values = Objects.checkIndex(unsigned(at + 4, word), file.limit());
      if (type < TYPE_BYTES.length && TYPE_BYTES[type] > 0) {
        boolean inline = values * TYPE_BYTES[type] <= word;
        entries.put(
            (int) file.getChar(at),
            new Entry(type, values, inline ? at + 4 + word : unsigned(at + 4 + word, word)));
      }
    }
    next = unsigned(at, word);
  }

  /** The images of a file, in their order; at least one. */
  public static List<TiffDirectory> of(Path path) throws IOException {
    ByteBuffer file;
    try (FileChannel channel = FileChannel.open(path)) {
      // Windows cannot move a file that is mapped, so only one too large to hold is.
      file =
          channel.size() > Runtime.getRuntime().maxMemory() / 8
              ? channel.map(
                  FileChannel.MapMode.READ_ONLY, 0, Math.min(channel.size(), Integer.MAX_VALUE))
              : ByteBuffer.wrap(Files.readAllBytes(path));
    }
    int version =
        file.order(file.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN).getChar(2);
    if (version != CLASSIC && version != BIG) {
      throw new IllegalArgumentException("not a TIFF");
    }
    int word = version == BIG ? Long.BYTES : Integer.BYTES;
    List<TiffDirectory> images = new ArrayList<>();
    long start = version == BIG ? file.getLong(word) : file.getInt(word);
    do {
      Limits.require(path, images.size() + 1L, Limits.TIFF_IMAGES, FileMessage.TOO_MANY_IMAGES);
      images.add(new TiffDirectory(file, Math.toIntExact(start), word));
      start = images.get(images.size() - 1).next;
    } while (start != 0);
    return images;
  }

  private long unsigned(int at, int bytes) {
    return switch (bytes) {
      case 1 -> Byte.toUnsignedLong(file.get(at));
      case 2 -> file.getChar(at);
      case 4 -> Integer.toUnsignedLong(file.getInt(at));
      default -> file.getLong(at);
    };
  }

  public boolean has(TiffTag tag) {
    return entries.containsKey(tag.id);
  }

  /** A tag's values; none if it is absent. */
  public double[] numbers(TiffTag tag) {
    Entry entry = entries.get(tag.id);
    if (entry == null) {
      return new double[0];
    }
    int size = TYPE_BYTES[entry.type()];
    double[] values = new double[bytes(tag).limit() / size];
    for (int i = 0, at = (int) entry.start(); i < values.length; i++, at += size) {
      values[i] =
          entry.type() == DOUBLE
              ? file.getDouble(at)
              : entry.type() == FLOAT ? file.getFloat(at) : (double) unsigned(at, size);
    }
    return values;
  }

  /** A tag's first value. */
  public int number(TiffTag tag, int otherwise) {
    return has(tag) ? (int) numbers(tag)[0] : otherwise;
  }

  public String text(TiffTag tag) {
    return StandardCharsets.UTF_8.decode(bytes(tag)).toString().trim();
  }

  ByteBuffer bytes(TiffTag tag) {
    Entry entry = entries.getOrDefault(tag.id, new Entry(1, 0, 0));
    return slice(entry.start(), Math.multiplyExact(entry.count(), TYPE_BYTES[entry.type()]));
  }

  /** A stretch of the file, in the file's order of bytes. */
  ByteBuffer slice(long start, long length) {
    return file.slice(Math.toIntExact(start), Math.toIntExact(length)).order(file.order());
  }
}
