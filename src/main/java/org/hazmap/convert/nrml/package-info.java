/** Models to and from OpenQuake's NRML. */
package org.hazmap.convert.nrml;
