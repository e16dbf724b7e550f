<!DOCTYPE qgis>
<!-- QGIS opens the file as a layer for each kind of geometry, and gives each this style. -->
<qgis version="3.22.0" styleCategories="Symbology">
  <renderer-v2 type="RuleRenderer">
    <rules key="findings">
      <rule key="warning-fill" symbol="0" label="warning (polygon)" filter="severity = 'warning' AND geometry_type($geometry) = 'Polygon'"/>
      <rule key="warning-line" symbol="1" label="warning (line)" filter="severity = 'warning' AND geometry_type($geometry) = 'Line'"/>
      <rule key="warning-marker" symbol="2" label="warning (point)" filter="severity = 'warning' AND geometry_type($geometry) = 'Point'"/>
      <rule key="error-fill" symbol="3" label="error (polygon)" filter="severity = 'error' AND geometry_type($geometry) = 'Polygon'"/>
      <rule key="error-line" symbol="4" label="error (line)" filter="severity = 'error' AND geometry_type($geometry) = 'Line'"/>
      <rule key="error-marker" symbol="5" label="error (point)" filter="severity = 'error' AND geometry_type($geometry) = 'Point'"/>
    </rules>
    <symbols>
      <symbol name="0" type="fill">
        <layer class="SimpleFill" enabled="1">
          <Option type="Map">
            <Option type="QString" name="color" value="230,140,0,90"/>
            <Option type="QString" name="outline_color" value="230,140,0,255"/>
            <Option type="QString" name="outline_width" value="0.6"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="1" type="line">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="230,140,0,255"/>
            <Option type="QString" name="line_width" value="1"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="2" type="marker">
        <layer class="SimpleMarker" enabled="1">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="size" value="5"/>
            <Option type="QString" name="color" value="230,140,0,60"/>
            <Option type="QString" name="outline_color" value="230,140,0,255"/>
            <Option type="QString" name="outline_width" value="0.6"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="3" type="fill">
        <layer class="SimpleFill" enabled="1">
          <Option type="Map">
            <Option type="QString" name="color" value="200,20,30,90"/>
            <Option type="QString" name="outline_color" value="200,20,30,255"/>
            <Option type="QString" name="outline_width" value="0.6"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="4" type="line">
        <layer class="SimpleLine" enabled="1">
          <Option type="Map">
            <Option type="QString" name="line_color" value="200,20,30,255"/>
            <Option type="QString" name="line_width" value="1"/>
          </Option>
        </layer>
      </symbol>
      <symbol name="5" type="marker">
        <layer class="SimpleMarker" enabled="1">
          <Option type="Map">
            <Option type="QString" name="name" value="circle"/>
            <Option type="QString" name="size" value="5"/>
            <Option type="QString" name="color" value="200,20,30,60"/>
            <Option type="QString" name="outline_color" value="200,20,30,255"/>
            <Option type="QString" name="outline_width" value="0.6"/>
          </Option>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
