package org.hazmap.io.copy;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hazmap.io.vector.Feature;
import org.hazmap.io.vector.ShapefileParts;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;

/** Changes and removes records of a shapefile that has been read as a layer. */
final class ShapefileCopy {
  private static final int HEADER_BYTES = 100;
  private static final int LENGTH_AT = 24;
  private static final int BOX_AT = 36;

  /** The format takes any measure below -1e38 for none. */
  private static final double NO_MEASURE = -Double.MAX_VALUE;

  private ShapefileCopy() {}

  /** The .shp, .shx and .dbf, by extension. */
  static Map<String, byte[]> of(ShapefileParts parts, ShapeEdits edits) {
    byte[] shp = parts.bytes("shp").orElseThrow();
    byte[] dbf = parts.bytes("dbf").orElseThrow();
    int headerBytes = little(dbf).getChar(8);
    int rowBytes = little(dbf).getChar(10);
    ByteArrayOutputStream shapes = new ByteArrayOutputStream();
    ByteArrayOutputStream index = new ByteArrayOutputStream();
    ByteArrayOutputStream rows = new ByteArrayOutputStream();
    shapes.write(shp, 0, HEADER_BYTES);
    index.write(shp, 0, HEADER_BYTES);
    rows.write(dbf, 0, headerBytes);
    int[] offsets = parts.offsets();
    Envelope box = new Envelope();
    int count = 0;
    for (Feature feature : edits.original().features()) {
      if (!edits.removed().contains(feature.number())) {
        int offset = offsets[feature.number() - 1];
        byte[] content =
            Arrays.copyOfRange(
                shp, offset + 8, offset + 8 + 2 * ByteBuffer.wrap(shp).getInt(offset + 4));
        Geometry shape = edits.changed().get(feature.number());
        content = shape == null ? content : content(shape, little(content).getInt());
        Optional.ofNullable(shape == null ? feature.drawn() : shape)
            .ifPresent(drawn -> box.expandToInclude(drawn.getEnvelopeInternal()));
        index.writeBytes(
            ByteBuffer.allocate(8).putInt(shapes.size() / 2).putInt(content.length / 2).array());
        shapes.writeBytes(
            ByteBuffer.allocate(8).putInt(++count).putInt(content.length / 2).array());
        shapes.writeBytes(content);
        rows.write(dbf, headerBytes + (feature.number() - 1) * rowBytes, rowBytes);
      }
    }
    rows.write(0x1a);
    return Map.of(
        "shp",
        headed(shapes, box),
        "shx",
        headed(index, box),
        "dbf",
        little(rows.toByteArray()).putInt(4, count).array());
  }

  private static ByteBuffer little(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }

  private static byte[] headed(ByteArrayOutputStream file, Envelope box) {
    byte[] bytes = ByteBuffer.wrap(file.toByteArray()).putInt(LENGTH_AT, file.size() / 2).array();
    put(box, little(bytes).position(BOX_AT));
    return bytes;
  }

  private static void put(Envelope box, ByteBuffer out) {
    out.putDouble(box.getMinX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxX())
        .putDouble(box.getMaxY());
  }

  /** The Z and M types are the plain ones plus 10 and 20. */
  private static byte[] content(Geometry shape, int type) {
    List<LineString> lines = ShapeEdits.parts(shape, true).stream().flatMap(List::stream).toList();
    List<Coordinate> vertices =
        lines.stream().flatMap(line -> Arrays.stream(line.getCoordinates())).toList();
    ByteBuffer out =
        ByteBuffer.allocate(76 + 4 * lines.size() + 32 * vertices.size())
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(type);
    put(shape.getEnvelopeInternal(), out);
    out.putInt(lines.size()).putInt(vertices.size());
    int start = 0;
    for (LineString line : lines) {
      out.putInt(start);
      start += line.getNumPoints();
    }
    vertices.forEach(vertex -> out.putDouble(vertex.x).putDouble(vertex.y));
    if (type / 10 == 1) {
      put(
          vertices.stream()
              .mapToDouble(vertex -> Double.isNaN(vertex.getZ()) ? 0 : vertex.getZ())
              .toArray(),
          out);
    }
    if (type / 10 == 2 || ShapeEdits.hasM(shape)) {
      put(
          vertices.stream()
              .mapToDouble(vertex -> Double.isFinite(vertex.getM()) ? vertex.getM() : NO_MEASURE)
              .toArray(),
          out);
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static void put(double[] values, ByteBuffer out) {
    out.putDouble(Arrays.stream(values).min().orElseThrow())
        .putDouble(Arrays.stream(values).max().orElseThrow());
    Arrays.stream(values).forEach(out::putDouble);
  }
}
