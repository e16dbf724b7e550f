/** Splits a rate by source, magnitude, distance and epsilon. */
package org.hazmap.hazard.disaggregation;
