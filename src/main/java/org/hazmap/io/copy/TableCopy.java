package org.hazmap.io.copy;

import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hazmap.io.text.DecodedText;
import org.hazmap.io.vector.Feature;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryCollection;

/** Changes the WKT in the rows of delimited text. */
final class TableCopy {
  private static final Pattern LINE_END = Pattern.compile("\r\n?|\n");

  private TableCopy() {}

  static byte[] of(DecodedText table, ShapeEdits edits) {
    String text = table.text();
    int[] starts =
        IntStream.concat(
                IntStream.of(table.start()),
                LINE_END.matcher(text).results().mapToInt(MatchResult::end))
            .toArray();
    SplicedText copy = new SplicedText(table);
    for (Feature row : edits.original().features()) {
      Geometry shape = edits.changed().get(row.number());
      if (shape == null && !edits.removed().contains(row.number())) {
        continue;
      }
      int start = starts[row.line() - 1];
      int end = endOfRow(text, start);
      String wkt = row.wkt().orElseThrow(edits::impossible);
      int at = text.indexOf(wkt, start);
      if (at < 0 || at + wkt.length() > end) {
        throw edits.impossible();
      } else if (shape == null) {
        copy.replace(start, end, "");
      } else {
        copy.replace(at, at + wkt.length(), wkt(shape));
      }
    }
    return copy.bytes();
  }

  /** A quotation mark opens a cell only at its start, or as the second of a pair within one. */
  private static int endOfRow(String text, int start) {
    boolean quoted = false;
    for (int i = start; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"') {
        quoted = !quoted && (i == start || ",;\t| \"".indexOf(text.charAt(i - 1)) >= 0);
      } else if (!quoted && (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1)))) {
        return i + 1;
      }
    }
    return text.length();
  }

  private static String wkt(Geometry shape) {
    boolean z = ShapeEdits.hasZ(shape);
    boolean m = ShapeEdits.hasM(shape);
    String parts =
        ShapeEdits.parts(shape, false).stream()
            .map(
                part ->
                    part.stream()
                        .map(line -> "(" + ShapeEdits.spelt(line, z, m, " ", ", ") + ")")
                        .collect(Collectors.joining(", ")))
            .map(part -> shape.getDimension() == 2 ? "(" + part + ")" : part)
            .collect(Collectors.joining(", "));
    return (shape.getGeometryType().toUpperCase(Locale.ROOT)
                + " "
                + (z ? "Z" : "")
                + (m ? "M" : ""))
            .strip()
        + " "
        + (shape instanceof GeometryCollection ? "(" + parts + ")" : parts);
  }
}
