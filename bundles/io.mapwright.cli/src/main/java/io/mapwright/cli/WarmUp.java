package io.mapwright.cli;

import io.mapwright.engine.script.CompiledScript;
import io.mapwright.engine.script.ScriptText;
import java.text.SimpleDateFormat;
import java.util.Locale;

/**
 * Starts on a second core what a run will need next. Two threads that start one library can deadlock, so this one
 * starts only parts of Java, and Rhino, which {@link CompiledScript} guards.
 */
final class WarmUp extends Thread {
    private WarmUp() {
        super("mapwright-warm-up");
        setDaemon(true);
    }

    static void begin() {
        new WarmUp().start();
    }

    @Override
    public void run() {
        // EMF makes such formats, for which Java reads the names of all its locales.
        new SimpleDateFormat("yyyy", Locale.ENGLISH);
        new CompiledScript(ScriptText.of("0"), true, true);
    }
}
