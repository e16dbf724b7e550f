/** The periods of completeness that the events of a catalogue suggest. */
package org.hazmap.catalog.proposal;
