/** Reference systems, and the way from them to longitude and latitude. */
package org.hazmap.io.crs;
