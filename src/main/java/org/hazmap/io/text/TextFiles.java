package org.hazmap.io.text;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.jspecify.annotations.Nullable;

/** Text as editors and spreadsheets save it: UTF-8, UTF-16 or CP932, with or without a mark. */
public final class TextFiles {
  private static final char BYTE_ORDER_MARK = '\uFEFF';

  private TextFiles() {}

  /** The whole text of a file. An encoding that had to be assumed is named in a warning. */
  public static String read(Path file, Diagnostics diagnostics) {
    InputFiles.admit(file, Limits.FILE_BYTES, diagnostics);
    return Limits.withinMemory(
        file,
        () -> {
          try (Reader reader = open(file, null, diagnostics)) {
            StringWriter text = new StringWriter();
            reader.transferTo(text);
            return text.toString();
          } catch (IOException e) {
            throw InputFiles.unreadable(file, e);
          }
        });
  }

  /** A file's text as a stream, in the encoding given or else in the one that its bytes show. */
  public static Reader open(Path file, @Nullable String encoding, Diagnostics diagnostics)
      throws IOException {
    InputFiles.admit(file, Limits.STREAMED_BYTES, diagnostics);
    Charset charset = charset(file, encoding, diagnostics);
    Encodings.note(charset, diagnostics);
    PushbackReader reader =
        new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
    int first = reader.read();
    while (first == BYTE_ORDER_MARK) {
      first = reader.read();
    }
    if (first >= 0) {
      reader.unread(first);
    }
    return reader;
  }

  static Charset charset(Path file, @Nullable String encoding, Diagnostics diagnostics)
      throws IOException {
    Optional<Charset> declared = marked(file);
    if (declared.isEmpty() && encoding != null) {
      declared = Optional.of(Encodings.named(encoding, file.toString()));
    }
    if (decodes(file, declared.orElse(StandardCharsets.UTF_8))) {
      return declared.orElse(StandardCharsets.UTF_8);
    }
    if (declared.isEmpty() && decodes(file, Encodings.cp932())) {
      diagnostics.warn(FileMessage.SHIFT_JIS_ASSUMED.of().at(file));
      return Encodings.cp932();
    }
    throw new InputException(
        file.toString(),
        FileMessage.NOT_IN_ENCODING.of(
            declared.map(Charset::name).orElse("UTF-8, UTF-16 or Shift_JIS")));
  }

  /** The encoding that a byte-order mark, or the zero bytes of UTF-16, give away. */
  private static Optional<Charset> marked(Path file) throws IOException {
    String head;
    try (InputStream in = Files.newInputStream(file)) {
      head = new String(in.readNBytes(512), StandardCharsets.ISO_8859_1);
    }
    if (head.startsWith("\320\317\21\340")) {
      throw new InputException(file.toString(), FileMessage.WORKBOOK.of());
    }
    if (head.startsWith("PK\3\4")) {
      throw new InputException(file.toString(), FileMessage.ARCHIVE_NOT_TEXT.of());
    }
    if (head.startsWith("\377\376\0\0") || head.startsWith("\0\0\376\377")) {
      return Optional.of(Charset.forName("UTF-32"));
    }
    if (head.startsWith("\377\376") || head.startsWith("\376\377")) {
      return Optional.of(StandardCharsets.UTF_16);
    }
    if (head.startsWith("\357\273\277")) {
      return Optional.of(StandardCharsets.UTF_8);
    }
    int[] zeros = new int[2];
    for (int i = 0; i < head.length(); i++) {
      zeros[i % 2] += head.charAt(i) == 0 ? 1 : 0;
    }
    if (Math.abs(zeros[0] - zeros[1]) > head.length() / 5) {
      return Optional.of(
          zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }
    if (zeros[0] + zeros[1] > 0) {
      throw new InputException(file.toString(), FileMessage.BINARY_NOT_TEXT.of());
    }
    return Optional.empty();
  }

  private static boolean decodes(Path file, Charset charset) throws IOException {
    try (Reader reader = new InputStreamReader(Files.newInputStream(file), charset.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (CharacterCodingException e) {
      return false;
    }
  }
}
