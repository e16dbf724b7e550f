package org.hazmap.io.vector;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hazmap.geo.Shapes;
import org.hazmap.io.InputFiles;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/**
 * Writes points, lines or polygons as a shapefile in WGS 84, with its .shx, .dbf, .prj and .cpg. It
 * is used as {@link GeoJsonWriter} is, and writes when it is closed.
 */
public final class ShapefileWriter implements Closeable {
  static final String WGS_84 =
      "GEOGCS[\"GCS_WGS_1984\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137.0,298.257223563]],PRIMEM[\"Greenwich\",0.0],UNIT[\"Degree\",0.0174532925199433]]";

  private final Path file;
  private final List<Geometry> shapes = new ArrayList<>();
  private final DbfWriter table;

  /** {@code file} is the .shp. */
  public ShapefileWriter(Path file) {
    this.file = file;
    table = new DbfWriter(file.toString());
  }

  /** Starts a feature. Its attributes follow, then {@link #end}. */
  public ShapefileWriter feature(@Nullable Geometry geometry) {
    shapes.add(geometry == null ? Shapes.FACTORY.createPoint() : geometry);
    return this;
  }

  public ShapefileWriter text(String field, String value) {
    table.put(field, value, false);
    return this;
  }

  /** A number, in full; NaN is left empty. */
  public ShapefileWriter number(String field, double value) {
    return spelt(field, Numbers.exact(value));
  }

  /** A number that is already spelt, or "" for none. */
  ShapefileWriter spelt(String field, String number) {
    table.put(field, number, true);
    return this;
  }

  public void end() {
    table.endRow();
  }

  @Override
  public void close() throws IOException {
    int type = type();
    byte[] dbf = table.bytes();
    Envelope box = new Envelope();
    ByteArrayOutputStream records = new ByteArrayOutputStream();
    ByteBuffer index = ByteBuffer.allocate(8 * shapes.size());
    for (int i = 0; i < shapes.size(); i++) {
      byte[] content = content(shapes.get(i), type);
      box.expandToInclude(shapes.get(i).getEnvelopeInternal());
      index.putInt((ShapefileReader.HEADER_BYTES + records.size()) / 2).putInt(content.length / 2);
      records.writeBytes(ByteBuffer.allocate(8).putInt(i + 1).putInt(content.length / 2).array());
      records.writeBytes(content);
    }
    Files.write(file, withHeader(records.toByteArray(), type, box));
    Files.write(sidecar("shx"), withHeader(index.array(), type, box));
    Files.write(sidecar("dbf"), dbf);
    Files.writeString(sidecar("prj"), WGS_84);
    Files.writeString(sidecar("cpg"), table.codePage());
  }

  private Path sidecar(String extension) {
    return file.resolveSibling(InputFiles.stem(file.getFileName().toString()) + "." + extension);
  }

  private int type() {
    int[] dimensions =
        shapes.stream()
            .filter(shape -> !shape.isEmpty())
            .mapToInt(Geometry::getDimension)
            .distinct()
            .toArray();
    if (dimensions.length > 1) {
      throw new IllegalArgumentException("mixed shapes");
    }
    return switch (dimensions.length == 0 ? 0 : dimensions[0]) {
      case 0 ->
          shapes.stream().allMatch(shape -> shape.getNumPoints() <= 1)
              ? ShapefileReader.POINT
              : ShapefileReader.MULTIPOINT;
      case 1 -> ShapefileReader.LINE;
      default -> ShapefileReader.POLYGON;
    };
  }

  private static byte[] content(Geometry shape, int type) {
    if (shape.isEmpty()) {
      return new byte[4];
    }
    List<? extends Geometry> parts =
        switch (type) {
          case ShapefileReader.POLYGON ->
              Shapes.polygons(shape).stream()
                  .flatMap(polygon -> Rings.turned(polygon, true).stream())
                  .toList();
          case ShapefileReader.LINE -> Shapes.lines(shape);
          default -> List.of(shape);
        };
    int points = parts.stream().mapToInt(Geometry::getNumPoints).sum();
    ByteBuffer out =
        ByteBuffer.allocate(44 + 4 * parts.size() + 16 * points)
            .order(ByteOrder.LITTLE_ENDIAN)
            .putInt(type);
    if (type == ShapefileReader.MULTIPOINT) {
      box(out, shape.getEnvelopeInternal()).putInt(points);
    } else if (type != ShapefileReader.POINT) {
      box(out, shape.getEnvelopeInternal()).putInt(parts.size()).putInt(points);
      int start = 0;
      for (Geometry part : parts) {
        out.putInt(start);
        start += part.getNumPoints();
      }
    }
    for (Geometry part : parts) {
      for (Coordinate vertex : part.getCoordinates()) {
        out.putDouble(vertex.x).putDouble(vertex.y);
      }
    }
    return Arrays.copyOf(out.array(), out.position());
  }

  private static byte[] withHeader(byte[] body, int type, Envelope box) {
    ByteBuffer out = ByteBuffer.allocate(ShapefileReader.HEADER_BYTES + body.length);
    out.putInt(ShapefileReader.FILE_CODE).position(24).putInt(out.capacity() / 2);
    box(out.order(ByteOrder.LITTLE_ENDIAN).putInt(1000).putInt(type), box);
    return out.put(ShapefileReader.HEADER_BYTES, body).array();
  }

  private static ByteBuffer box(ByteBuffer out, Envelope box) {
    return out.putDouble(box.getMinX())
        .putDouble(box.getMinY())
        .putDouble(box.getMaxX())
        .putDouble(box.getMaxY());
  }
}
