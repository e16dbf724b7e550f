/** An OpenQuake job, with its sites and logic trees, as the text of a model. */
package org.hazmap.convert.job;
