package io.mapwright.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.eclipse.core.runtime.ILog;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;

class ErrorLogTest {
    private static int checksDuringTheTest;

    @Test
    void anErrorFailsTheCheckAndAWarningDoesNot() throws Exception {
        ILog.get().warn("A warning, on purpose");
        ErrorLog.check();

        ILog.get().error("An error, on purpose");
        assertThatThrownBy(ErrorLog::check).hasMessageContaining("An error, on purpose");
        checksDuringTheTest = ErrorLog.checks();
    }

    @AfterAll
    static void junitRunsTheCheckUnasked() {
        assertThat(ErrorLog.checks()).isGreaterThan(checksDuringTheTest);
    }
}
