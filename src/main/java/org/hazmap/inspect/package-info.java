/** Says how an input file is understood, and drafts its entry in a model. */
package org.hazmap.inspect;
