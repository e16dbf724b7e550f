<!DOCTYPE qgis>
<!-- Each finding also has a dot, as a sliver or a crossing is too small to see. -->
<qgis version="3.22.0" styleCategories="Symbology">
  <renderer-v2 type="categorizedSymbol" attr="severity">
    <categories>
      <category value="error" label="error" symbol="0" render="true"/>
      <category value="warning" label="warning" symbol="1" render="true"/>
    </categories>
    <symbols>
      <symbol name="0" type="fill">
        <layer class="SimpleFill" enabled="1">
          <Option type="Map">
            <Option type="QString" name="color" value="215,25,28,110"/>
            <Option type="QString" name="outline_color" value="215,25,28,255"/>
            <Option type="QString" name="outline_width" value="0.8"/>
          </Option>
        </layer>
        <layer class="CentroidFill" enabled="1">
          <Option type="Map">
            <Option type="QString" name="point_on_surface" value="1"/>
          </Option>
          <symbol name="@0@1" type="marker">
            <layer class="SimpleMarker" enabled="1">
              <Option type="Map">
                <Option type="QString" name="color" value="215,25,28,255"/>
                <Option type="QString" name="outline_color" value="255,255,255,255"/>
                <Option type="QString" name="size" value="3"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
      <symbol name="1" type="fill">
        <layer class="SimpleFill" enabled="1">
          <Option type="Map">
            <Option type="QString" name="color" value="255,140,0,110"/>
            <Option type="QString" name="outline_color" value="255,140,0,255"/>
            <Option type="QString" name="outline_width" value="0.8"/>
          </Option>
        </layer>
        <layer class="CentroidFill" enabled="1">
          <Option type="Map">
            <Option type="QString" name="point_on_surface" value="1"/>
          </Option>
          <symbol name="@1@1" type="marker">
            <layer class="SimpleMarker" enabled="1">
              <Option type="Map">
                <Option type="QString" name="color" value="255,140,0,255"/>
                <Option type="QString" name="outline_color" value="255,255,255,255"/>
                <Option type="QString" name="size" value="3"/>
              </Option>
            </layer>
          </symbol>
        </layer>
      </symbol>
    </symbols>
  </renderer-v2>
</qgis>
