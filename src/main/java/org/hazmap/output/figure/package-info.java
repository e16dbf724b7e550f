/** The charts of a run's sites, which the report shows and {@code figures/} holds. */
package org.hazmap.output.figure;
