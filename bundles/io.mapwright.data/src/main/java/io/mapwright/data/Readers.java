package io.mapwright.data;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.table.Tables;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Opens the right reader for a source. */
public final class Readers {
    private static final int LOOK_AHEAD = 1 << 16;
    private static final int LINES_AHEAD = 50;
    private static final byte[] ZIP = {'P', 'K', 3, 4};
    private static final byte[] COMPOUND_FILE = {(byte) 0xD0, (byte) 0xCF, 0x11, (byte) 0xE0};

    private Readers() {}

    private record Opened(RecordReader reader, @Nullable StrictDecoder decoder) {}

    /**
     * A workbook is known by its first bytes. Any other format comes from the options, else from the name, else from
     * the first characters. Takes over the stream.
     */
    public static RecordReader open(InputStream bytes, String name, ReadOptions options) throws IOException {
        return opened(bytes, name, options).reader;
    }

    /** How the start of a source is read, in a few words, where that is not the plainest way. Closes the stream. */
    public static String describe(InputStream bytes, String name, ReadOptions options) throws IOException {
        Opened opened = opened(bytes, name, options);
        try (RecordReader reader = opened.reader) {
            List<String> facts = new ArrayList<>(reader.layout());
            if (opened.decoder != null && !opened.decoder.charset().equals(UTF_8)) {
                facts.add(0, opened.decoder.charset().name());
            }
            return String.join(", ", facts);
        }
    }

    private static Opened opened(InputStream source, String name, ReadOptions options) throws IOException {
        Opened opened = null;
        try {
            PushbackInputStream bytes = new PushbackInputStream(source, ZIP.length);
            byte[] start = bytes.readNBytes(ZIP.length);
            bytes.unread(start);
            if (Arrays.equals(start, COMPOUND_FILE)) {
                throw new DataException(
                        ErrorCode.MALFORMED_INPUT,
                        "this is an .xls workbook, or one with a password. Save it as .xlsx, with no password");
            }
            Consumer<String> warnings = warning -> options.warnings().accept(name + ": " + warning);
            opened = Arrays.equals(start, ZIP)
                    ? new Opened(Tables.sheet(bytes, options.withWarnings(warnings)), null)
                    : text(bytes, name, options.withWarnings(warnings));
            return opened;
        } finally {
            if (opened == null) {
                source.close();
            }
        }
    }

    private static Opened text(InputStream bytes, String name, ReadOptions options) throws IOException {
        DataFormat named = DataFormat.ofFileName(name);
        if (named == DataFormat.XLSX) {
            throw new DataException(
                    ErrorCode.MALFORMED_INPUT,
                    (bytes.read() < 0 ? "the file is empty" : "the file is no workbook, whatever its name says")
                            + ". Save it as .xlsx again, or give it the extension of its format");
        }
        StrictDecoder decoder = StrictDecoder.detecting(bytes, options.encoding(), options.warnings());
        RecordText text = new RecordText(decoder);
        if (name.toLowerCase(Locale.ROOT).endsWith(".xls")
                && options.format() != DataFormat.XML
                && peek(text).stripLeading().startsWith("<")) {
            throw new DataException(
                    ErrorCode.MALFORMED_INPUT,
                    "this is a web page or XML with the name of a workbook. Open it in a spreadsheet and save it as .xlsx");
        }
        DataFormat format = formatOfText(options.format(), name, "");
        // No lines are no records, but no document is what a failed export leaves.
        if (format == DataFormat.JSON && named == DataFormat.JSON && isEmpty(text)) {
            throw new DataException(ErrorCode.MALFORMED_INPUT, "the input is empty. JSON with no records is []");
        }
        RecordReader reader =
                switch (options.format() != null || named != null ? format : formatOfText(null, name, peek(text))) {
                    case JSON -> new JsonReader(text, options.warnings());
                    case JSON_LINES -> new JsonLinesReader(text, decoder, options.warnings());

                    case CSV, XLSX -> Tables.delimited(text, peek(text), options);
                    case TEXT -> new WholeTextReader(text);
                    case XML -> {
                        XmlReader xml = new XmlReader(text, options.warnings());
                        yield options.records() == null ? xml : new ElementRecords(xml, options.records());
                    }
                };
        return new Opened(reader, decoder);
    }

    /** How a source that is no workbook is read: as its input declares, else as its name says, else as it starts. */
    public static DataFormat formatOfText(@Nullable DataFormat declared, String name, String start) {
        DataFormat named = DataFormat.ofFileName(name);
        DataFormat format =
                declared == null || (declared == DataFormat.JSON && named == DataFormat.JSON_LINES) ? named : declared;
        // A map for a sheet takes the same rows as delimited text.
        return format == null ? DataFormat.ofText(start) : format == DataFormat.XLSX ? DataFormat.CSV : format;
    }

    private static boolean isEmpty(BufferedReader text) throws IOException {
        text.mark(1);
        boolean empty = text.read() < 0;
        text.reset();
        return empty;
    }

    private static String peek(BufferedReader text) throws IOException {
        text.mark(LOOK_AHEAD + 1);
        StringBuilder start = new StringBuilder();
        int lines = 0;
        boolean begun = false;
        try {
            for (int c = text.read(); c >= 0 && start.length() < LOOK_AHEAD && lines < LINES_AHEAD; c = text.read()) {
                start.append((char) c);
                begun |= c > ' ';
                lines += c == '\n' && begun ? 1 : 0;
            }
        } catch (DataException badByte) {
            // It is met again at its own record.
        }
        text.reset();
        return start.toString();
    }
}
