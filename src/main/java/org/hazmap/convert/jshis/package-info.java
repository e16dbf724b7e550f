/** Turns the files in which J-SHIS publishes HERP's national model into a model. */
package org.hazmap.convert.jshis;
