/** A site's own records: their spectra and peaks, and their ratios to a ground-motion model. */
package org.hazmap.records;
