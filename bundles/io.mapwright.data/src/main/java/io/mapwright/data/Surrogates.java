package io.mapwright.data;

/** Half of a surrogate pair is no character. JSON can spell one, and a script that cuts a text can make one. */
final class Surrogates {
    private Surrogates() {}

    static boolean arePaired(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isSurrogate(text.charAt(i))) {
                return text.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE);
            }
        }
        return true;
    }

    /** For a format that would write a question mark in its place. */
    static DataException refusal(String text) {
        return new DataException(
                ErrorCode.INVALID_OUTPUT,
                Json.brief(new TextValue(text)) + " has half of a character, which UTF-8 cannot hold."
                        + " Correct it, or cut texts with left or mid, which keep characters whole");
    }
}
