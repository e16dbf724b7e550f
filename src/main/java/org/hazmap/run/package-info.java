/** Carries out a run: sites, tiles, threads, resuming and the cluster. */
package org.hazmap.run;
