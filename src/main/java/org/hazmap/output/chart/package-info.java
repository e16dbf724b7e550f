/** Charts as SVG, for pages and for files alike. Nothing here knows of hazard. */
package org.hazmap.output.chart;
