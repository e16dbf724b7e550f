/** What a kernel is given and gives back, and how rates and levels are read from its curves. */
package org.hazmap.hazard;
