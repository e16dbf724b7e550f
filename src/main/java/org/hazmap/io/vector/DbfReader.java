package org.hazmap.io.vector;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.text.Encodings;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A shapefile's dBASE table. It works on the bytes, since the encoding must often be found from
 * them.
 */
final class DbfReader {
  static final int DESCRIPTOR_BYTES = 32;
  static final int END_OF_HEADER = 0x0d;

  private static final int LANGUAGE_BYTE = 29;
  private static final int JAPANESE = 0x13;

  private record Column(int nameAt, char type, int offset, int width) {}

  private final byte[] bytes;
  private final String file;
  private final int rows;
  private final int headerBytes;
  private final int rowBytes;
  private final List<Column> columns = new ArrayList<>();
  private final CharsetDecoder decoder;

  DbfReader(byte[] bytes, Optional<String> codePage, LayerBuilder layer) {
    this.bytes = bytes;
    file = layer.file.toString();
    require(bytes.length > DESCRIPTOR_BYTES);
    ByteBuffer header = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    rows = header.getInt(4);
    headerBytes = header.getChar(8);
    rowBytes = header.getChar(10);
    require(rows >= 0 && headerBytes + (long) rows * rowBytes <= bytes.length);
    int offset = 1;
    for (int at = DESCRIPTOR_BYTES;
        at + DESCRIPTOR_BYTES <= headerBytes && bytes[at] != END_OF_HEADER;
        at += DESCRIPTOR_BYTES) {
      int width = bytes[at + 16] & 0xff;
      columns.add(new Column(at, (char) bytes[at + 11], offset, width));
      offset += width;
    }
    require(offset <= rowBytes);
    decoder = charset(codePage, layer).newDecoder();
    Encodings.note(decoder.charset(), layer.diagnostics);
    for (Column column : columns) {
      String name = Objects.requireNonNull(decoded(decoder, column.nameAt(), 11));
      int index = layer.field(name);
      if (column.type() != 'N' && column.type() != 'F') {
        layer.declareText(index);
      }
      if ("CNFDL".indexOf(column.type()) < 0) {
        layer.diagnostics.warn(FileMessage.MEMO_FIELD.of(Names.quoted(name)).at(file));
      }
    }
  }

  int rows() {
    return rows;
  }

  boolean isDeleted(int row) {
    return bytes[headerBytes + row * rowBytes] == '*';
  }

  String[] row(int row) {
    String[] values = new String[columns.size()];
    for (int i = 0; i < values.length; i++) {
      Column column = columns.get(i);
      String text = Names.trimmed(Objects.requireNonNullElse(cell(decoder, row, column), ""));
      values[i] =
          switch (column.type()) {
            case 'C' -> text;
            case 'N', 'F' -> number(text);
            case 'D' ->
                text.matches("0*")
                    ? ""
                    : text.replaceFirst("^(\\d{4})(\\d\\d)(\\d\\d)$", "$1-$2-$3");
            case 'L' -> text.matches("[TtYy]") ? "true" : text.matches("[FfNn]") ? "false" : "";
            default -> "";
          };
    }
    return values;
  }

  /** A number without its padding of zeros. Asterisks stand for none. */
  private static String number(String text) {
    if (text.startsWith("*")) {
      return "";
    }
    String pointed = text.replace(',', '.');
    OptionalDouble value = Numbers.parse(pointed);
    return value.isPresent() && pointed.contains(".") ? Numbers.exact(value.getAsDouble()) : text;
  }

  private Charset charset(Optional<String> codePage, LayerBuilder layer) {
    Optional<String> declared = Optional.ofNullable(layer.options.encoding()).or(() -> codePage);
    if (declared.isPresent()) {
      Charset charset = Encodings.named(declared.get(), file);
      if (!decodes(charset)) {
        throw new InputException(
            file, FileMessage.DBF_NOT_AS_DECLARED.of(Names.quoted(declared.get())));
      }
      return charset;
    }
    if (bytes[LANGUAGE_BYTE] == JAPANESE && decodes(Encodings.cp932())) {
      return Encodings.cp932();
    }
    if (decodes(StandardCharsets.US_ASCII)) {
      return StandardCharsets.US_ASCII;
    }
    boolean utf8 = decodes(StandardCharsets.UTF_8);
    if (!utf8 && !decodes(Encodings.cp932())) {
      throw new InputException(file, FileMessage.DBF_ENCODING_UNKNOWN.of());
    }
    layer.diagnostics.warn(FileMessage.NO_CPG.of(utf8 ? "UTF-8" : "Shift_JIS (CP932)").at(file));
    return utf8 ? StandardCharsets.UTF_8 : Encodings.cp932();
  }

  private boolean decodes(Charset charset) {
    CharsetDecoder trial = charset.newDecoder();
    for (Column column : columns) {
      if (decoded(trial, column.nameAt(), 11) == null) {
        return false;
      }
      for (int row = 0; row < rows && "CNFDL".indexOf(column.type()) >= 0; row++) {
        if (!isDeleted(row) && cell(trial, row, column) == null) {
          return false;
        }
      }
    }
    return true;
  }

  private @Nullable String cell(CharsetDecoder using, int row, Column column) {
    return decoded(using, headerBytes + row * rowBytes + column.offset(), column.width());
  }

  /** Null if the bytes are malformed. A character that the field's end cuts in half is dropped. */
  private @Nullable String decoded(CharsetDecoder using, int start, int width) {
    int length = 0;
    while (length < width && bytes[start + length] != 0) {
      length++;
    }
    CharBuffer text = CharBuffer.allocate(2 * length);
    return using.reset().decode(ByteBuffer.wrap(bytes, start, length), text, false).isError()
        ? null
        : text.flip().toString();
  }

  private void require(boolean sound) {
    if (!sound) {
      throw new InputException(file, FileMessage.DBF_DAMAGED.of());
    }
  }
}
