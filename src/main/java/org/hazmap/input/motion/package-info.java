/** Reads the entries of {@code ground_motion}. */
package org.hazmap.input.motion;
