<?xml version="1.0" encoding="UTF-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
  <sourceModel name="small" investigation_time="50">
    <sourceGroup name="Made-up fault" tectonicRegion="Active Shallow Crust">
      <simpleFaultSource id="s_1" name="Made-up fault" tectonicRegion="Active Shallow Crust">
        <simpleFaultGeometry>
          <gml:LineString>
            <gml:posList>140.35 42.8 140.4 43.1</gml:posList>
          </gml:LineString>
          <dip>50</dip>
          <upperSeismoDepth>2</upperSeismoDepth>
          <lowerSeismoDepth>16</lowerSeismoDepth>
        </simpleFaultGeometry>
        <magScaleRel>WC1994</magScaleRel>
        <ruptAspectRatio>2</ruptAspectRatio>
        <arbitraryMFD>
          <occurRates>0.002141264 0.001740485 0.001414719 0.001149927 0.0009346956 0.0007597491 0.0006175473 0.0005019613 0.0004080094 0.0003316425</occurRates>
          <magnitudes>6.05 6.15 6.25 6.35 6.45 6.55 6.65 6.75 6.85 6.95</magnitudes>
        </arbitraryMFD>
        <rake>90</rake>
      </simpleFaultSource>
    </sourceGroup>
  </sourceModel>
</nrml>
