/** NRML's sources as ordinary ruptures. OpenQuake's meshes, bins and other conventions end here. */
package org.hazmap.input.nrml;
