package io.mapwright.tests.support;

import java.util.List;
import java.util.regex.Pattern;

public final class Matches {
    private Matches() {}

    /** The first group of each match. */
    public static List<String> of(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }
}
