package org.hazmap.io.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.FileMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.InspectMessage;
import org.hazmap.diagnostics.TableMessage;
import org.hazmap.io.InputFiles;
import org.hazmap.io.Limits;
import org.hazmap.text.Names;

/** Picks and reads a sheet of an Excel workbook (.xlsx or .xlsm: ECMA-376). Macros never run. */
public final class Workbook {
  private record Listed(String name, String part, boolean visible) {}

  private final Path file;
  private final WorkbookParts parts;
  private final List<Listed> sheets = new ArrayList<>();
  private final List<String> strings = new ArrayList<>();
  private final CellStyles styles;

  private Workbook(Path file, WorkbookParts parts) throws IOException, XMLStreamException {
    this.file = file;
    this.parts = parts;
    parts.requireFewParts();
    if (parts.has("xl/workbook.bin") || parts.has("content.xml")) {
      throw new InputException(file.toString(), FileMessage.WORKBOOK.of());
    }
    Map<String, String> targets = new HashMap<>();
    Map<String, String> byType = new HashMap<>();
    parts.read(
        "xl/_rels/workbook.xml.rels",
        xml -> {
          String target = WorkbookParts.attribute(xml, "Target");
          String part = target.startsWith("/") ? target.substring(1) : "xl/" + target;
          String type = WorkbookParts.attribute(xml, "Type");
          byType.put(type.substring(type.lastIndexOf('/') + 1), part);
          if (type.endsWith("/worksheet")) {
            targets.put(WorkbookParts.attribute(xml, "Id"), part);
          }
          Limits.require(
              file,
              targets.size() + byType.size(),
              Limits.ZIP_MEMBERS,
              TableMessage.TOO_MANY_WORKBOOK_PARTS);
        });
    styles = new CellStyles(file, listSheets(targets));
    if (byType.containsKey("styles")) {
      parts.read(byType.get("styles"), styles::read);
    }
    if (byType.containsKey("sharedStrings")) {
      parts.read(
          byType.get("sharedStrings"),
          xml -> {
            if (xml.getLocalName().equals("si")) {
              strings.add(WorkbookParts.string(xml));
              Limits.require(
                  file, strings.size(), Limits.SHEET_CELLS, TableMessage.TOO_MANY_SHEET_CELLS);
            }
          });
    }
  }

  /** Returns whether the workbook counts days from 1904, as those of old Macs do. */
  private boolean listSheets(Map<String, String> targets) throws IOException, XMLStreamException {
    boolean[] from1904 = {false};
    parts.read(
        "xl/workbook.xml",
        xml -> {
          from1904[0] |= WorkbookParts.attribute(xml, "date1904").matches("1|true");
          String part =
              xml.getLocalName().equals("sheet")
                  ? targets.remove(WorkbookParts.attribute(xml, "id"))
                  : null;
          if (part != null) {
            sheets.add(
                new Listed(
                    WorkbookParts.attribute(xml, "name"),
                    part,
                    WorkbookParts.attribute(xml, "state").matches("|visible")));
          }
        });
    return from1904[0];
  }

  /** The sheet that is named, or else the only visible one that holds a table. */
  public static Worksheet read(TableFile source, Diagnostics diagnostics) {
    List<Worksheet> found = tables(source, diagnostics);
    if (found.size() > 1) {
      throw new InputException(
          source.toString(),
          TableMessage.SEVERAL_SHEETS.of(
              Names.listed(found.stream().map(Worksheet::name).toList())));
    }
    diagnostics.found(InspectMessage.SHEET_FOUND.of(Names.shortened(found.get(0).name())));
    found.get(0).warn(source, diagnostics);
    return found.get(0);
  }

  /** The sheet that is named, or else every visible one that holds a table. */
  public static List<Worksheet> tables(TableFile source, Diagnostics diagnostics) {
    Path file = source.path();
    InputFiles.admit(file, Limits.FILE_BYTES, diagnostics);
    String wanted = source.sheet();
    return Limits.withinMemory(
        file,
        () -> {
          try (WorkbookParts parts = new WorkbookParts(file)) {
            Workbook book = new Workbook(file, parts);
            return wanted == null ? book.withTables() : List.of(book.named(wanted));
          } catch (IOException
              | XMLStreamException
              | IllegalArgumentException
              | IndexOutOfBoundsException e) {
            throw new InputException(file.toString(), TableMessage.WORKBOOK_DAMAGED.of());
          }
        });
  }

  private Worksheet named(String wanted) throws IOException, XMLStreamException {
    Optional<Listed> found =
        sheets.stream()
            .filter(sheet -> sheet.name().equals(wanted))
            .findFirst()
            .or(
                () ->
                    sheets.stream()
                        .filter(sheet -> Names.folded(sheet.name()).equals(Names.folded(wanted)))
                        .findFirst());
    if (found.isEmpty()) {
      throw new InputException(
          file.toString(),
          TableMessage.NO_SUCH_SHEET.of(
              Names.quoted(wanted),
              Names.suggest(wanted, sheets.stream().map(Listed::name).toList())));
    }
    return cells(found.get());
  }

  private List<Worksheet> withTables() throws IOException, XMLStreamException {
    List<Worksheet> filled = new ArrayList<>();
    for (Listed sheet : sheets) {
      if (sheet.visible()) {
        filled.add(cells(sheet));
      }
    }
    filled.removeIf(Worksheet::isEmpty);
    List<Worksheet> tables = filled.stream().filter(Worksheet::holdsTable).toList();
    if (filled.isEmpty()) {
      throw new InputException(file.toString(), TableMessage.NO_SHEET_WITH_TABLE.of());
    }
    return tables.isEmpty() ? filled : tables;
  }

  private Worksheet cells(Listed listed) throws IOException, XMLStreamException {
    Worksheet sheet = new Worksheet(file, listed.name(), strings, styles);
    parts.read(listed.part(), sheet::read);
    return sheet;
  }
}
