package org.hazmap.run;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.zip.CRC32;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.RunMessage;
import org.hazmap.geo.Grid;
import org.hazmap.geo.LonLat;
import org.hazmap.geo.RasterRows;
import org.hazmap.results.MapValues;
import org.jspecify.annotations.Nullable;

/**
 * Finished tiles in one file: a fingerprint of the inputs, then for each tile its number, a
 * checksum and its values. A record that a kill or a full disk cut short fails its checksum and is
 * redone.
 */
final class TileStore implements MapValues, Closeable {
  private static final int RECORD_HEAD = 8;
  private static final int CHANNEL_BYTES = 4 * Tiling.CELLS;

  private final Path file;
  private final FileChannel channel;
  private final Tiling tiling;
  private final int recordBytes;
  private final long[] offsets;
  private long end;

  /** Starts afresh or, to resume, keeps the whole tiles of a run with the same fingerprint. */
  TileStore(Path file, Tiling tiling, int channels, String fingerprint, boolean resume)
      throws IOException {
    this.file = file;
    this.tiling = tiling;
    recordBytes = RECORD_HEAD + channels * CHANNEL_BYTES;
    offsets = new long[tiling.count()];
    channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.READ, StandardOpenOption.WRITE);
    byte[] head = fingerprint.getBytes(StandardCharsets.UTF_8);
    end = head.length;
    if (resume && channel.size() >= end) {
      if (!ByteBuffer.wrap(head).equals(read(0, head.length))) {
        channel.close();
        throw new InputException("--resume", RunMessage.CANNOT_RESUME.of());
      }
      scan();
    } else {
      channel.truncate(0);
      write(ByteBuffer.wrap(head), 0);
    }
  }

  private void scan() throws IOException {
    for (; end + recordBytes <= channel.size(); end += recordBytes) {
      ByteBuffer record = read(end, recordBytes);
      int tile = record.getInt(4);
      if (record.getInt(0) == checksum(record) && tile >= 0 && tile < offsets.length) {
        offsets[tile] = end + RECORD_HEAD;
      }
    }
  }

  private int checksum(ByteBuffer record) {
    CRC32 crc = new CRC32();
    crc.update(record.slice(4, recordBytes - 4));
    return (int) crc.getValue();
  }

  private ByteBuffer read(long position, int bytes) throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(bytes).order(ByteOrder.LITTLE_ENDIAN);
    while (buffer.hasRemaining()) {
      if (channel.read(buffer, position + buffer.position()) < 0) {
        throw new IOException(file + " was cut short");
      }
    }
    return buffer.flip();
  }

  private void write(ByteBuffer buffer, long position) throws IOException {
    while (buffer.hasRemaining()) {
      channel.write(buffer, position + buffer.position());
    }
  }

  synchronized boolean has(int tile) {
    return offsets[tile] > 0;
  }

  synchronized void put(int tile, float[] values) throws IOException {
    ByteBuffer record = ByteBuffer.allocate(recordBytes).order(ByteOrder.LITTLE_ENDIAN);
    record.position(RECORD_HEAD).asFloatBuffer().put(values);
    record.putInt(4, tile).putInt(0, checksum(record));
    write(record.rewind(), end);
    offsets[tile] = end + RECORD_HEAD;
    end += recordBytes;
  }

  /** One channel of a finished tile, as it was put. */
  float[] values(int tile, int channelIndex) throws IOException {
    float[] values = new float[Tiling.CELLS];
    read(offsets[tile] + (long) channelIndex * CHANNEL_BYTES, CHANNEL_BYTES)
        .asFloatBuffer()
        .get(values);
    return values;
  }

  /** One channel of the cell that holds a place on the grid; NaN if its tile was not computed. */
  float valueAt(LonLat place, int channelIndex) throws IOException {
    int column = grid().column(place.lon());
    int row = grid().row(place.lat());
    int tile = row / Tiling.SIDE * tiling.columns() + column / Tiling.SIDE;
    return has(tile)
        ? values(tile, channelIndex)[row % Tiling.SIDE * Tiling.SIDE + column % Tiling.SIDE]
        : Float.NaN;
  }

  @Override
  public Grid grid() {
    return tiling.grid();
  }

  @Override
  public RasterRows rows(int channelIndex) {
    return new RasterRows() {
      private final float[] @Nullable [] band = new float[tiling.columns()][];
      private int bandRow = -1;

      @Override
      public void fill(int row, float[] values) throws IOException {
        if (bandRow != row / Tiling.SIDE) {
          bandRow = row / Tiling.SIDE;
          for (int i = 0; i < band.length; i++) {
            int tile = bandRow * band.length + i;
            band[i] = has(tile) ? values(tile, channelIndex) : null;
          }
        }
        for (int column = 0; column < values.length; column++) {
          float[] tile = band[column / Tiling.SIDE];
          float value =
              tile == null
                  ? Float.NaN
                  : tile[row % Tiling.SIDE * Tiling.SIDE + column % Tiling.SIDE];
          values[column] = Float.isInfinite(value) ? Float.NaN : value;
        }
      }
    };
  }

  /** Removes the file, once its results are safe. */
  void discard() throws IOException {
    Arrays.fill(offsets, 0);
    close();
  }

  @Override
  public void close() throws IOException {
    channel.close();
    if (Arrays.stream(offsets).allMatch(offset -> offset == 0)) {
      Files.deleteIfExists(file);
    }
  }
}
