/** The offline page. Java writes its data; the scripts among the resources draw it. */
package org.hazmap.output.report;
