package org.hazmap.study;

import java.util.List;
import org.hazmap.geo.Grid;
import org.hazmap.geo.JisMesh;
import org.hazmap.geo.Mask;
import org.hazmap.tree.BranchSet;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a map and the extra maps wanted.
 *
 * @param mesh the JIS mesh that the cells belong to, if they do
 * @param onGround whether the cells are those that have ground, in place of a mask
 * @param curves whether every cell's mean curves are written
 * @param groups whether each group gets maps, with one of the group that dominates
 * @param jshisLayout whether the map is also written in J-SHIS's columns
 * @param branchSets shared sets whose branches each get maps
 * @param plans the model's plans, with the measures, rates and fractiles that are mapped
 */
public record MapPlan(
    Grid grid,
    @Nullable JisMesh mesh,
    @Nullable Mask mask,
    boolean onGround,
    boolean curves,
    boolean groups,
    boolean jshisLayout,
    List<BranchSet> branchSets,
    MapBreaks breaks,
    Plans plans) {}
