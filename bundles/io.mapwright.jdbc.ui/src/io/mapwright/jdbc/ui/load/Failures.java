package io.mapwright.jdbc.ui.load;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.editor.views.Background;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;

/** How loads speak of failures. */
final class Failures {
    private Failures() {}

    static String describe(Exception failure) {
        if (failure instanceof UsageException) {
            // The folder of the open map says nothing new, and would push the cause out of sight.
            return String.valueOf(failure.getMessage()).replaceAll("(?m)^.*?([^/\\\\\\n]+:\\d+:\\d+: )", "$1");
        }
        if (failure instanceof DataException data && (data.record() > 0 || data.line() > 0)) {
            return data.getMessage() + ".";
        }
        return failure instanceof IOException file ? FileErrors.describe(file) : Background.explain(failure);
    }
}
