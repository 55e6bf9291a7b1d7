package io.mapwright.jdbc;

import io.mapwright.data.BooleanValue;
import io.mapwright.data.ListValue;
import io.mapwright.data.NumberValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextValue;
import java.sql.Types;
import java.util.List;

/** Describes columns in JSON Schema. */
final class RowSchema {
    private RowSchema() {}

    static RecordValue of(List<ColumnInfo> columns) {
        ListValue required = new ListValue();
        RecordValue properties = new RecordValue();
        for (ColumnInfo column : columns) {
            if (column.required()) {
                required.items().add(new TextValue(column.name()));
            }
            if (!column.computed()) {
                properties.put(column.name(), of(column));
            }
        }
        RecordValue schema = typed("object");
        if (!required.items().isEmpty()) {
            schema.put("required", required);
        }
        return schema.put("properties", properties);
    }

    /** Rows that are read have every column, computed ones too. */
    static RecordValue ofResult(List<ColumnInfo> columns) {
        RecordValue properties = new RecordValue();
        for (ColumnInfo column : columns) {
            properties.put(column.name(), of(column));
        }
        return typed("object").put("properties", properties);
    }

    private static RecordValue of(ColumnInfo column) {
        RecordValue schema = of(column.type());
        return column.nullable() ? schema.put("nullable", BooleanValue.TRUE) : schema;
    }

    private static RecordValue of(ColumnType type) {
        return switch (type.kind()) {
            case TEXT ->
                type.size() == 0 ? typed("string") : typed("string").put("maxLength", NumberValue.of(type.size()));
            case INT8, INT16 -> typed("integer").put("format", "int16");
            case INT32 -> typed("integer").put("format", "int32");
            case INT64 -> typed("integer").put("format", "int64");
            case DECIMAL -> type.size() == 0 ? typed("number") : decimal(type);
            case DECIMAL_FLOAT, FLOAT32, FLOAT64 -> typed("number");
            case BOOLEAN -> typed("boolean");
            case DATE -> typed("string").put("format", "date");
            case TIME, ZONED_TIME -> typed("string").put("format", "time");
            case TIMESTAMP, ZONED_TIMESTAMP -> typed("string").put("format", "date-time");
            case BINARY -> typed("string").put("format", "byte");
            case UUID -> typed("string").put("format", "uuid");
            case OTHER -> type.code() == Types.ARRAY ? new RecordValue() : typed("string");
            case JSON, ANY -> new RecordValue();
        };
    }

    /** A negative scale counts zeros before the point, which a schema can only count as digits. */
    private static RecordValue decimal(ColumnType type) {
        return typed("number")
                .put("x-precision", NumberValue.of(type.size() - Math.min(0, type.scale())))
                .put("x-scale", NumberValue.of(Math.max(0, type.scale())));
    }

    private static RecordValue typed(String type) {
        return new RecordValue().put("type", type);
    }
}
