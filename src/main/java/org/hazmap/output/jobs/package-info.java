/** Which files a command writes. */
package org.hazmap.output.jobs;
