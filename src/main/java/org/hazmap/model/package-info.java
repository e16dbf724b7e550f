/** Turns the model file and its layers into a typed {@link org.hazmap.model.Study}. */
package org.hazmap.model;
