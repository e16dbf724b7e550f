/** Maps as PNG pictures. */
package org.hazmap.output.picture;
