package org.hazmap.convert.nrml;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hazmap.convert.draft.ModelDraft;
import org.hazmap.convert.draft.Unsupported;
import org.hazmap.convert.draft.Yaml;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.Diagnostics;
import org.hazmap.diagnostics.InputException;
import org.hazmap.geo.LonLat;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.Mfd;
import org.hazmap.input.nrml.MfdReader;
import org.hazmap.input.nrml.SourceGroup;
import org.hazmap.input.nrml.TectonicRegions;
import org.hazmap.input.nrml.XmlFile;
import org.hazmap.quake.TectonicType;

/** Turns an NRML source model, of version 0.4 or 0.5, into a model. */
public final class NrmlImport {
  private final ModelDraft draft;
  private final List<JsonNode> entries = new ArrayList<>();
  private final Map<ObjectNode, ArrayNode> idsByTraits = new LinkedHashMap<>();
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
    for (SourceGroup group : SourceGroup.of(sourceModel)) {
      for (Element source : group.sources()) {
        if (kept.isEmpty() || !source.attribute("id").startsWith(Remainder.KEPT_ID)) {
          diagnostics.check(() -> add(source, group, remainder.isPresent()));
        }
      }
    }
    diagnostics.failOnErrors();
    entries.addAll(points.grids(draft));
    addKept(file);
    entries.addAll(kept);
    if (entries.isEmpty()) {
      throw sourceModel.error(
          ConvertMessage.NOTHING_CONVERTIBLE.of(String.join(". ", draft.notes().brief())));
    }
    ObjectNode model =
        remainder
            .map(Remainder::settings)
            .orElseGet(() -> draft.standIns(sourceModel.attribute("name"), entries));
    if (!idsByTraits.isEmpty() && !sourceModel.attribute("investigation_time").isEmpty()) {
      model.withObjectProperty("hazard").put("years", sourceModel.attribute("investigation_time"));
    }
    model.putArray("sources").addAll(entries);
    return model;
  }

  private void add(Element element, SourceGroup group, boolean withMotions) {
    String name = SourceGroup.name(element);
    String region = group.region();
    TectonicType type = TectonicRegions.type(region);

    ObjectNode traits =
        Yaml.mapping()
            .put("group", Yaml.literal(group.label()))
            .put("type", TectonicRegions.key(type))
            .put("mag_type", "Mw");
    Optional<String> motion = TectonicRegions.motion(region).filter(any -> withMotions);
    motion.ifPresent(given -> traits.put("motion", Yaml.literal(given)));
    if (!region.equalsIgnoreCase(
        TectonicRegions.name(type, motion.orElse(TectonicRegions.key(type))))) {
      draft.notes().add(ConvertMessage.REGION_TAKEN_AS.of(region, TectonicRegions.key(type)));
    }
    try {
      convert(new NrmlSource(element, name, traits, draft), group);
    } catch (Unsupported reason) {
      draft.notes().add(name, reason.note());
    }
  }

  private void convert(NrmlSource source, SourceGroup group) {
    Element element = source.element();
    if (!Set.of("", "PoissonTOM").contains(element.attribute("tom"))
        || element.children().stream().anyMatch(child -> child.name().endsWith("TOM"))) {
      throw new Unsupported(ConvertMessage.NOT_POISSON.of());
    }
    if (group.isWhole() || group.probability() != 1 || !source.hasOwnKind()) {
      List<LonLat> places = source.allPlaces();
      if (places.isEmpty()) {
        throw new Unsupported(ConvertMessage.SOURCE_KIND_UNSUPPORTED.of(element.name()));
      }
      draft.cover(places);
      source.note(ConvertMessage.KEPT_AS_NRML.of());
      idsByTraits.computeIfAbsent(source.traits(), key -> Yaml.list()).add(element.attribute("id"));
      return;
    }
    List<MfdKeys> mfds =
        MfdReader.read(element, Double.NaN, () -> 0).stream().map(MfdKeys::new).toList();
    if (mfds.stream().noneMatch(mfd -> mfd.annualRate() > 0)) {
      throw new Unsupported(ConvertMessage.RATE_ZERO.of());
    }
    if (mfds.get(0).mfd() instanceof Mfd.GutenbergRichter) {
      source.note(ConvertMessage.GR_BINS.of());
    }
    switch (element.name()) {
      case "pointSource", "multiPointSource" -> points.addPoints(source, mfds);
      case "areaSource" -> entries.addAll(AreaImport.zones(source, mfds.get(0)));
      default -> entries.add(FaultImport.entry(source, mfds.get(0)));
    }
  }

  /** An entry for the sources of each group that are read from a copy of the file. */
  private void addKept(Path file) {
    String copy = idsByTraits.isEmpty() ? "" : draft.copy(file);
    idsByTraits.forEach(
        (traits, ids) -> {
          ObjectNode entry =
              Yaml.mapping()
                  .put("name", traits.path("group").asText())
                  .put("kind", "nrml")
                  .put("file", copy);
          entries.add(
              entry.<ObjectNode>setAll(traits).<ObjectNode>without("mag_type").set("ids", ids));
        });
  }
}
