package io.mapwright.engine;

import java.util.List;

/**
 * All that compiling one top-level action yields, kept for the next compilation of a mapping that is being edited.
 *
 * @param id its position among all actions when it was compiled
 * @param slotsEnd above every slot that it uses
 */
record CompiledAction(
        List<Step> steps, int id, int slotsEnd, List<Problem> problems, List<PathResolver.Use> uses, boolean looksUp) {

    /** Its steps, for when other actions have come or gone before it. */
    List<Step> stepsAt(int position) {
        int shift = position - id;
        if (shift == 0) {
            return steps;
        }
        Steps moved = new Steps(steps);
        return List.of(frame -> {
            frame.shiftActions(shift);
            moved.run(frame);
            frame.shiftActions(0);
        });
    }
}
