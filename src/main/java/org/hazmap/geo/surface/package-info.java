/** Rupture surfaces of any shape, with every distance that a ground-motion model may ask for. */
package org.hazmap.geo.surface;
