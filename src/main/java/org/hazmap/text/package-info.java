/** Names, numbers and directions as people type them and as the outputs spell them. */
package org.hazmap.text;
