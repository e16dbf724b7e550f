package org.hazmap.io.vector;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hazmap.io.text.Encodings;

/**
 * Builds a dBASE table with columns as wide as their values. What cannot fit is refused, not cut.
 */
final class DbfWriter {
  private static final int NAME_BYTES = 10;
  private static final int VALUE_BYTES = 254;

  private final String where;
  private final Map<String, Boolean> numeric = new LinkedHashMap<>();
  private final List<Map<String, String>> rows = new ArrayList<>();
  private Map<String, String> row = new HashMap<>();

  DbfWriter(String where) {
    this.where = where;
  }

  void put(String field, String value, boolean isNumber) {
    numeric.merge(field, isNumber, Boolean::logicalAnd);
    row.put(
        field,
        isNumber && !value.isEmpty()
            ? new BigDecimal(value).stripTrailingZeros().toPlainString()
            : value);
  }

  void endRow() {
    rows.add(row);
    row = new HashMap<>();
  }

  /** UTF-8, unless the names or values fit only in CP932, at two bytes a Japanese character. */
  String codePage() {
    return misfit(StandardCharsets.UTF_8).isPresent() ? "CP932" : "UTF-8";
  }

  private Optional<String> misfit(Charset charset) {
    var encoder = charset.newEncoder();
    return Stream.concat(
            numeric.keySet().stream()
                .filter(
                    name -> !encoder.canEncode(name) || name.getBytes(charset).length > NAME_BYTES),
            rows.stream()
                .flatMap(values -> values.values().stream())
                .filter(
                    value ->
                        !encoder.canEncode(value) || value.getBytes(charset).length > VALUE_BYTES))
        .findFirst();
  }

  byte[] bytes() {
    Charset charset = Encodings.named(codePage(), where);
    misfit(charset)
        .ifPresent(
            text -> {
              throw new IllegalArgumentException("too long: " + text);
            });
    List<String> names = List.copyOf(numeric.keySet());
    int[] widths =
        names.stream()
            .mapToInt(
                name ->
                    column(name)
                        .mapToInt(value -> value.getBytes(charset).length)
                        .reduce(decimals(name) + 2, Math::max))
            .toArray();
    int headerBytes = DbfReader.DESCRIPTOR_BYTES * (names.size() + 1) + 1;
    int rowBytes = 1 + Arrays.stream(widths).sum();

    byte[] bytes = new byte[headerBytes + rows.size() * rowBytes + 1];
    Arrays.fill(bytes, headerBytes, bytes.length, (byte) ' ');
    ByteBuffer out = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    // dBASE III, with a fixed date so that equal layers give equal bytes.
    out.put(new byte[] {3, 100, 1, 1})
        .putInt(rows.size())
        .putChar((char) headerBytes)
        .putChar((char) rowBytes);
    int offset = headerBytes + 1;
    for (int i = 0; i < names.size(); i++) {
      String name = names.get(i);
      boolean number = numeric.getOrDefault(name, false);
      int at = DbfReader.DESCRIPTOR_BYTES * (i + 1);
      out.put(at, name.getBytes(charset))
          .put(at + 11, (byte) (number ? 'N' : 'C'))
          .put(at + 16, (byte) widths[i])
          .put(at + 17, (byte) decimals(name));
      for (int r = 0; r < rows.size(); r++) {
        byte[] value = rows.get(r).getOrDefault(name, "").getBytes(charset);
        out.put(offset + r * rowBytes + (number ? widths[i] - value.length : 0), value);
      }
      offset += widths[i];
    }
    out.put(headerBytes - 1, (byte) DbfReader.END_OF_HEADER).put(bytes.length - 1, (byte) 0x1a);
    return bytes;
  }

  private Stream<String> column(String name) {
    return rows.stream().map(values -> values.getOrDefault(name, ""));
  }

  private int decimals(String name) {
    return numeric.getOrDefault(name, false)
        ? column(name)
            .mapToInt(value -> value.contains(".") ? value.length() - value.indexOf('.') - 1 : 0)
            .max()
            .orElse(0)
        : 0;
  }
}
