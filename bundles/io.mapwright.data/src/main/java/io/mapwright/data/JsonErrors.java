package io.mapwright.data;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import java.util.List;

/** Words Jackson's complaints for people who write data: with a remedy, and without its advice to programmers. */
final class JsonErrors {
    private static final List<Remedy> REMEDIES = List.of(
            new Remedy(
                    "Unexpected character \\('[]}]'.*(expected a valid value|to start field name)",
                    "Is there a comma too many before it?"),
            new Remedy("Non-standard token", "JSON has no such number: write null, or put it in quotes"),
            new Remedy("Unrecognized token '(True|False|None)'", "JSON spells true, false and null so"),
            new Remedy("Unexpected character \\('[/#]'", "JSON has no comments: remove it"),
            new Remedy("Unexpected character \\('`'", "Remove the backticks around the JSON"),
            new Remedy(
                    "Unexpected character \\('['“”]'.*(expected a valid value|to start field name)",
                    "JSON takes plain double quotes"),
            new Remedy("Unexpected character .*code 160\\b", "That is a no-break space: type a plain one"),
            new Remedy(
                    "Unexpected character .*code 65279\\b",
                    "That is a byte order mark, as joining files leaves: remove it"),
            new Remedy("Unrecognized character escape", "A backslash in a text is written twice"),
            new Remedy("Unexpected end-of-input", "It may have been cut short"));

    private JsonErrors() {}

    static DataException malformed(JsonProcessingException e, JsonParser parser) {
        String reason = e.getOriginalMessage()
                .replaceAll("\\s*\\((start marker|for \\w+ starting) at \\[Source.*", "")
                .replaceAll(", from `[^`]*`", "")
                .replaceAll("(?s)(: enable `|: maybe a \\(non-standard\\) comment).*", "");
        JsonLocation place = requireNonNullElse(e.getLocation(), parser.currentLocation());
        String kind = e instanceof StreamConstraintsException ? "the JSON is past a limit: " : "not valid JSON: ";
        return new DataException(ErrorCode.MALFORMED_INPUT, kind + Remedy.after(reason, REMEDIES), e)
                .atLine(place.getLineNr(), place.getColumnNr());
    }

    static String keyTwice(String key) {
        return "the key \"" + key + "\" occurs twice in one object";
    }
}
