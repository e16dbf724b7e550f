<!DOCTYPE qgis>
<!-- A map of a whole region has only the ten greatest cities. -->
<qgis version="3.22.0" labelsEnabled="1">
  <renderer-v2 type="singleSymbol">
    <symbols>
      <symbol name="0" type="marker">
        <layer class="SimpleMarker" enabled="1">
          <Option type="Map">
            <Option type="QString" name="name" value="square"/>
            <Option type="QString" name="color" value="40,40,40,255"/>
            <Option type="QString" name="outline_color" value="255,255,255,255"/>
            <Option type="QString" name="size" value="1.3"/>
            <Option type="QString" name="outline_width" value="0.2"/>
          </Option>
          <data_defined_properties>
            <Option type="Map">
              <Option type="Map" name="properties">
                <Option type="Map" name="enabled">
                  <Option type="bool" name="active" value="true"/>
                  <Option type="int" name="type" value="3"/>
                  <Option type="QString" name="expression" value="&quot;rank&quot; &lt;= 10 OR @map_scale &lt; 3000000"/>
                </Option>
              </Option>
            </Option>
          </data_defined_properties>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
  <labeling type="simple">
    <settings>
      <text-style fieldName="name" fontFamily="Arial" fontWeight="50" fontSize="7" fontSizeUnit="Point" textColor="20,20,20,255" textOpacity="1">
        <text-buffer bufferDraw="1" bufferSize="0.5" bufferSizeUnits="MM" bufferColor="255,255,255,255" bufferOpacity="0.9"/>
      </text-style>
      <placement placement="0" dist="1" distUnits="MM" priority="3"/>
      <rendering drawLabels="1" obstacle="0"/>
      <dd_properties>
        <Option type="Map">
          <Option type="Map" name="properties">
            <Option type="Map" name="Show">
              <Option type="bool" name="active" value="true"/>
              <Option type="int" name="type" value="3"/>
              <Option type="QString" name="expression" value="&quot;rank&quot; &lt;= 10 OR @map_scale &lt; 3000000"/>
            </Option>
          </Option>
        </Option>
      </dd_properties>
    </settings>
  </labeling>
</qgis>
