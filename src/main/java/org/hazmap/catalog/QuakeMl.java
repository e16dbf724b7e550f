package org.hazmap.catalog;

import java.io.StringReader;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hazmap.diagnostics.CatalogMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.text.Cells;
import org.hazmap.text.Names;
import org.hazmap.text.Numbers;

/** QuakeML: each event's preferred origin and magnitude, or else its first that is not rejected. */
final class QuakeMl {
  private static final int MOST_NESTING = 40;

  private final XMLStreamReader xml;
  private final EventCollector collector;
  private final TimeParser times = new TimeParser(Stream::empty);

  /** An element inside one event, named without its namespace. */
  private record Element(String name, String id, String text, List<Element> children) {
    static final Element ABSENT = new Element("", "", "", List.of());

    Stream<Element> all(String childName) {
      return children.stream().filter(child -> child.name.equals(childName));
    }

    Element child(String childName) {
      return all(childName).findFirst().orElse(ABSENT);
    }

    Element preferred(String childName, String reference) {
      String wanted = child(reference).text;
      return all(childName)
          .filter(child -> !wanted.isEmpty() && child.id.equals(wanted))
          .findFirst()
          .or(() -> standing(childName))
          .orElse(child(childName));
    }

    Optional<Element> standing(String childName) {
      return all(childName).filter(child -> !child.isRejected()).findFirst();
    }

    String status() {
      return Cells.fold(child("evaluationStatus").text);
    }

    boolean isRejected() {
      return EventCollector.isWithdrawn(status());
    }

    String value(String quantity) {
      return Cells.fold(child(quantity).child("value").text);
    }

    double number(String quantity) {
      String value = value(quantity);
      return Cells.isUnknown(value)
          ? Double.NaN
          : Numbers.parse(value).orElseThrow(() -> BadRow.notANumber(quantity, value));
    }
  }

  private QuakeMl(XMLStreamReader xml, EventCollector collector) {
    this.xml = xml;
    this.collector = collector;
  }

  static boolean recognises(String head) {
    return head.stripLeading().startsWith("<");
  }

  static EventFile read(String text, EventCollector collector) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    if (text.contains("<!DOCTYPE")) {
      throw new InputException(collector.name(), CatalogMessage.QUAKEML_DOCTYPE.of());
    }
    collector.useClock(ZoneOffset.UTC);
    try {
      new QuakeMl(factory.createXMLStreamReader(new StringReader(text)), collector).events();
    } catch (XMLStreamException e) {
      int line = e.getLocation() == null ? 1 : Math.max(1, e.getLocation().getLineNumber());
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s).*Message: ", "");
      throw new InputException(
          collector.name() + ":" + line, CatalogMessage.QUAKEML_MALFORMED.of(cause));
    }
    // The standard says metres, but some services wrote kilometres.
    boolean inKm = collector.deepest() > 0 && collector.deepest() <= EventCollector.DEEPEST_KM;
    if (inKm) {
      collector.warn(CatalogMessage.QUAKEML_DEPTHS_IN_KM.of());
    }
    return collector.finish("QuakeML", inKm ? 1 : 1000);
  }

  private void events() throws XMLStreamException {
    xml.nextTag();
    if (!xml.getLocalName().equalsIgnoreCase("quakeml")) {
      throw new InputException(
          collector.name(), CatalogMessage.NOT_QUAKEML.of(Names.quoted(xml.getLocalName())));
    }
    while (xml.hasNext()) {
      if (xml.next() == XMLStreamConstants.START_ELEMENT && xml.getLocalName().equals("event")) {
        int line = xml.getLocation().getLineNumber();
        Element event = element(0);
        String status =
            String.join(
                " ",
                event.status(),
                event.preferred("origin", "preferredOriginID").status(),
                Cells.fold(event.child("typeCertainty").text));
        if (collector.admits(line, Cells.fold(event.child("type").text()), status)) {
          collector.read(line, () -> values(event));
        }
      }
    }
  }

  private Element element(int nesting) throws XMLStreamException {
    if (nesting > MOST_NESTING) {
      throw new XMLStreamException("elements nest over 40 deep", xml.getLocation());
    }
    String name = xml.getLocalName();
    String id = Objects.requireNonNullElse(xml.getAttributeValue(null, "publicID"), "");
    StringBuilder text = new StringBuilder();
    List<Element> children = new ArrayList<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (xml.isStartElement()) {
        children.add(element(nesting + 1));
      } else if (xml.isCharacters()) {
        text.append(xml.getText());
      }
    }
    return new Element(name, id.strip(), text.toString().strip(), children);
  }

  private EventCollector.Row values(Element event) {
    Element origin = event.preferred("origin", "preferredOriginID");
    Element magnitude = event.preferred("magnitude", "preferredMagnitudeID");
    if (magnitude.isRejected()) {
      magnitude = event.standing("magnitude").orElse(Element.ABSENT);
    }
    String time = origin.value("time");
    return new EventCollector.Row(
        time.isEmpty() ? null : times.parse(time),
        origin.number("longitude"),
        origin.number("latitude"),
        origin.number("depth"),
        magnitude.number("mag"),
        Cells.fold(magnitude.child("type").text()));
  }
}
