package io.mapwright.runtime;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Records placed by their coordinates: in cells counted from 0 or, if a coordinate is a measure, anywhere. */
public final class Grid {
    private final List<String> axes;
    private final List<Long> dimensions;
    private final Map<List<BigDecimal>, DataRecord> cells;

    Grid(List<String> axes, List<Long> dimensions, Map<List<BigDecimal>, DataRecord> cells) {
        this.axes = axes;
        this.dimensions = dimensions;
        Map<List<BigDecimal>, DataRecord> keyed = new LinkedHashMap<>();
        cells.forEach((at, record) -> keyed.put(plain(at), record));
        this.cells = Collections.unmodifiableMap(keyed);
    }

    /** The fields that give the coordinates, in their order. */
    public List<String> axes() {
        return axes;
    }

    /** Whether records may lie anywhere, and not only in cells. */
    public boolean isContinuous() {
        return dimensions.isEmpty();
    }

    /** The number of cells along each axis; empty if the grid is continuous. */
    public List<Long> dimensions() {
        return dimensions;
    }

    /** The records by their coordinates, which have no trailing zeros after the point, in the order of the source. */
    public Map<List<BigDecimal>, DataRecord> cells() {
        return cells;
    }

    /**
     * The record at these coordinates, if there is one.
     *
     * @throws IllegalArgumentException unless there is one finite coordinate for each axis
     */
    public Optional<DataRecord> at(Number... coordinates) {
        if (coordinates.length != axes.size()) {
            throw new IllegalArgumentException("the grid has the axes " + axes + ", and takes one coordinate for each");
        }
        return Optional.ofNullable(cells.get(plain(Stream.of(coordinates)
                .map(number -> new BigDecimal(number.toString()))
                .toList())));
    }

    private static List<BigDecimal> plain(List<BigDecimal> coordinates) {
        return coordinates.stream()
                .map(BigDecimal::stripTrailingZeros)
                .map(number -> number.setScale(Math.max(0, number.scale())))
                .toList();
    }
}
