/** The checked, immutable description of a run. Nothing here reads a file. */
package org.hazmap.study;
