/** Reads what is to be computed and where: hazard, displacement, sites, map and ground. */
package org.hazmap.input.plan;
