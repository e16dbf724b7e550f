/** The table or folder of a site's records, to what they are compared with. */
package org.hazmap.input.records;
