package io.mapwright.jdbc;

import java.util.List;

/**
 * The records of a block, on their way to the database.
 *
 * @param lines one for each record if they all stand in one draft, so that the database need not wait while each is
 *     looked at; else fewer
 */
record Shipment(List<Waiting> records, List<Bulk.Line> lines) {
    boolean isDraftedWhole() {
        return lines.size() == records.size() && lines.size() >= Bulk.FEWEST_ROWS;
    }
}
