/** What the project, the pictures and the report share: words, colours and the things to draw. */
package org.hazmap.output.style;
