/** Layers of features, from and to shapefiles, GeoJSON, GeoPackages and tables. */
package org.hazmap.io.vector;
