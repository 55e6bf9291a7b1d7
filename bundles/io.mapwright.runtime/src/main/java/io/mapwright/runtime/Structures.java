package io.mapwright.runtime;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.JavaValues;
import io.mapwright.engine.structure.Assembly;
import io.mapwright.engine.structure.Blueprint;
import io.mapwright.engine.structure.Item;
import io.mapwright.model.StructureKind;
import io.mapwright.runtime.design.Harvest;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.StructureOutput;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The structures made of one reading of the data. It never changes, and is safe on any thread.
 *
 * <p>Each method that takes a name fails with the code {@code STRUCTURE-ERROR} if there is no structure of that name and
 * kind. From a strict accessor it also fails if a record has no place in the structure.
 */
public final class Structures {
    private final Program program;
    private final Map<String, Assembly> assembled = new HashMap<>();
    private final Map<String, DataException> failures = new HashMap<>();
    private final List<MapwrightException> skipped;

    Structures(Program program, Harvest harvest, List<DataException> skippedValues) {
        this.program = program;
        List<DataException> all = new ArrayList<>(skippedValues);
        for (Blueprint structure : program.plan().structures()) {
            try {
                assembled.put(structure.name(), harvest.assemble(structure, all::add));
            } catch (DataException e) {
                // A cycle in one tree does not keep the other structures from being fetched.
                failures.put(structure.name(), e);
            }
        }
        skipped = all.stream().map(MapwrightException::new).toList();
    }

    /** Why each value or record that was left out was left out, whichever structure it was meant for. */
    public List<MapwrightException> skipped() {
        return skipped;
    }

    /** The records in the order of their templates, and then of their source. */
    public List<DataRecord> dataset(String name) throws MapwrightException {
        return ((Assembly.Dataset) fetch(name, StructureKind.DATASET))
                .records().stream().map(Structures::record).toList();
    }

    /** The nodes, and the edges between them. */
    public Graph graph(String name) throws MapwrightException {
        Assembly.Graph graph = (Assembly.Graph) fetch(name, StructureKind.GRAPH);
        Map<Item, DataRecord> made = new IdentityHashMap<>();
        Function<Item, DataRecord> once = item -> made.computeIfAbsent(item, Structures::record);
        return new Graph(
                graph.directed(),
                graph.nodes().stream().map(once).toList(),
                graph.edges().stream()
                        .map(edge -> new Graph.Edge(
                                once.apply(edge.origin()), once.apply(edge.destination()), once.apply(edge.item())))
                        .toList());
    }

    /**
     * The root. Several roots hang under one that has the name of the tree and no record.
     *
     * @throws MapwrightException also if the parents form a cycle, whose members it names
     */
    public TreeNode tree(String name) throws MapwrightException {
        return new TreeNode(((Assembly.Tree) fetch(name, StructureKind.TREE)).root());
    }

    /** The records by their coordinates. */
    public Grid grid(String name) throws MapwrightException {
        Assembly.Grid grid = (Assembly.Grid) fetch(name, StructureKind.GRID);
        Map<List<BigDecimal>, DataRecord> cells = new LinkedHashMap<>();
        grid.cells().forEach(cell -> cells.put(cell.at(), record(cell.item())));
        return new Grid(grid.axes(), grid.dimensions(), cells);
    }

    private Assembly fetch(String name, StructureKind kind) throws MapwrightException {
        try {
            StructureOutput.find(program, name, kind);
        } catch (DataException e) {
            throw new MapwrightException(e);
        }
        DataException failure = failures.get(name);
        if (failure != null) {
            throw new MapwrightException(failure);
        }
        return requireNonNull(assembled.get(name));
    }

    static DataRecord record(Item item) {
        Map<String, Object> fields = new LinkedHashMap<>();
        JavaValues.map(item.fields()).forEach((name, value) -> {
            if (value != null) {
                fields.put(name, value);
            }
        });
        return new DataRecord(item.name(), item.template(), Collections.unmodifiableMap(fields));
    }
}
