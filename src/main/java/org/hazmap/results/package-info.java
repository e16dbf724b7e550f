/** What a run found, as values. Nothing here writes a file. */
package org.hazmap.results;
