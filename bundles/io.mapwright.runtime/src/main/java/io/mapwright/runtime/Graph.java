package io.mapwright.runtime;

import java.util.List;

/** Nodes and edges, both in the order of their source. There may be loops, parallel edges and nodes with no edge. */
public record Graph(boolean directed, List<DataRecord> nodes, List<Edge> edges) {
    /**
     * A link between two nodes.
     *
     * @param data the edge's own record, which it shares with others if that names several origins or destinations
     */
    public record Edge(DataRecord origin, DataRecord destination, DataRecord data) {}
}
