/** The reference kernel: the hazard integral as a plain sum over ruptures. */
package org.hazmap.hazard.exact;
