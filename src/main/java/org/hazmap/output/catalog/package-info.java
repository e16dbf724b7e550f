/** The files of {@code hazmap catalog}. */
package org.hazmap.output.catalog;
