package io.mapwright.engine.script;

import io.mapwright.data.Value;
import org.jspecify.annotations.Nullable;

/** A script, compiled once. Plain expressions on plain values run without Rhino, which runs all the rest. */
public final class CompiledScript {
    static {
        // Rhino's classes can deadlock if two threads start them at once. Here one thread does, and others wait.
        PlainScript.of(ScriptText.of("$(1).trim() + 1"), true, true);
    }

    private final ScriptText text;
    private final boolean library;
    private final boolean strict;
    private final @Nullable PlainScript plain;
    /** Made when it is first needed, since Rhino is slow to start. Two threads may each make one. */
    private volatile @Nullable RhinoScript rhino;

    /**
     * @param library whether it may call the {@link Library}
     * @param strict whether a number that JavaScript would change, or that is not one, is an error
     * @throws DataException with the line and column within the script, if it is not JavaScript
     */
    public CompiledScript(ScriptText text, boolean library, boolean strict) {
        this.text = text;
        this.library = library;
        this.strict = strict;
        plain = PlainScript.of(text, library, strict);
        rhino = plain == null ? new RhinoScript(text, library, strict) : null;
    }

    /** The script's completion value. */
    public Value run(ScriptHost host) {
        Value result = runIfPlain(host);
        return result != null ? result : rhino().run(host);
    }

    /** Null if it takes Rhino. Either way it has changed nothing. */
    public @Nullable Value runIfPlain(ScriptHost host) {
        return plain == null ? null : plain.run(host);
    }

    private RhinoScript rhino() {
        RhinoScript script = rhino;
        if (script == null) {
            script = new RhinoScript(text, library, strict);
            rhino = script;
        }
        return script;
    }
}
