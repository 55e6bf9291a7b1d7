package io.mapwright.editor.views;

import java.util.Locale;

/** Words that several screens use. */
public final class Wording {
    public static final String MEND_THE_SOURCE = "The source text has an error. Mend it on the Source tab first.";

    private Wording() {}

    /** Such as "1,200 rows". */
    public static String count(long number, String noun) {
        return String.format(Locale.ROOT, "%,d %s%s", number, noun, number == 1 ? "" : "s");
    }
}
