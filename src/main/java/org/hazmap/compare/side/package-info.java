/** Reads one side of a comparison: a result folder of any release, or one of J-SHIS's maps. */
package org.hazmap.compare.side;
