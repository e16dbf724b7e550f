/** Turns GEM's active-fault layers into a model. */
package org.hazmap.convert.gem;
