package io.mapwright.jdbc;

import io.mapwright.data.RecordValue;
import io.mapwright.data.spill.Packer;
import io.mapwright.data.spill.Spool;
import io.mapwright.data.spill.Unpacker;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import java.util.ArrayList;

/** Records that may have to be written again, kept on disk. Each is known by its position. */
final class RecordSpool implements AutoCloseable {
    interface Visitor {
        void visit(long position, LoadRecord record) throws SQLException;
    }

    private final Spool spool = new Spool();

    long add(LoadRecord record) {
        Packer packer = new Packer()
                .number(record.number())
                .number(record.last())
                .number(record.line())
                .value(record.input())
                .number(record.rows().size());
        record.rows().forEach(row -> packer.text(row.table()).value(row.fields()));
        try {
            return spool.add(packer.bytes());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    void forEach(Visitor visitor) throws SQLException {
        try {
            for (long position = 0; position < spool.size(); ) {
                byte[] entry = spool.entryAt(position);
                visitor.visit(position, unpack(new Unpacker(entry)));
                position = Spool.after(position, entry);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static LoadRecord unpack(Unpacker bytes) {
        LoadRecord record =
                new LoadRecord(bytes.number(), bytes.number(), bytes.number(), bytes.value(), new ArrayList<>());
        for (long left = bytes.number(); left > 0; left--) {
            record.rows().add(new TableRow(bytes.text(), (RecordValue) bytes.value()));
        }
        return record;
    }

    /** Forgets every record. It can be filled again. */
    @Override
    public void close() {
        try {
            spool.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
