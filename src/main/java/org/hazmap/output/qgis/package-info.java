/** The QGIS project, the styles beside each layer, and the layers that exist only to be seen. */
package org.hazmap.output.qgis;
