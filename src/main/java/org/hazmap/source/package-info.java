/** Faults, zones and grids as ruptures: scaling, magnitudes and occurrence. */
package org.hazmap.source;
