/** The TIFF container: its tags, and the numbers in its strips and tiles. */
package org.hazmap.io.tiff;
