/** Models to and from other programs' formats: OpenQuake's NRML, and GEM's active-fault layers. */
package org.hazmap.convert;
