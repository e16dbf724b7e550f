/** The default kernel: histograms of distance times tables of exceedance. */
package org.hazmap.hazard.table;
