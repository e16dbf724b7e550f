/** Reads the entries of {@code catalogs}. */
package org.hazmap.input.catalog;
