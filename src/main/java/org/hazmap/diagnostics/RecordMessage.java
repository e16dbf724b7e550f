package org.hazmap.diagnostics;

/** What can be said about accelerograms, and about a site's records against a model. */
public enum RecordMessage implements Code {
  NOT_A_RECORD(
      "is no record that hazmap knows; give K-NET or KiK-net ASCII, JMA's CSV, PEER's AT2, a table"
          + " of time_s,ns,ew,ud in cm/s2, or a spectrum with a column period_s"),
  NOT_CHANNELS(
      "cannot be a channel of the same recording as {0}; only AT2 files, or K-NET files, are joined"
          + " by semicolons"),
  HEADER_LINE_MISSING("has no line '{0}' in its header; use the file as it was published"),
  HEADER_LINE_UNREADABLE("the header line {0} cannot be read; use the file as it was published"),
  NOT_ACCELERATION_IN_G(
      "says {0}; give the acceleration in g, which is the file that ends in .AT2"),
  SAMPLE_NOT_A_NUMBER("a sample is {0}, which is not a number; the file is damaged or cut short"),
  SAMPLES_MISCOUNTED(
      "holds {0} samples, but its header says {1}; the file is damaged or cut short"),
  PEAK_DIFFERS(
      "the header gives a peak of {0} cm/s2, but the samples give {1:.4g}; check the scale factor"),
  OTHER_RECORDING("its {0} is not that of {1}, so they are not one recording; rename or remove it"),
  CHANNEL_TWICE("is a second channel {0} of one recording; give each direction once"),
  CHANNEL_DEAD("the channel {0} never moves, and is left out"),
  NO_MOTION("holds no motion; give two or more samples that differ"),
  BAD_SAMPLING(
      "has a step of {0} s and lasts {1} s; give times in seconds, with a step of {2} to {3} s, for"
          + " at most {4} s"),
  TOO_STRONG("has an acceleration of over 10 g; give cm/s2, not counts or mm/s2"),
  STEPS_DIFFER("has a step of {0} s, but {1} has {2} s; the channels of a recording need one step"),
  UNEVEN_TIMES(
      "the time {0} after {1} does not keep to an even step of {2} s; give a row for every sample,"
          + " in order"),
  BAD_CHANNEL("component is {0}; write ns, ew, ud, horizontal or vertical"),
  ORDINATE_TWICE("repeats a period and component; a file holds one record, so keep one row"),
  ORDINATE_NOT_POSITIVE("a spectral value is {0}; give cm/s2 above 0, or leave the cell empty"),

  WAVEFORM_PERIOD("has no {0}; waveforms give periods from {1} to {2} s"),
  WAVEFORM_LACKS_CHANNEL(
      "has no {0}, as a waveform lacks a channel that it takes; add the channel"),
  WAVEFORM_UNIT(
      "does not apply to waveforms, whose format sets their unit (cm/s2 for a table); remove it"),
  WAVEFORMS_AND_SPECTRA(
      "lists a file that is not a waveform; give one table of medians, or only waveforms"),

  BAD_SITE_OPTION("is {0}; give the longitude and latitude of the instrument, as 140.606,36.466"),
  SITE_NEEDED(
      "is not given, and no record's header places the station; add it, as --site 140.606,36.466"),
  STATION_ELSEWHERE(
      "was recorded {0:.1f} km from the site, at {1},{2}, but distances are measured to the site;"
          + " check --site, or leave the record out"),
  STATIONS_DIFFER(
      "holds records of stations up to {0:.0f} km apart; give one site's records, or pick a"
          + " folder's station with --site"),
  STATIONS_LEFT_OUT("{0} from other stations than the site left out"),
  NO_RECORDS_IN_FOLDER(
      "holds no K-NET or KiK-net file (.NS, .EW, .UD) of this site and sensor; unpack the archives,"
          + " check --site and --sensor, or list the records in a table"),
  BOREHOLE_LEFT_OUT(
      "holds both of KiK-net's sensors, and the surface's is taken; choose with --sensor"),
  SENSORS_MIXED("mixes records from a borehole with others from the surface; keep one kind"),
  SENSOR_WITH_TABLE("picks among the files of a folder, but a table names its own; remove it"),
  RECORD_FILE_MISSING(
      "file is {0}, which is not a file; give its path from the folder of this table"),
  RECORD_TWICE(
      "names a recording that {0} names too; one row stands for all its channels, so keep one"),
  EVENT_TWICE(
      "has the magnitude and hypocentre of {0}, and counts as another record; join the channels of"
          + " one recording in one row, with semicolons"),
  EVENT_VALUE_MISSING(
      "is not given, and the record's header has none; add it to a table of the records"),
  EVENT_DIFFERS(
      "the epicentre is {0:.0f} km from that in the record's header; the row's is used, so check"
          + " that it names the right file"),
  TYPE_FROM_DEPTH(
      "with no type given, {0} taken as crustal to 25 km deep, interface to 60 km and slab below;"
          + " give --type, or correct records.csv and use it as EVENTS"),
  TYPES_POOLED(
      "the tables pool {0} earthquakes; to correct each type apart, give each its own table of"
          + " records"),
  GREAT_EVENT_AS_POINT(
      "is of M{0}, but has no {1}, so its distance is measured from the hypocentre; give the"
          + " distance to its fault"),
  OTHER_DISTANCE_GIVEN(
      "gives {0}, but {1} takes {2}, which is measured from the hypocentre instead; add it"),
  RECORDS_OUT_OF_RANGE("{0} of {1} records lie outside the range of {2}, and are used: {3}"),
  RUPTURES_AS_POINTS(
      "{0} reads the shape of a rupture. Each is taken as a point at the hypocentre, reverse, with"
          + " the usual dip and no hanging wall, but for any distance_km, ztor_km and rake_deg that"
          + " its row gives"),
  MODEL_ALREADY_CORRECTED("has '{0}', which is what the records are to give; remove it"),
  MODEL_REFUSES_RECORD("cannot be compared, as {0}"),
  NO_RATIO("gives no ratio to {0}, which is for {1}; check the periods and the channels"),
  GROUND_IN_FACTOR(
      "is not used, as {0} has no term for it; the factor takes in the effect of the ground"),
  NO_HORIZONTAL(
      "cannot give {0}, so it has no horizontal ratio; give the waveforms of both horizontals, or a"
          + " spectrum with that component in a column 'horizontal'"),
  ONE_HORIZONTAL("has one horizontal channel, which stands for {0}; add the other if there is one"),
  MEAN_STANDS_IN("the geometric mean of the two horizontals stands for {0}"),
  RATIO_IMPLAUSIBLE(
      "is {0:.3g} times the model on average; check that it is in cm/s2, and its magnitude and"
          + " place"),
  RECORD_IN_TWO_REGIONS(
      "lies in the regions {0}, and counts in the first alone, as a rupture does"),
  TOO_FEW_RECORDS(
      "too few records (under {0}, at some or all periods) in {1}. Their factors are uncertain, and"
          + " the entry keeps the model's sigma for them"),
  REGIONS_WITHOUT_RECORDS(
      "no records in {0}. The entry gives an empty class of magnitude its whole area's tables, and"
          + " an empty region those for elsewhere; with none there, the model is not corrected");

  private final String english;

  RecordMessage(String english) {
    this.english = english;
  }

  @Override
  public String english() {
    return english;
  }
}
