/** Reads what all sources have: their keys, magnitudes, depths and occurrence. */
package org.hazmap.input.source;
