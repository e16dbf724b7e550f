/**
 * hazmap for Java programs: {@link org.hazmap.HazardModel#load load} a model, {@link
 * org.hazmap.HazardModel#run(java.nio.file.Path) run} it, and read the {@link
 * org.hazmap.HazardResults results}.
 *
 * <p>This package is kept compatible from release to release. Every package below it is internal.
 */
package org.hazmap;
