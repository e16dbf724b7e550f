/** The model file as located, typed values, each resolved on a walk through the logic tree. */
package org.hazmap.input.yaml;
