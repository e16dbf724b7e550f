package org.hazmap.io.text;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.util.StreamReaderDelegate;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.io.Limits;

/** The XML parts of a workbook's zip, read within the limits and with no DOCTYPE. */
final class WorkbookParts implements AutoCloseable {
  /** What to do at the start of an element. It may read on to that element's end. */
  interface Visitor {
    void start(XMLStreamReader xml) throws XMLStreamException;
  }

  private final Path file;
  private final ZipFile zip;
  private long unpacked;

  WorkbookParts(Path file) throws IOException {
    this.file = file;
    zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  void requireFewParts() {
    Limits.require(file, zip.size(), Limits.ZIP_MEMBERS, TableMessage.TOO_MANY_WORKBOOK_PARTS);
  }

  boolean has(String name) {
    return zip.getEntry(name) != null;
  }

  /** Visits the elements of a part in order. */
  void read(String name, Visitor visitor) throws IOException, XMLStreamException {
    ZipEntry entry = zip.getEntry(name);
    if (entry == null) {
      throw new ZipException(name);
    }
    unpacked += Math.min(Math.max(0, entry.getSize()), Limits.FILE_BYTES + 1);
    Limits.require(file, unpacked, Limits.FILE_BYTES, TableMessage.TOO_MANY_WORKBOOK_BYTES);
    if (entry.getSize() > Limits.PACKED_FREELY_BYTES) {
      Limits.require(
          file,
          entry.getSize() / Math.max(1, Math.min(entry.getCompressedSize(), Files.size(file))),
          Limits.PACKING_RATIO,
          TableMessage.PACKED_TOO_TIGHTLY);
    }
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try (Bounded bytes = new Bounded(zip.getInputStream(entry), entry.getSize());
        BufferedReader text =
            new BufferedReader(new InputStreamReader(bytes, StandardCharsets.UTF_8.newDecoder()))) {
      text.mark(1);
      if (text.read() != '\uFEFF') {
        text.reset();
      }
      XMLStreamReader xml = new Watched(factory.createXMLStreamReader(text), bytes);
      while (xml.hasNext()) {
        if (xml.next() == XMLStreamConstants.START_ELEMENT) {
          visitor.start(xml);
        }
      }
      if (bytes.getChecksum().getValue() != entry.getCrc()) {
        throw new ZipException("wrong checksum");
      }
    }
  }

  /** An attribute of the current element, in any namespace; "" if it has none. */
  static String attribute(XMLStreamReader xml, String name) {
    return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
  }

  /** The runs of a string, without the readings (furigana) that Japanese Excel keeps with them. */
  static String string(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    boolean reading = false;
    for (int depth = 1; depth > 0; ) {
      xml.next();
      if (xml.isStartElement() && xml.getLocalName().equals("t")) {
        String run = xml.getElementText();
        text.append(reading ? "" : run);
        if (text.length() > Limits.ELEMENT_BYTES) {
          throw new XMLStreamException("no cell is so long");
        }
      } else if (xml.isStartElement() || xml.isEndElement()) {
        depth += xml.isStartElement() ? 1 : -1;
        reading ^= xml.getLocalName().equals("rPh");
      }
    }
    // Excel writes a control character as _x000D_.
    return text.indexOf("_x00") < 0
        ? text.toString()
        : text.toString().replaceAll("_x00[01][0-9A-F]_", " ").replace("_x005F_", "_");
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  /** Stops a part that is longer than it claims, or of which the parser would hold too much. */
  private final class Bounded extends CheckedInputStream {
    private long left;
    private long sinceTag;

    Bounded(InputStream in, long size) {
      super(in, new CRC32());
      left = size;
    }

    @Override
    public int read(byte[] buffer, int start, int length) throws IOException {
      int count = super.read(buffer, start, length);
      left -= Math.max(0, count);
      sinceTag += Math.max(0, count);
      Limits.require(file, sinceTag, Limits.ELEMENT_BYTES, TableMessage.TOO_MANY_BYTES_IN_ELEMENT);
      if (left < 0) {
        throw new ZipException("longer than it claims");
      }
      return count;
    }
  }

  /** Refuses a DOCTYPE and deep nesting, wherever they are met. */
  private final class Watched extends StreamReaderDelegate {
    private final Bounded bytes;
    private int depth;

    Watched(XMLStreamReader xml, Bounded bytes) {
      super(xml);
      this.bytes = bytes;
    }

    @Override
    public int next() throws XMLStreamException {
      int event = super.next();
      if (event == DTD) {
        throw new InputException(file.toString(), TableMessage.WORKBOOK_DOCTYPE.of());
      }
      if (event == START_ELEMENT || event == END_ELEMENT) {
        bytes.sinceTag = 0;
        depth += event == START_ELEMENT ? 1 : -1;
        Limits.require(file, depth, Limits.NESTING, TableMessage.TOO_MANY_WORKBOOK_LEVELS);
      }
      return event;
    }

    @Override
    public String getElementText() throws XMLStreamException {
      depth--;
      return super.getElementText();
    }
  }
}
