package org.hazmap.input.nrml;

import java.io.IOException;
import java.io.StringReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import javax.xml.stream.XMLStreamWriter;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.io.text.TextFiles;

/** An NRML file: the comments before its root, and the root. Nothing outside it is ever read. */
public record XmlFile(List<String> comments, Element root) {
  private static final int MOST_LEVELS = 30;
  private static final String GML = "http://www.opengis.net/gml";
  private static final Set<String> OF_GML =
      Set.of("Polygon", "exterior", "LinearRing", "LineString", "posList");

  public static XmlFile read(Path file) {
    return parse(TextFiles.read(file, new Diagnostics()), file.toString());
  }

  public static XmlFile parse(String text, String file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      XMLStreamReader xml = factory.createXMLStreamReader(new StringReader(text));
      List<String> comments = new ArrayList<>();
      while (xml.next() != XMLStreamConstants.START_ELEMENT) {
        if (xml.getEventType() == XMLStreamConstants.COMMENT) {
          comments.add(xml.getText());
        } else if (xml.getEventType() == XMLStreamConstants.DTD) {
          throw new InputException(file, ConvertMessage.NRML_DOCTYPE.of());
        }
      }
      Element root = element(xml, file, 0);
      while (xml.hasNext()) {
        xml.next();
      }
      return new XmlFile(comments, root);
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String problem = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(file + ":" + line, ConvertMessage.NRML_MALFORMED.of(problem));
    }
  }

  private static Element element(XMLStreamReader xml, String file, int level)
      throws XMLStreamException {
    String where = file + ":" + xml.getLocation().getLineNumber();
    if (level > MOST_LEVELS) {
      throw new InputException(where, ConvertMessage.NRML_TOO_DEEP.of());
    }
    String name = xml.getLocalName();
    Map<String, String> attributes = new LinkedHashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    StringBuilder text = new StringBuilder();
    List<Element> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(xml, file, level + 1));
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return new Element(name, attributes, text.toString().strip(), children, where);
  }

  public void write(Path file) throws IOException {
    try (Writer out = Files.newBufferedWriter(file)) {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      for (String comment : comments) {
        xml.writeCharacters("\n");
        xml.writeComment(comment.replaceAll("-(?=-)", "- "));
      }
      write(root, xml, "\n");
      xml.writeCharacters("\n");
      xml.flush();
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void write(Element element, XMLStreamWriter xml, String indent)
      throws XMLStreamException {
    xml.writeCharacters(indent);
    xml.writeStartElement((OF_GML.contains(element.name()) ? "gml:" : "") + element.name());
    if (element.name().equals("nrml")) {
      xml.writeDefaultNamespace("http://openquake.org/xmlns/nrml/0.5");
      xml.writeNamespace("gml", GML);
    }
    for (Map.Entry<String, String> attribute : element.attributes().entrySet()) {
      xml.writeAttribute(attribute.getKey(), attribute.getValue());
    }
    for (Element child : element.children()) {
      write(child, xml, indent + "  ");
    }
    xml.writeCharacters(element.children().isEmpty() ? element.text() : indent);
    xml.writeEndElement();
  }

  /** The same for two elements only if they say the same, however they are laid out. */
  public static String checksum(Element element) {
    try {
      MessageDigest digest = MessageDigest.getInstance("SHA-256");
      digest(element, digest);
      return HexFormat.of().formatHex(digest.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
  }

  private static void digest(Element element, MessageDigest digest) {
    String own = element.name() + new TreeMap<>(element.attributes()) + element.text();
    digest.update(own.getBytes(StandardCharsets.UTF_8));
    element.children().forEach(child -> digest(child, digest));
  }
}
