/** A converted model in the making, with its side files and notes. */
package org.hazmap.convert.draft;
