/** A run's numbers as files: tables, rasters, layers and {@code run.json}. */
package org.hazmap.output.table;
