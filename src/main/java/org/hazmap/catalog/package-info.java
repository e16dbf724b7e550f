/** Earthquake catalogues: their formats, merging, declustering, completeness, b and smoothing. */
package org.hazmap.catalog;
