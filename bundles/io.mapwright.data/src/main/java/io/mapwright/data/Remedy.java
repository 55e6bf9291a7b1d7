package io.mapwright.data;

import java.util.List;
import java.util.regex.Pattern;

/** @param complaint a regular expression for the start of a parser's message */
record Remedy(String complaint, String advice) {
    /** The message, followed by the advice of the first remedy that fits it. */
    static String after(String message, List<Remedy> remedies) {
        return remedies.stream()
                .filter(remedy -> Pattern.compile(remedy.complaint, Pattern.DOTALL)
                        .matcher(message)
                        .lookingAt())
                .findFirst()
                .map(remedy -> message + ". " + remedy.advice)
                .orElse(message);
    }
}
