package org.hazmap.input.area;

import org.hazmap.catalog.Catalog;
import org.hazmap.diagnostics.SourceMessage;
import org.hazmap.input.source.MagnitudeReader;
import org.hazmap.input.source.SourceKey;
import org.hazmap.input.source.SourceTraits;
import org.hazmap.input.source.SourceValues;
import org.hazmap.source.MagnitudeLaw;

/** The distribution of magnitudes that a zone spreads its catalogue's events by, but for its b. */
record ZoneLaw(double mmin, double mmax, boolean youngs) {
  static ZoneLaw read(SourceValues fields, SourceTraits traits, double largestMag) {
    MagnitudeReader.Result read =
        MagnitudeReader.read(
            fields,
            traits,
            new MagnitudeReader.Derived(
                AreaReader::unscaled,
                () -> MagnitudeReader.USUAL_B,
                () -> givenMmax(fields, largestMag)));
    if (Double.isNaN(read.b())) {
      throw fields.error(SourceMessage.CATALOG_WITHOUT_B.of());
    }
    return new ZoneLaw(
        fields.number(SourceKey.MMIN, MagnitudeReader.USUAL_MMIN),
        read.largest().value(),
        fields.option(SourceKey.MFD, MagnitudeReader.Shape.GR) == MagnitudeReader.Shape.YOUNGS);
  }

  static double givenMmax(SourceValues fields, double largestMag) {
    if (!fields.require(SourceKey.MMAX).is("largest")) {
      return fields.number(SourceKey.MMAX);
    }
    double floor =
        Double.isNaN(largestMag)
            ? fields.number(SourceKey.MAG_FLOOR)
            : fields.number(SourceKey.MAG_FLOOR, 0);
    return largestMag > floor ? largestMag : floor;
  }

  /** The magnitude up to which b shapes the law. */
  double exponentialTop() {
    return youngs ? mmax - 0.5 : mmax;
  }

  double exposureYears(Catalog catalog, double b) {
    MagnitudeLaw law =
        youngs ? MagnitudeLaw.youngsCoppersmith(b, mmax) : MagnitudeLaw.gutenbergRichter(b);
    return catalog.completeness().exposureYears(law::between, mmin, mmax);
  }
}
