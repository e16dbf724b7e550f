/** The words that sources, catalogues and ground-motion models share. */
package org.hazmap.quake;
