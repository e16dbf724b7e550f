/** Writes a comparison's tables, maps, charts, report and QGIS project. */
package org.hazmap.compare.write;
