<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>qgis</id>
  <formats>
    <format>zip</format>
  </formats>
  <!-- QGIS takes the one folder in the archive as the plugin's name. -->
  <baseDirectory>hazmap</baseDirectory>
  <files>
    <file>
      <source>src/qgis/hazmap/metadata.txt</source>
      <filtered>true</filtered>
    </file>
    <file>
      <source>LICENSE</source>
    </file>
  </files>
  <fileSets>
    <fileSet>
      <directory>src/qgis/hazmap</directory>
      <outputDirectory/>
      <includes>
        <include>*.py</include>
        <include>*.qml</include>
      </includes>
    </fileSet>
  </fileSets>
</assembly>
