<Layouts><Layout name="${name}" units="mm" printResolution="300" worldFileMap="{00000000-0000-0000-0000-000000000001}">
<PageCollection>
<symbol name="" type="fill"><layer class="SimpleFill" enabled="1"><Option type="Map">
<Option type="QString" name="color" value="255,255,255,255"/><Option type="QString" name="outline_style" value="no"/>
</Option></layer></symbol>
<LayoutItem type="65638" size="297,210,mm" position="0,0,mm" positionOnPage="0,0,mm" background="true"/>
</PageCollection>
<LayoutItem type="65639" id="map" uuid="{00000000-0000-0000-0000-000000000001}" zValue="1"
  position="${left},${top},mm" positionOnPage="${left},${top},mm" size="${width},${height},mm"
  frame="true" outlineWidthM="0.25,mm" background="false" keepLayerSet="false" drawCanvasItems="true" mapFlags="0">
<FrameColor red="0" green="0" blue="0" alpha="255"/>
<Extent xmin="${west}" ymin="${south}" xmax="${east}" ymax="${north}"/>
<crs><spatialrefsys><proj4>+proj=aeqd +lat_0=${lat} +lon_0=${lon} +datum=WGS84 +units=m +no_defs</proj4></spatialrefsys></crs>
<ComposerMapGrid name="graticule" show="1" position="3" gridStyle="0" intervalX="${lonStep}" intervalY="${latStep}"
  showAnnotation="1" annotationFormat="8" frameAnnotationDistance="1.5"
  annotationExpression="abs(round(@grid_number, 6)) || '°' || if(@grid_axis = 'x', if(@grid_number &lt; 0, 'W', 'E'), if(@grid_number &lt; 0, 'S', 'N'))"
  leftAnnotationDisplay="1" bottomAnnotationDisplay="2" rightAnnotationDisplay="3" topAnnotationDisplay="3"
  leftAnnotationPosition="1" bottomAnnotationPosition="1">
<lineStyle><symbol name="" type="line"><layer class="SimpleLine" enabled="1"><Option type="Map">
<Option type="QString" name="line_color" value="0,0,0,50"/><Option type="QString" name="line_width" value="0.1"/>
</Option></layer></symbol></lineStyle>
${lonLat}
<text-style fontFamily="Arial" fontWeight="50" fontSize="8" fontSizeUnit="Point" textColor="0,0,0,255" textOpacity="1"/>
</ComposerMapGrid>
</LayoutItem>
<LayoutItem type="65641" id="title" zValue="2" position="${left},9,mm" positionOnPage="${left},9,mm" size="${textWidth},12,mm"
  background="false" marginX="0" marginY="0" halign="1" valign="64" htmlState="0" labelText="${title}">
<LabelFont description="Arial,${titlePt},-1,5,75,0,0,0,0,0" style=""/>
</LayoutItem>
<LayoutItem type="65641" id="subtitle" zValue="3" position="${left},22,mm" positionOnPage="${left},22,mm" size="${textWidth},10,mm"
  background="false" marginX="0" marginY="0" halign="1" valign="128" htmlState="0"
  labelText="[% array_first(array_foreach(array_filter(map_get(item_variables('map'), 'map_layers'), right(layer_property(@element, 'source'), 4) = '.tif'), layer_property(@element, 'name'))) %]">
<LabelFont description="Arial,11,-1,5,50,0,0,0,0,0" style=""/>
</LayoutItem>
<LayoutItem type="65642" id="legend" zValue="4" position="${legendLeft},${top},mm" positionOnPage="${legendLeft},${top},mm"
  size="${legendWidth},146,mm" background="false" title="" map_uuid="{00000000-0000-0000-0000-000000000001}"
  legendFilterByMap="1" resizeToContents="1" boxSpace="0" symbolWidth="7" symbolHeight="4" rasterBorder="1"
  rasterBorderColor="110,110,110,255" rasterBorderWidth="0.1">
<styles>
<style name="title" marginBottom="3"><styleFont description="Arial,12,-1,5,75,0,0,0,0,0" style=""/></style>
<style name="group" marginTop="4"><styleFont description="Arial,10,-1,5,75,0,0,0,0,0" style=""/></style>
<style name="subgroup" marginTop="5" marginBottom="1"><styleFont description="Arial,10,-1,5,75,0,0,0,0,0" style=""/></style>
<style name="symbol" marginTop="1"><styleFont description="Arial,9,-1,5,50,0,0,0,0,0" style=""/></style>
<style name="symbolLabel" marginLeft="2"><styleFont description="Arial,9,-1,5,50,0,0,0,0,0" style=""/></style>
</styles>
</LayoutItem>
<LayoutItem type="65646" id="scale bar" zValue="5" position="${left},${foot},mm" positionOnPage="${left},${foot},mm" size="60,10,mm"
  background="false" mapUuid="{00000000-0000-0000-0000-000000000001}" style="Single Box" unitType="km" unitLabel="km"
  numSegments="2" numSegmentsLeft="0" numUnitsPerSegment="${segmentKm}" numMapUnitsPerScaleBarUnit="1"
  height="2" labelBarSpace="1.5" boxContentSpace="0" outlineWidth="0.2">
<text-style fontFamily="Arial" fontWeight="50" fontSize="8" fontSizeUnit="Point" textColor="0,0,0,255" textOpacity="1"/>
</LayoutItem>
<LayoutItem type="65640" id="north arrow" zValue="6" position="${arrowLeft},${foot},mm" positionOnPage="${arrowLeft},${foot},mm"
  size="8,12,mm" background="false" mapUuid="{00000000-0000-0000-0000-000000000001}" northMode="1" mode="0" resizeMode="0"
  pictureWidth="8" pictureHeight="12" file="base64:${arrow}"/>
<LayoutItem type="65641" id="credit" zValue="7" position="${creditLeft},${foot},mm" positionOnPage="${creditLeft},${foot},mm" size="70,12,mm"
  background="false" marginX="0" marginY="0" halign="1" valign="32" htmlState="0"
  labelText="${credit}&#10;[% if(array_contains(array_foreach(map_get(item_variables('map'), 'map_layers'), layer_property(@element, 'source') LIKE '%gsi.go.jp%'), true), '${gsiCredit}', '') %]">
<LabelFont description="Arial,7,-1,5,50,0,0,0,0,0" style=""/>
</LayoutItem>
</Layout></Layouts>
