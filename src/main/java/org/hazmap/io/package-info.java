/** What all file formats share: opening files, limits, and checks of coordinates. */
package org.hazmap.io;
