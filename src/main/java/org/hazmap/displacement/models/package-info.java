/** The published models of fault displacement, a class each. */
package org.hazmap.displacement.models;
