/** Files of accelerograms and response spectra. */
package org.hazmap.records.format;
