/** The commands, their options, and how they report failure. */
package org.hazmap.cli;
