/** Which files a run writes, and the folder that they are published in. */
package org.hazmap.output;
