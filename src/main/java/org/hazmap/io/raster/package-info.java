/** Grids of values and plate surfaces, from and to GeoTIFFs and tables. */
package org.hazmap.io.raster;
