/** The hazard integral, by an exact and a table kernel, and what is read from its curves. */
package org.hazmap.hazard;
