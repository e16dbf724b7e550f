/** Puts a {@link org.hazmap.study.Study} together from what the packages below it read. */
package org.hazmap.input;
