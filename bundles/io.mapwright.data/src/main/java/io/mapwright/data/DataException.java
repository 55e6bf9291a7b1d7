package io.mapwright.data;

import static java.util.Objects.requireNonNullElse;

import org.jspecify.annotations.Nullable;

/** Bad data. Each layer that it passes adds what it knows of the place. */
public final class DataException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final ErrorCode code;
    private final String reason;
    private @Nullable String source;
    private @Nullable String field;
    private @Nullable String rawRecord;
    private long record;
    private long line;
    private long column;
    private int groupPosition = -1;

    public DataException(ErrorCode code, String reason) {
        this(code, reason, null);
    }

    public DataException(ErrorCode code, String reason, @Nullable Throwable cause) {
        super(reason, cause);
        this.code = code;
        this.reason = reason;
    }

    public DataException inSource(String name) {
        source = requireNonNullElse(source, name);
        return this;
    }

    public DataException inRecord(long number) {
        record = record == 0 ? number : record;
        return this;
    }

    /** A column of 0 is unknown. A line given earlier is the more exact one, and stays. */
    public DataException atLine(long lineNumber, long columnNumber) {
        if (line == 0) {
            line = lineNumber;
            column = columnNumber;
        }
        return this;
    }

    public DataException inField(String path) {
        field = requireNonNullElse(field, path);
        return this;
    }

    /** Says which record of a group is to blame, from 0. */
    public void inGroupAt(int position) {
        groupPosition = groupPosition < 0 ? position : groupPosition;
    }

    /** That of the first record, unless this failure or its cause blames another. */
    public int groupPosition() {
        return groupPosition >= 0
                ? groupPosition
                : getCause() instanceof DataException cause ? cause.groupPosition() : 0;
    }

    /** Says that the reader skipped this text and can go on with the next record. */
    public DataException skipping(String text) {
        rawRecord = text;
        return this;
    }

    public ErrorCode code() {
        return code;
    }

    /** The cause and the remedy, without the place. */
    public String reason() {
        return reason;
    }

    public @Nullable String field() {
        return field;
    }

    /** The text of the unreadable record, if the reader can go on after it. */
    public @Nullable String skipped() {
        return rawRecord;
    }

    /** From 1; 0 if unknown. */
    public long record() {
        return record;
    }

    /** From 1; 0 if unknown. */
    public long line() {
        return line;
    }

    public long column() {
        return column;
    }

    @Override
    public String getMessage() {
        return worded("error ");
    }

    /** The message of a failure that the run goes on after. */
    public String asWarning() {
        return worded("");
    }

    private String worded(String severity) {
        StringBuilder message = new StringBuilder();
        if (source != null) {
            message.append(source)
                    .append(line > 0 ? ":" + line : "")
                    .append(column > 0 ? ":" + column : "")
                    .append(": ");
        } else if (line > 0) {
            message.append("line ").append(line).append(": ");
        }
        message.append(severity).append(code).append(' ');
        if (record > 0) {
            message.append("record ").append(record).append(field == null ? ": " : ", ");
        }
        return message.append(field == null ? "" : field + ": ").append(reason).toString();
    }
}
