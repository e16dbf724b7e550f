package org.hazmap.io.text;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.jspecify.annotations.Nullable;

/** A file's whole text, with the encoding that gives its bytes back. A byte-order mark is kept. */
public record DecodedText(String text, Charset charset) {
  private static final Pattern DECLARATION =
      Pattern.compile("^\\s*<\\?xml[^>]*encoding\\s*=\\s*[\"']([^\"']+)");

  /** A text file, in the encoding that {@link TextFiles} finds. */
  public static DecodedText of(Path file, @Nullable String encoding) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    Charset charset = TextFiles.charset(file, encoding, new Diagnostics());
    if (charset.name().matches("UTF-(16|32)")) {
      charset = Charset.forName(charset.name() + (bytes[0] == (byte) 0xff ? "LE" : "BE"));
    }
    return new DecodedText(new String(bytes, charset), charset);
  }

  /** XML: by its mark, the encoding given, the one that it declares, as UTF-8 or else as CP932. */
  public static DecodedText ofXml(
      byte[] bytes, @Nullable String encoding, String where, Diagnostics diagnostics) {
    String head = new String(bytes, 0, Math.min(bytes.length, 200), StandardCharsets.ISO_8859_1);
    Matcher declared = DECLARATION.matcher(head);
    Charset charset = StandardCharsets.UTF_8;
    if (head.startsWith("\377\376") || head.startsWith("<\0")) {
      charset = StandardCharsets.UTF_16LE;
    } else if (head.startsWith("\376\377") || head.startsWith("\0<")) {
      charset = StandardCharsets.UTF_16BE;
    } else if (encoding != null && !head.startsWith("\357\273\277")) {
      charset = Encodings.named(encoding, where);
    } else if (declared.find() && !declared.group(1).matches("(?i)utf-?16")) {
      charset = Encodings.named(declared.group(1), where);
    }
    if (decodes(bytes, charset)) {
      Encodings.note(charset, diagnostics);
      return new DecodedText(new String(bytes, charset), charset);
    }
    // Notepad and Excel's macros save CP932 whatever the first line says.
    if (encoding != null
        || !charset.equals(StandardCharsets.UTF_8)
        || !decodes(bytes, Encodings.cp932())) {
      throw new InputException(where, FileMessage.NOT_IN_ENCODING.of(charset.name()));
    }
    diagnostics.warn(FileMessage.SHIFT_JIS_ASSUMED.of().at(where));
    Encodings.note(Encodings.cp932(), diagnostics);
    return new DecodedText(new String(bytes, Encodings.cp932()), Encodings.cp932());
  }

  private static boolean decodes(byte[] bytes, Charset charset) {
    try (Reader reader =
        new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
      reader.transferTo(Writer.nullWriter());
      return true;
    } catch (IOException malformed) {
      return false;
    }
  }

  /** Where the text starts, after any byte-order mark. */
  public int start() {
    int start = 0;
    while (text.startsWith("\uFEFF", start)) {
      start++;
    }
    return start;
  }
}
