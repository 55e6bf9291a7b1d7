package io.mapwright.engine;

import java.util.List;

/** Steps that run one after the other. */
final class Steps {
    private final Step[] steps;

    Steps(List<Step> steps) {
        this.steps = steps.toArray(new Step[0]);
    }

    void run(Frame frame) {
        for (Step step : steps) {
            // Most are of this class, and a call that names it is far quicker.
            if (step instanceof DirectStep direct) {
                direct.run(frame);
            } else {
                step.run(frame);
            }
        }
    }
}
