/** Text files and tables, with their encodings, delimiters and decimal marks. */
package org.hazmap.io.text;
