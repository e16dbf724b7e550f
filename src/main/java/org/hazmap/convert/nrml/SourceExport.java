package org.hazmap.convert.nrml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.hazmap.convert.draft.Texts;
import org.hazmap.diagnostics.ConvertMessage;
import org.hazmap.diagnostics.InputException;
import org.hazmap.diagnostics.Message;
import org.hazmap.diagnostics.OpenQuakeMessage;
import org.hazmap.geo.FaultSurface;
import org.hazmap.geo.LonLat;
import org.hazmap.input.nrml.Element;
import org.hazmap.input.nrml.Mfd;
import org.hazmap.source.FloatingRuptures;
import org.hazmap.source.GivenDistance;
import org.hazmap.source.Magnitudes;
import org.hazmap.source.RupturePatterns;
import org.hazmap.source.RuptureSize;
import org.hazmap.source.Ruptures;
import org.hazmap.source.ScatteredRuptures;
import org.hazmap.source.WholeRupture;
import org.hazmap.study.SourceVariant;
import org.hazmap.study.Study;

/** Where a source's events break, ready to be written as NRML. Equal forms can share a source. */
sealed interface SourceExport permits FaultExport, AreaExport {
  /** The part of a source's events that takes one form. */
  record Share(SourceExport form, Magnitudes magnitudes, double share) {}

  /** The NRML sources, as yet without ids and names. {@code rough} hears of approximations. */
  List<Element> sources(Mfd.Listed mfd, double rakeDeg, Consumer<Message> rough);

  static List<Share> of(
      SourceVariant variant, Ruptures ruptures, Study study, Consumer<Message> rough) {
    if (ruptures instanceof ScatteredRuptures scattered) {
      return AreaExport.of(variant.shape().geometry(), scattered, study.sites());
    }

    List<WholeRupture> wholes =
        (ruptures instanceof RupturePatterns patterns ? patterns.ruptures() : List.of(ruptures))
            .stream().filter(WholeRupture.class::isInstance).map(WholeRupture.class::cast).toList();
    if (wholes.isEmpty()
        && !(ruptures instanceof FloatingRuptures || ruptures instanceof GivenDistance)) {
      throw new InputException(List.of(OpenQuakeMessage.EXPORT_NRML_ENTRY.of()));
    }
    if (wholes.stream().anyMatch(one -> one.surface().hasPoints())) {
      throw new InputException(List.of(ConvertMessage.EXPORT_POINTS.of()));
    }
    if (wholes.stream().anyMatch(WholeRupture::hasOwnFocus)) {
      rough.accept(ConvertMessage.EXPORT_FOCUS.of());
    }
    if (ruptures instanceof RupturePatterns patterns) {
      if (!patterns.areAlternatives()) {
        rough.accept(ConvertMessage.EXPORT_PATTERNS.of());
      }
      List<Share> shares = new ArrayList<>();
      for (WholeRupture one : wholes) {
        FaultExport form = FaultExport.ofPatches(one.surface());
        shares.add(new Share(form, one.magnitudes(), patterns.weights()[shares.size()]));
      }
      return shares;
    }
    SourceVariant.Fault fault = (SourceVariant.Fault) variant.shape();
    FaultSurface surface = fault.surface();
    if (surface == null) {
      rough.accept(ConvertMessage.EXPORT_XEQ.of());
      return List.of();
    }
    return List.of(
        new Share(
            fault.outcrops().size() < fault.planes().size()
                ? FaultExport.ofPatches(surface)
                : FaultExport.of(fault, surface, variant.floating(), rough),
            ruptures.magnitudes(),
            1));
  }

  static Element arbitraryMfd(Mfd.Listed mfd, double share) {
    return Element.of(
        "arbitraryMFD",
        Element.of("occurRates", Texts.numbers(Arrays.stream(mfd.rates()).map(r -> r * share))),
        Element.of("magnitudes", Texts.numbers(Arrays.stream(mfd.mags()))));
  }

  static Element posList(List<LonLat> places) {
    return Element.of(
        "posList",
        places.stream()
            .map(place -> Texts.degrees(place.lon()) + " " + Texts.degrees(place.lat()))
            .collect(Collectors.joining(" ")));
  }

  static Element magScaleRel(RuptureSize size, Consumer<Message> rough) {
    if (size.area() == RuptureSize.Area.IRIKURA2001) {
      rough.accept(ConvertMessage.EXPORT_IRIKURA.of());
    }
    if (size.logAreaSd() > 0) {
      rough.accept(ConvertMessage.EXPORT_AREA_SCATTER.of());
    }
    return Element.of("magScaleRel", size.area() == RuptureSize.Area.PEER ? "PeerMSR" : "WC1994");
  }
}
