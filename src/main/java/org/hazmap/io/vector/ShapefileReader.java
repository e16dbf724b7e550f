package org.hazmap.io.vector;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.Shapes;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateXYZM;
import org.locationtech.jts.geom.Geometry;

/** Reads the shapes of a .shp (ESRI Shapefile Technical Description, 1998). */
final class ShapefileReader {
  static final int FILE_CODE = 9994;
  static final int HEADER_BYTES = 100;
  static final int POINT = 1;
  static final int LINE = 3;
  static final int POLYGON = 5;
  static final int MULTIPOINT = 8;

  private static final int BOX_BYTES = 32;

  private ShapefileReader() {}

  static void read(ShapefileParts parts, LayerBuilder layer) {
    String file = layer.file.toString();
    ByteBuffer shp = ByteBuffer.wrap(parts.bytes("shp").orElseThrow());
    if (shp.limit() < HEADER_BYTES || shp.getInt(0) != FILE_CODE) {
      throw new InputException(file, FileMessage.SHAPEFILE_DAMAGED.of());
    }
    byte[] dbf =
        parts.bytes("dbf").orElseThrow(() -> new InputException(file, FileMessage.NO_DBF.of()));
    DbfReader table = new DbfReader(dbf, parts.text("cpg"), layer);
    parts.text("prj").ifPresent(layer::crs);
    if (parts.text("prj").isEmpty() && layer.options.crs() == null) {
      layer.diagnostics.warn(FileMessage.NO_PRJ.of().at(file));
    }
    int[] offsets = parts.offsets();
    if (offsets.length != table.rows()) {
      throw new InputException(
          file, FileMessage.SHAPES_AND_ROWS_DIFFER.of(offsets.length, table.rows()));
    }
    for (int i = 0; i < offsets.length; i++) {
      if (!table.isDeleted(i)) {
        layer.add(i + 1, 0, table.row(i), record(shp, offsets[i], file + ", feature " + (i + 1)));
      }
    }
  }

  static int[] indexed(byte[] shx) {
    ByteBuffer index = ByteBuffer.wrap(shx);
    return IntStream.range(0, (shx.length - HEADER_BYTES) / 8)
        .map(i -> 2 * index.getInt(HEADER_BYTES + 8 * i))
        .toArray();
  }

  static int[] walked(ByteBuffer shp) {
    IntStream.Builder offsets = IntStream.builder();
    for (long at = HEADER_BYTES;
        at + 12 <= shp.limit();
        at += 8 + 2 * Integer.toUnsignedLong(shp.getInt((int) at + 4))) {
      offsets.add((int) at);
    }
    return offsets.build().toArray();
  }

  private static @Nullable Geometry record(ByteBuffer shp, int offset, String where) {
    try {
      ByteBuffer content =
          shp.slice(offset + 8, 2 * shp.getInt(offset + 4)).order(ByteOrder.LITTLE_ENDIAN);
      int type = content.getInt();
      // The Z and M types are the plain ones plus 10 and 20, with their extra values at the end.
      return switch (type < 30 ? type % 10 : -1) {
        case 0 -> null;
        case POINT -> Shapes.FACTORY.createPoint(vertices(content, 1, type)[0]);
        case MULTIPOINT ->
            Shapes.FACTORY.createMultiPointFromCoords(
                vertices(content, content.position(4 + BOX_BYTES).getInt(), type));
        case LINE ->
            Shapes.FACTORY.buildGeometry(parts(content, type).stream().map(Rings::line).toList());
        case POLYGON -> Rings.assembled(parts(content, type).stream().map(Rings::ring).toList());
        default -> throw new InputException(where, FileMessage.SHAPE_TYPE_UNKNOWN.of(type));
      };
    } catch (IndexOutOfBoundsException | BufferUnderflowException | IllegalArgumentException e) {
      throw new InputException(where, FileMessage.SHAPE_DAMAGED.of());
    }
  }

  private static List<Coordinate[]> parts(ByteBuffer content, int type) {
    int count = Objects.checkIndex(content.position(4 + BOX_BYTES).getInt(), content.limit() / 4);
    int[] starts = new int[count + 1];
    starts[count] = content.getInt();
    for (int i = 0; i < count; i++) {
      starts[i] = content.getInt();
    }
    Objects.checkIndex(starts[0], 1);
    Coordinate[] all = vertices(content, starts[count], type);
    List<Coordinate[]> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (starts[i + 1] != starts[i]) {
        parts.add(
            Arrays.copyOfRange(all, starts[i], Objects.checkIndex(starts[i + 1], all.length + 1)));
      }
    }
    return parts;
  }

  private static Coordinate[] vertices(ByteBuffer content, int count, int type) {
    Coordinate[] vertices = new Coordinate[Objects.checkIndex(count, content.remaining() / 16 + 1)];
    for (int i = 0; i < count; i++) {
      double x = content.getDouble();
      double y = content.getDouble();
      vertices[i] =
          type < 10 ? new Coordinate(x, y) : new CoordinateXYZM(x, y, Double.NaN, Double.NaN);
      if (!Double.isFinite(vertices[i].x + vertices[i].y)) {
        throw new IllegalArgumentException("not a number");
      }
    }
    // Z and then M follow, each after its range, unless the shape is a point. M may be left out.
    int rangeBytes = type % 10 == POINT ? 0 : BOX_BYTES / 2;
    for (int ordinate = type > 20 ? Coordinate.M : Coordinate.Z;
        type > 10 && ordinate <= Coordinate.M && content.remaining() >= rangeBytes + 8 * count;
        ordinate++) {
      content.position(content.position() + rangeBytes);
      for (Coordinate vertex : vertices) {
        vertex.setOrdinate(ordinate, content.getDouble());
      }
    }
    return vertices;
  }
}
