package io.mapwright.engine.script;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A script with each {@code $(…)} replaced by an identifier, so that data is bound and never pasted. Every other
 * character keeps its place, and strings, comments and regular expressions are left alone.
 *
 * @param binaryArithmetic whether it uses JavaScript's own {@code +}, {@code -}, {@code *} or {@code /}
 */
public record ScriptText(String code, List<Reference> references, boolean binaryArithmetic) {
    static final String PREFIX = "$$";
    static final int RADIX = 36;

    /**
     * @param text what stands between the parentheses
     * @param exact it is a whole argument of an exact function or the whole script, so no digit can be lost
     */
    public record Reference(String text, boolean exact) {
        // Setting up the first generated comparison would take a twentieth of a command's start.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Reference reference && exact == reference.exact && text.equals(reference.text);
        }

        @Override
        public int hashCode() {
            return text.hashCode();
        }
    }

    public static ScriptText of(String source) {
        return new ScriptScanner(source).scan();
    }
}
