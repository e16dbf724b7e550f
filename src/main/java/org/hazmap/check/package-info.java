/** Findings about the geometry and values of zones and faults, as data, and their safe repairs. */
package org.hazmap.check;
