package io.mapwright.editor.preview;

import static io.mapwright.data.Nothing.ABSENT;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.Json;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.Readers;
import io.mapwright.data.RecordReader;
import io.mapwright.data.Value;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.Samples;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which part of which sample to show. It holds nothing of the model, so it can be answered on any thread.
 *
 * @param each whether the input is read record by record
 * @param plain whether its records are the top-level ones of the text, and neither nested items nor groups
 * @param asText whether to show the whole sample as it is spelled, instead of the current record
 * @param edited the text that stands in for the sample
 */
record SampleRequest(
        String input,
        boolean each,
        boolean plain,
        int record,
        boolean asText,
        @Nullable String edited,
        @Nullable Path file) {
    /** An edited sample is copied at every keystroke. */
    private static final long MAX_EDITABLE_BYTES = 8 << 20;

    private static final String TOO_LARGE = "This sample is too large to edit here.";

    /**
     * What the input pane shows.
     *
     * @param splice makes the whole sample from the pane's text; null if that text cannot be edited
     * @param hasTextForm whether the sample as it is spelled differs from the record as it is shown
     * @param line where the record starts in the text, from 0
     * @param remark what the reader should know about the text
     * @param detected how the sample is read, where that is not the plainest way
     */
    record Answer(
            Listing listing,
            @Nullable UnaryOperator<String> splice,
            boolean hasTextForm,
            int line,
            String remark,
            String detected) {
        Answer(Listing listing, @Nullable UnaryOperator<String> splice, boolean hasTextForm, int line, String remark) {
            this(listing, splice, hasTextForm, line, remark, "");
        }

        Answer withDetected(String facts) {
            return new Answer(listing, splice, hasTextForm, line, remark, facts);
        }
    }

    /** Whether the two are about the same stretch of the same sample. */
    boolean isSamePlace(SampleRequest other) {
        return input.equals(other.input) && record == other.record && asText == other.asText;
    }

    SampleRequest withEdited(@Nullable String text) {
        return new SampleRequest(input, each, plain, record, asText, text, file);
    }

    /** The last answer and all that it was made from, which an edit of the map seldom changes. For one thread. */
    static final class Last {
        private List<Object> basis = List.of();
        private @Nullable Answer answer;
    }

    /** @param value the current record, as the preview read it */
    Answer answer(Samples samples, Value value, Last last) {
        return content(samples, value, last).withDetected(samples.detected(input, edited));
    }

    private Answer content(Samples samples, Value value, Last last) {
        try {
            if (edited == null && file != null && Files.size(file) > MAX_EDITABLE_BYTES) {
                return readOnly(value, false, TOO_LARGE);
            }
            String text = edited != null ? edited : samples.text(input);
            DataFormat format = samples.format(input, text);
            List<Object> basis = List.of(this, text, format, value);
            if (last.answer == null || !basis.equals(last.basis)) {
                last.answer = answer(text, format, value);
                last.basis = basis;
            }
            return last.answer;
        } catch (IOException | DataException reportedByThePreview) {
            return readOnly(value, false, "");
        }
    }

    private Answer answer(String text, DataFormat format, Value value) {
        if (format == DataFormat.JSON && !each) {
            boolean minified = edited == null && text.strip().indexOf('\n') < 0 && value != ABSENT;
            return whole(Listing.ofJson(minified ? Json.pretty(value) : text, root()), false, 0);
        }
        if (format == DataFormat.TEXT || (format == DataFormat.XML && !each)) {
            Function<String, Span> scanner = format == DataFormat.XML ? xml -> Spans.ofXml(xml, value) : Span::whole;
            return whole(Listing.of(text, root(), scanner), false, 0);
        }
        int line = each && plain ? lineOfRecord(text, format) : -1;
        if (asText) {
            Function<String, Span> scanner = format == DataFormat.CSV
                    ? csv -> Spans.ofCsv(csv, Outputs.delimiterOf(csv))
                    : format == DataFormat.XML
                            ? Span::whole
                            : json -> Spans.ofJson(json, !json.stripLeading().startsWith("["));
            return whole(Listing.of(text, root(), scanner), true, Math.max(0, line));
        }
        return format == DataFormat.JSON_LINES && each && line >= 0
                ? oneLine(text, line, value)
                : readOnly(value, true, "");
    }

    private Answer whole(Listing listing, boolean hasTextForm, int line) {
        return listing.cut()
                ? new Answer(listing, null, hasTextForm, line, TOO_LARGE + " Only its start is shown.")
                : new Answer(listing, UnaryOperator.identity(), hasTextForm, line, "");
    }

    private Answer readOnly(Value value, boolean hasTextForm, String remark) {
        Listing listing = Listing.ofJson(value == ABSENT ? "" : Json.pretty(value), root());
        return new Answer(
                listing, null, hasTextForm, 0, listing.cut() ? TOO_LARGE + " Only its start is shown." : remark);
    }

    /** A record of JSON Lines is edited indented, and goes back into its own line. */
    private Answer oneLine(String text, int line, Value value) {
        Matcher lines = Pattern.compile("([^\r\n]*)(\r\n|\r|\n|$)").matcher(text);
        for (int i = 0; i <= line; i++) {
            if (!lines.find()) {
                return readOnly(value, true, "");
            }
        }
        int start = lines.start(1);
        int end = lines.end(1);
        Listing listing = Listing.ofJson(value == ABSENT ? lines.group(1) : Json.pretty(value), root());
        return listing.cut()
                ? readOnly(value, true, "")
                : new Answer(
                        listing, typed -> text.substring(0, start) + flat(typed) + text.substring(end), true, 0, "");
    }

    /** A blank line would be no record, and the next one would take its place. */
    private static String flat(String typed) {
        try {
            return typed.isBlank() ? "{}" : Json.compact(Json.parse(typed));
        } catch (DataException halfTyped) {
            return typed.lines().map(String::strip).collect(Collectors.joining(" "));
        }
    }

    /** From 0; negative if the sample has no such record. */
    private int lineOfRecord(String text, DataFormat format) {
        ReadOptions options = new ReadOptions(format, UTF_8, null, ReadOptions.EmptyCell.IS_NULL, List.of(), Set.of());
        try (RecordReader reader = Readers.open(new ByteArrayInputStream(text.getBytes(UTF_8)), input, options)) {
            int read = 0;
            while (read < record && skipRecord(reader)) {
                read++;
            }
            return read == record ? (int) reader.line() - 1 : -1;
        } catch (IOException | DataException unreadable) {
            return -1;
        }
    }

    private static boolean skipRecord(RecordReader reader) throws IOException {
        try {
            return reader.next() != ABSENT;
        } catch (DataException e) {
            return e.skipped() != null;
        }
    }

    private FieldPath root() {
        return FieldPath.of(input);
    }
}
