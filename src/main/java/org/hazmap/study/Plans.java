package org.hazmap.study;

import org.jspecify.annotations.Nullable;

/** The results that a model asks for. A plan is also null where its section has errors. */
public record Plans(
    @Nullable HazardPlan hazard, @Nullable DisplacementPlan displacement, Window window) {}
