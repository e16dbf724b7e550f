/** The tables, layer, page and entry that a site's records give. */
package org.hazmap.output.records;
