/**
 * What a ground-motion model is, with corrections, sigma and truncation. Accelerations are in cm/s2
 * and velocities in cm/s. The kernels see only {@link org.hazmap.motion.Motion}.
 */
package org.hazmap.motion;
