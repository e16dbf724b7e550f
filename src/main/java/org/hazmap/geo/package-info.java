/** The sphere, local projections, fault planes and distances, grids and plate surfaces. */
package org.hazmap.geo;
