/**
 * Fault displacement hazard: the chance, per earthquake, that the ground at a site slips by more
 * than a level, on the fault (principal) or off it (distributed). {@link
 * org.hazmap.displacement.DisplacementKernel} is the way in.
 */
package org.hazmap.displacement;
