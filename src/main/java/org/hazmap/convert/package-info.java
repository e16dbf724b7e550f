/** Picks the conversion between a model and another program's format. */
package org.hazmap.convert;
