package org.hazmap.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes workbooks part by part, so that a test can store a cell as Excel does, or spoil a part.
 */
public final class Xlsx {
  /** Styles 1 to 7: date and time, time, percentage, Japanese era, "m", struck out, "年". */
  private static final String STYLES =
      """
      <styleSheet><numFmts><numFmt numFmtId="170" formatCode='[$-411]ggge"年"m"月"d"日";@'/>
      <numFmt numFmtId="171" formatCode='#,##0" m"'/><numFmt numFmtId="172" formatCode='0"年"'/></numFmts>
      <fonts><font/><font><strike/></font></fonts><cellStyleXfs><xf numFmtId="14"/></cellStyleXfs>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="21"/><xf numFmtId="10"/><xf numFmtId="170"/>
      <xf numFmtId="171"/><xf numFmtId="0" fontId="1"/><xf numFmtId="172"/></cellXfs></styleSheet>\
      """;

  private final Map<String, String> parts = new LinkedHashMap<>();
  private final StringBuilder sheets = new StringBuilder();
  private final StringBuilder relations =
      new StringBuilder(
          "<Relationship Id='y' Type='x/styles' Target='styles.xml'/>"
              + "<Relationship Id='z' Type='x/sharedStrings' Target='/xl/sharedStrings.xml'/>");

  public Xlsx() {
    parts.put("xl/styles.xml", STYLES);
    parts.put(
        "xl/sharedStrings.xml",
        "<sst><si><r><t>泊</t></r><r><rPr><b/></rPr><t>港</t></r><rPh sb='0'"
            + " eb='2'><t>トマリコウ</t></rPh></si></sst>");
  }

  /**
   * Adds a sheet of lines of cells between commas. "0.5@3" has style 3, and "<…" is a cell's XML.
   */
  public Xlsx sheet(String name, String csv) {
    StringBuilder xml = new StringBuilder("<worksheet><sheetData>");
    List<String> lines = csv.lines().toList();
    for (int row = 1; row <= lines.size(); row++) {
      xml.append("<row r='").append(row).append("'>");
      String[] cells = lines.get(row - 1).split(",");
      for (int i = 0; i < cells.length; i++) {
        xml.append(cell("" + (char) ('A' + i) + row, cells[i]));
      }
      xml.append("</row>");
    }
    int id = parts.size() - 1;
    parts.put("xl/sheet" + id + ".xml", xml + "</sheetData></worksheet>");
    sheets.append("<sheet name='%s' r:id='s%d'/>".formatted(name, id));
    relations.append(
        "<Relationship Id='s%d' Type='x/worksheet' Target='sheet%d.xml'/>".formatted(id, id));
    parts.put(
        "xl/workbook.xml",
        "<workbook xmlns:r='r'><workbookPr date1904='0'/><sheets>"
            + sheets
            + "</sheets></workbook>");
    parts.put("xl/_rels/workbook.xml.rels", "<Relationships>" + relations + "</Relationships>");
    return this;
  }

  private static String cell(String place, String text) {
    String[] styled = (text + "@0").split("@");
    if (text.isEmpty() || text.startsWith("<")) {
      return text;
    }
    return styled[0].matches("-?[\\d.]+")
        ? "<c r='%s' s='%s'><v>%s</v></c>".formatted(place, styled[1], styled[0])
        : "<c r='%s' s='%s' t='inlineStr'><is><t>%s</t></is></c>"
            .formatted(place, styled[1], styled[0]);
  }

  /** The parts by name, to be changed at will. The first sheet is xl/sheet1.xml. */
  public Map<String, String> parts() {
    return parts;
  }

  /** Replaces a text wherever a part has it. */
  public Xlsx with(String text, String instead) {
    parts.replaceAll((name, xml) -> xml.replace(text, instead));
    return this;
  }

  public Path write(Path file) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, String> part : parts.entrySet()) {
        zip.putNextEntry(new ZipEntry(part.getKey()));
        zip.write(part.getValue().getBytes(StandardCharsets.UTF_8));
      }
    }
    return file;
  }
}
