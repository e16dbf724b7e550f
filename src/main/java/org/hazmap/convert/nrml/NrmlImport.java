package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Unsupported;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.quake.TectonicType;

/** Turns an NRML source model, of version 0.4 or 0.5, into a model. */
public final class NrmlImport {
  private final ModelDraft draft;
  private final List<JsonNode> entries = new ArrayList<>();
  private final AreaImport points = new AreaImport();

  public NrmlImport(ModelDraft draft) {
    this.draft = draft;
  }

  public ObjectNode model(Path file) {
    XmlFile xml = XmlFile.read(file);
    Element sourceModel =
        xml.root()
            .find("sourceModel")
            .orElseThrow(
                () -> new InputException(file.toString(), ConvertMessage.NO_SOURCE_MODEL.of()));
    Optional<Remainder> remainder = Remainder.read(xml, sourceModel, file, draft);
    List<JsonNode> kept = remainder.map(Remainder::entries).orElse(List.of());
    Diagnostics diagnostics = new Diagnostics();
    for (Element group : sourceModel.children()) {
      for (Element source :
          group.name().equals("sourceGroup") ? group.children() : List.of(group)) {
        if (kept.isEmpty() || !source.attribute("id").startsWith(Remainder.KEPT_ID)) {
          diagnostics.check(() -> add(source, group, remainder.isPresent()));
        }
      }
    }
    diagnostics.failOnErrors();
    entries.addAll(points.grids(draft));
    entries.addAll(kept);
    if (entries.isEmpty()) {
      throw sourceModel.error(
          ConvertMessage.NOTHING_CONVERTIBLE.of(String.join(". ", draft.notes().brief())));
    }
    ObjectNode model =
        remainder
            .map(Remainder::settings)
            .orElseGet(() -> draft.standIns(sourceModel.attribute("name"), entries));
    model.putArray("sources").addAll(entries);
    return model;
  }

  private void add(Element element, Element group, boolean withMotions) {
    String name =
        element.attribute("name").isEmpty()
            ? "source " + element.attribute("id")
            : element.attribute("name");
    String region =
        (group.attribute("tectonicRegion").isEmpty() ? element : group).attribute("tectonicRegion");
    if (region.isEmpty()) {
      throw element.error(ConvertMessage.REGION_MISSING.of());
    }
    TectonicType type = TectonicRegions.type(region);
    String label = group.name().equals("sourceGroup") ? group.attribute("name") : "";
    ObjectNode traits =
        Yaml.mapping()
            .put("group", Yaml.literal(label.isEmpty() || label.equals("all") ? region : label))
            .put("type", TectonicRegions.key(type))
            .put("mag_type", "Mw");
    Optional<String> motion = TectonicRegions.motion(region).filter(any -> withMotions);
    motion.ifPresent(given -> traits.put("motion", Yaml.literal(given)));
    if (!region.equalsIgnoreCase(
        TectonicRegions.name(type, motion.orElse(TectonicRegions.key(type))))) {
      draft.notes().add(ConvertMessage.REGION_TAKEN_AS.of(region, TectonicRegions.key(type)));
    }
    try {
      requireIndependent(group);
      convert(new NrmlSource(element, name, traits, draft));
    } catch (Unsupported reason) {
      draft.notes().add(name, reason.note());
    }
  }

  private static void requireIndependent(Element group) {
    boolean certain =
        group.attribute("grp_probability").isEmpty() || group.number("grp_probability") == 1;
    if (!certain
        || group.attribute("src_interdep").equals("mutex")
        || group.attribute("rup_interdep").equals("mutex")
        || group.attribute("cluster").equalsIgnoreCase("true")) {
      throw new Unsupported(ConvertMessage.DEPENDENT_SOURCES.of());
    }
  }

  private void convert(NrmlSource source) {
    Element element = source.element();
    if (!Set.of("", "PoissonTOM").contains(element.attribute("tom"))
        || element.children().stream().anyMatch(child -> child.name().endsWith("TOM"))) {
      throw new Unsupported(ConvertMessage.NOT_POISSON.of());
    }
    switch (element.name()) {
      case "pointSource", "multiPointSource" -> points.addPoints(source, mfds(source));
      case "areaSource" -> entries.addAll(AreaImport.zones(source, mfds(source).get(0)));
      case "simpleFaultSource", "complexFaultSource", "characteristicFaultSource" ->
          entries.add(FaultImport.entry(source, mfds(source).get(0)));
      default -> throw new Unsupported(ConvertMessage.SOURCE_KIND_UNSUPPORTED.of(element.name()));
    }
  }

  private static List<Mfd> mfds(NrmlSource source) {
    List<Mfd> mfds = MfdReader.read(source.element(), source::note);
    if (mfds.stream().noneMatch(mfd -> mfd.annualRate() > 0)) {
      throw new Unsupported(ConvertMessage.RATE_ZERO.of());
    }
    return mfds;
  }
}
