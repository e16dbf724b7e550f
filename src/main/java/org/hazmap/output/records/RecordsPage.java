package org.hazmap.output.records;

import java.io.IOException;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hazmap.diagnostics.Gravity;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.Wording;
import org.hazmap.motion.Component;
import org.hazmap.motion.Measure;
import org.hazmap.motion.Motion;
import org.hazmap.motion.Validity;
import org.hazmap.output.chart.Drawing;
import org.hazmap.output.chart.Figure;
import org.hazmap.output.style.Markup;
import org.hazmap.output.style.Resources;
import org.hazmap.records.RecordGroup;
import org.hazmap.records.Residuals;
import org.hazmap.records.SiteCorrection;
import org.hazmap.text.Numbers;

/** {@code records.html}: the figures of a site's correction, in one file that runs no script. */
final class RecordsPage {
  private static final String HEAD =
      """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
      <link rel="icon" href="data:,">
      """;
  private static final String STYLE =
      """
      figure > svg { width: 100%; height: auto; }
      .figures .under:hover path { stroke: #000; stroke-width: 2; }
      .epicentres { display: grid; grid-template-columns: 4fr 1fr; align-items: center; }
      .epicentres svg { font-size: 8px; }
      pre { padding: 10px 14px; overflow-x: auto; font-size: 13px; background: #f4f6f8; }
      """;

  private final SiteCorrection correction;
  private final RatioCharts charts;
  private final StringBuilder page = new StringBuilder(HEAD);

  private RecordsPage(SiteCorrection correction) {
    this.correction = correction;
    charts = new RatioCharts(correction);
  }

  static String html(SiteCorrection correction, String entry, List<Message> warnings)
      throws IOException {
    RecordsPage page = new RecordsPage(correction);
    page.opening(warnings);
    page.element("h2", "Where the ratios are high");
    page.map();
    page.element(
        "p class='note'",
        "The same points are in "
            + RecordsWriter.LAYER
            + ". Draw a polygon round a cluster, and give its layer as --regions.");
    page.spectra();
    page.trends();
    page.element("h2", "The entry for the model file");
    page.element("pre", entry);
    return page.page + "</body>\n</html>\n";
  }

  private void opening(List<Message> warnings) throws IOException {
    Residuals.Setting setting = correction.setting();
    Motion motion = setting.motion();
    String title = "The site's records against " + motion.modelName();
    element("title", title);
    page.append("<style>\n")
        .append(Resources.text("/org/hazmap/output/report/report.css"))
        .append(STYLE)
        .append("</style>\n</head>\n<body>\n");
    element("h1", title);
    element(
        "p",
        Wording.count(correction.records().size(), "record")
            + " at longitude "
            + Numbers.format(setting.site().lon())
            + ", latitude "
            + Numbers.format(setting.site().lat())
            + (motion.needsVs30()
                ? ", on a Vs30 of " + Numbers.format(setting.ground().vs30()) + " m/s"
                : "")
            + ". The model is for "
            + motion.component()
            + (EnumSet.of(Component.AVERAGE, Component.UNSTATED)
                    .contains(motion.model().traits().component())
                ? ", taken here as the geometric mean of the two"
                : ", and so are the ratios")
            + ". Spectra are for 5% damping.");
    summary();
    Message.texts(Gravity.gravestFirst(warnings))
        .forEach(warning -> element("p class='warning'", warning));
  }

  private void map() {
    page.append("<div class='epicentres'>");
    figure(
        "Epicentres, coloured by the ratio at " + band(correction.mapped()),
        RatioMap.draw(correction));
    page.append("<div class='legend'>Recorded / model\n");
    for (int i = RatioColours.COLOURS.size() - 1; i >= 0; i--) {
      page.append(
          "<div><i style='background: %s'></i>%s</div>"
              .formatted(RatioColours.COLOURS.get(i), RatioColours.label(i)));
    }
    element(
        "p class='note'",
        "A larger circle is a larger magnitude. Regions are green. Coast: Natural Earth.");
    page.append("</div></div>\n");
  }

  private void summary() {
    List<Measure> shown = RecordsWriter.headline(correction);
    page.append("<div class='table'><table><thead><tr>");
    element("th", "Group");
    element("th class='number'", "Records");
    for (Measure measure : shown) {
      element("th class='number'", "Factor, " + measure.label());
      element("th class='number'", "Sigma, " + measure.label());
    }
    page.append("</tr></thead><tbody>\n");
    for (RecordGroup group : correction.groups()) {
      page.append("<tr>");
      element("td", group.name());
      element("td class='number'", Integer.toString(group.members().size()));
      for (Measure measure : shown) {
        RecordGroup.Estimate estimate = group.estimate(measure);
        element(
            "td class='number'",
            RecordsWriter.spelt(estimate.factor(), estimate.factor() * estimate.factorError()));
        element(
            "td class='number'", RecordsWriter.spelt(estimate.sigmaLn(), estimate.sigmaError()));
      }
      page.append("</tr>\n");
    }
    page.append("</tbody></table></div>\n");
    element(
        "p class='note'",
        "The factor is the geometric mean of the ratios, and sigma the standard deviation of their"
            + " natural logarithm, each ± its standard error.");
  }

  private List<Measure> spectrum(boolean vertical) {
    return correction.measures().stream()
        .filter(measure -> measure.kind() == Measure.Kind.SA && measure.vertical() == vertical)
        .toList();
  }

  private void spectra() {
    if (spectrum(false).size() < 2 && spectrum(true).size() < 2) {
      return;
    }
    element("h2", "Ratios by period");
    page.append("<div class='figures'>\n");
    for (RecordGroup group : correction.groups()) {
      for (boolean vertical : new boolean[] {false, true}) {
        if (!group.members().isEmpty() && spectrum(vertical).size() > 1) {
          figure(
              (vertical ? "Vertical: " : "Horizontal: ")
                  + group.name()
                  + " ("
                  + group.members().size()
                  + ")",
              charts.byPeriod(group, spectrum(vertical)));
        }
      }
    }
    page.append("</div>\n");
  }

  private void trends() {
    element("h2", "Residuals against magnitude and distance");
    page.append("<div class='figures'>\n");
    List<Measure> longer =
        correction.measures().stream()
            .filter(
                measure ->
                    (measure.equals(Measure.PGV) && spectrum(false).isEmpty())
                        || (!measure.vertical() && Validity.within(measure.periodS(), 0.5, 2)))
            .toList();
    for (List<Measure> measures :
        Stream.of(correction.mapped(), longer)
            .filter(each -> !each.isEmpty())
            .distinct()
            .toList()) {
      figure("By magnitude, at " + band(measures), charts.byMagnitude(measures));
      figure("By distance, at " + band(measures), charts.byDistance(measures));
    }
    page.append("</div>\n");
    element(
        "p class='note'",
        "A trend with magnitude calls for --mag-split. One with distance means that a factor holds"
            + " only near the distances of these records.");
  }

  private static String band(List<Measure> measures) {
    return measures.size() == 1
        ? measures.get(0).label()
        : Numbers.format(measures.get(0).periodS())
            + " to "
            + Numbers.format(measures.get(measures.size() - 1).periodS())
            + " s";
  }

  private void figure(String caption, Drawing drawing) {
    page.append("<figure>");
    element("figcaption", caption);
    page.append(new Figure("", caption, drawing).inline()).append("</figure>\n");
  }

  private void element(String tag, String text) {
    String lines = text.lines().map(Markup::escaped).collect(Collectors.joining("\n"));
    page.append("<%s>%s</%s>".formatted(tag, lines, tag.replaceFirst(" .*", ""))).append('\n');
  }
}
