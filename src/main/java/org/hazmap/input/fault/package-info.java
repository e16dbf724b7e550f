/** Reads faults, with their rupture patterns and joint ruptures. */
package org.hazmap.input.fault;
