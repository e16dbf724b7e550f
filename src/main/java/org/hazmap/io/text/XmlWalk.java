package org.hazmap.io.text;

import java.io.Reader;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.function.Consumer;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.Limits;
import org.hazmap.text.Names;
import org.jspecify.annotations.Nullable;

/**
 * Streams XML an element at a time, within the limits. No entity is expanded and nothing outside
 * the text is read. Prefixes are dropped unchecked, since programs forget to declare them.
 */
public final class XmlWalk {
  /** An element with the chain of those round it. Its text is complete once it ends. */
  public static final class Tag {
    private final @Nullable Tag parent;
    private final String name;
    private final int line;
    private final Map<String, String> attributes = new HashMap<>();
    private final StringBuilder text = new StringBuilder();

    private Tag(@Nullable Tag parent, String name, int line) {
      this.parent = parent;
      this.name = name;
      this.line = line;
    }

    public String name() {
      return name;
    }

    public int line() {
      return line;
    }

    public String text() {
      return text.toString().strip();
    }

    /** An attribute, or "". */
    public String attribute(String key) {
      return attributes.getOrDefault(key, "");
    }

    /** The element that holds this one; a nameless one above the root. */
    public Tag parent() {
      return parent == null ? this : parent;
    }

    /** Whether any element round this one has a name. */
    public boolean isWithin(String outer) {
      return parent != null && (parent.name.equals(outer) || parent.isWithin(outer));
    }
  }

  private XmlWalk() {}

  public static void walk(Reader text, String file, Consumer<Tag> started, Consumer<Tag> ended) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(text);
      Tag open = new Tag(null, "", 1);
      for (int depth = 0; xml.hasNext(); ) {
        int event = xml.next();
        if (event == XMLStreamConstants.DTD) {
          throw new InputException(file, FileMessage.XML_DOCTYPE.of());
        } else if (xml.isStartElement()) {
          Limits.require(file, ++depth, Limits.XML_NESTING, FileMessage.TOO_MANY_XML_LEVELS);
          String name = xml.getLocalName();
          open =
              new Tag(
                  open, name.substring(name.indexOf(':') + 1), xml.getLocation().getLineNumber());
          for (int i = 0; i < xml.getAttributeCount(); i++) {
            open.attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
          }
          started.accept(open);
        } else if (xml.isEndElement()) {
          ended.accept(open);
          open = open.parent();
          open.text.setLength(0);
          depth--;
        } else if (xml.isCharacters()) {
          open.text.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
          Limits.require(
              file, open.text.length(), Limits.ROW_CHARACTERS, FileMessage.TOO_MANY_XML_CHARACTERS);
        }
      }
    } catch (XMLStreamException | MissingResourceException e) {
      // The JDK lacks the wording for one fault within a DOCTYPE, and fails on looking it up.
      int line =
          e instanceof XMLStreamException fault && fault.getLocation() != null
              ? fault.getLocation().getLineNumber()
              : 1;
      throw new InputException(
          file + ":" + Math.max(1, line),
          FileMessage.XML_MALFORMED.of(
              Names.shortened(String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", ""))));
    }
  }
}
