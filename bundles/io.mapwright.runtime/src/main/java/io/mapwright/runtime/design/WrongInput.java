package io.mapwright.runtime.design;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Plan;
import io.mapwright.model.util.FieldPath;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/** Notices a file in which no record has any field that the map reads. It would map to empty records without a word. */
final class WrongInput {
    private final Plan plan;
    private final int input;
    private final List<String> read;
    private List<String> found = List.of();
    private boolean fits;

    WrongInput(Plan plan, int input) {
        this.plan = plan;
        this.input = input;
        read = plan.inputs().get(input).used();
        fits = read.isEmpty()
                || plan.reads().contains(FieldPath.of(plan.inputs().get(input).name()));
    }

    /** @param value a record, or a group of them */
    void see(Value value) {
        if (fits) {
            return;
        }
        for (Value record : ListValue.itemsOf(plan.prepare(input, value))) {
            List<String> names = record instanceof RecordValue fields ? fields.keys() : List.of(RecordValue.TEXT);
            fits |= !Collections.disjoint(names, read);
            found = found.isEmpty() && record instanceof RecordValue ? names : found;
        }
    }

    Optional<String> warning() {
        return fits || found.isEmpty()
                ? Optional.empty()
                : Optional.of("no record has a field that the map reads, such as \"" + read.get(0)
                        + "\". The first has "
                        + Json.brief(ListValue.ofTexts(found))
                        + ". If the records lie deeper, give \"each\" the path of their list");
    }
}
