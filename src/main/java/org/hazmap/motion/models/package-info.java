/** The published ground-motion models, a class each, and those that users tabulate. */
package org.hazmap.motion.models;
