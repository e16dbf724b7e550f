/** OpenQuake's names for the ground-motion models that hazmap has. */
package org.hazmap.convert.gsim;
