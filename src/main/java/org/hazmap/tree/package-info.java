/** Branch sets, weights, and statistics over the end branches of a logic tree. */
package org.hazmap.tree;
