package io.mapwright.assist.match;

/** How sure something is, from 0 to 1, and why. */
public record Score(double confidence, String reason) {
    /** From here on a link is made without asking. */
    private static final double CONFIDENT = 0.8;

    /** Below this it is not worth showing. */
    public static final double SHOWN = 0.4;

    public static final Score NONE = new Score(0, "");

    /** A doubt takes even a certain match well below confident, and keeps the order of matches. */
    private static final double DOUBT = 0.73;

    public boolean isConfident() {
        return confidence >= CONFIDENT;
    }

    public Score doubt(String why) {
        return new Score(confidence > DOUBT ? confidence * DOUBT : confidence * 0.85, reason + "; " + why);
    }

    public Score plus(double change, String why) {
        return new Score(Math.min(1, confidence + change), reason.isEmpty() ? why : reason + "; " + why);
    }

    /** Such as {@code 95%}. */
    public String percent() {
        return Math.round(confidence * 100) + "%";
    }
}
