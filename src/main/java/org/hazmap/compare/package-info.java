/** Pairs what two sets of results have in common, and says what they have not. */
package org.hazmap.compare;
