package io.mapwright.runtime.design;

import io.mapwright.data.DataFormat;
import io.mapwright.data.Notation;
import io.mapwright.data.ReadOptions;
import io.mapwright.data.TableOptions;
import io.mapwright.engine.Plan;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.model.util.EffectiveOptions;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the keys of a port that say how its data is spelled. What is malformed is null, and the check reports it. */
public final class Formats {
    private Formats() {}

    static @Nullable Charset charset(@Nullable String name) {
        try {
            return name == null ? null : Charset.forName(name);
        } catch (IllegalArgumentException unknown) {
            return null;
        }
    }

    static @Nullable Character delimiter(Port port) {
        String text = port.getDelimiter();
        if (text == null) {
            return String.valueOf(port.getContent()).contains("tab-separated") ? Character.valueOf('\t') : null;
        }
        String character = text.equals("\\t") || text.equals("tab") ? "\t" : text;
        return character.matches("[^\"\r\n]") && character.length() == 1
                ? Character.valueOf(character.charAt(0))
                : null;
    }

    public static @Nullable Path sample(MapFile file, Port port) {
        if (port.getSample() == null && port instanceof Input input) {
            return DataFiles.of(file.path(), input);
        }
        try {
            return port.getSample() == null ? null : file.path().resolveSibling(port.getSample());
        } catch (InvalidPathException e) {
            return null;
        }
    }

    static ReadOptions readOptions(Input input, Plan.Slot slot) {
        ReadOptions.EmptyCell emptyCell = switch (input.getEmptyCells()) {
            case NULL -> ReadOptions.EmptyCell.IS_NULL;
            case TEXT -> ReadOptions.EmptyCell.IS_TEXT;
            case QUOTED -> ReadOptions.EmptyCell.IS_TEXT_IF_QUOTED;
        };
        List<String> columns = Stream.concat(slot.shape().fieldNames().stream(), slot.used().stream())
                .distinct()
                .toList();
        return new ReadOptions(
                        DataFormat.ofMediaType(input.getContent()),
                        charset(input.getEncoding()),
                        delimiter(input),
                        emptyCell,
                        columns,
                        takesAnyFields(input) ? Set.of() : Set.copyOf(slot.used()))
                .withTable(tableOptions(input, slot))
                .withRecords(input.getRecords());
    }

    /** A map that finds its fields in any case does without those that a file lacks, as a payload does. */
    private static boolean takesAnyFields(Input input) {
        return input.eContainer() instanceof Mapping mapping
                && EffectiveOptions.of(mapping).isIgnoreCase();
    }

    private static TableOptions tableOptions(Input input, Plan.Slot slot) {
        Notation.Mark mark = switch (input.getDecimalMark()) {
            case DETECT -> Notation.Mark.UNKNOWN;
            case POINT -> Notation.Mark.POINT;
            case COMMA -> Notation.Mark.COMMA;
        };
        Notation.DateOrder order = switch (input.getDateOrder()) {
            case DETECT -> Notation.DateOrder.UNKNOWN;
            case DAY_FIRST -> Notation.DateOrder.DAY_FIRST;
            case MONTH_FIRST -> Notation.DateOrder.MONTH_FIRST;
        };
        return new TableOptions(
                input.getSheet(),
                input.getHeaderRow(),
                input.isHeaderless() ? slot.shape().fieldNames() : null,
                input.getFooterRows(),
                input.isTrim(),
                new Notation(mark, order));
    }
}
