/** Copies of a layer's file in which some shapes are changed or removed, and nothing else. */
package org.hazmap.io.copy;
