/** Writes results: tables, rasters, vector layers, the QGIS project and the report. */
package org.hazmap.output;
