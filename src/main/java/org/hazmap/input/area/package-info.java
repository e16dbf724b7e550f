/** Reads zones and grids, and takes their rates from catalogues. */
package org.hazmap.input.area;
