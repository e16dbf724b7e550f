/** File formats: text, tables, vector layers and rasters, with their encodings and datums. */
package org.hazmap.gis;
