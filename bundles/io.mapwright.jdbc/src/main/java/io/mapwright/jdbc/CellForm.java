package io.mapwright.jdbc;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.data.Utf8Buffer;
import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.OffsetDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HexFormat;
import org.postgresql.core.Oid;

/** How a value is written for PostgreSQL: in the binary form of its type, which the server takes sooner, or as text. */
enum CellForm {
    SMALLINT(Oid.INT2, Oid.INT2_ARRAY),
    INTEGER(Oid.INT4, Oid.INT4_ARRAY),
    BIGINT(Oid.INT8, Oid.INT8_ARRAY),
    NUMERIC(Oid.NUMERIC, Oid.NUMERIC_ARRAY),
    REAL(Oid.FLOAT4, Oid.FLOAT4_ARRAY),
    DOUBLE(Oid.FLOAT8, Oid.FLOAT8_ARRAY),
    BOOLEAN(Oid.BOOL, Oid.BOOL_ARRAY),
    DATE(Oid.DATE, Oid.DATE_ARRAY),
    TIME(Oid.TIME, Oid.TIME_ARRAY),
    TIMESTAMP(Oid.TIMESTAMP, Oid.TIMESTAMP_ARRAY),
    TIMESTAMPTZ(Oid.TIMESTAMPTZ, Oid.TIMESTAMPTZ_ARRAY),
    UUID(Oid.UUID, Oid.UUID_ARRAY),
    BYTEA(Oid.BYTEA, Oid.BYTEA_ARRAY),
    TEXT(Oid.TEXT, Oid.TEXT_ARRAY),
    VARCHAR(Oid.VARCHAR, Oid.VARCHAR_ARRAY),
    CHAR(Oid.BPCHAR, Oid.BPCHAR_ARRAY),
    JSON(Oid.JSON, Oid.JSON_ARRAY),
    JSONB(Oid.JSONB, Oid.JSONB_ARRAY),
    /** The text from which the server reads a value of any type. */
    SPELLED(Oid.UNSPECIFIED, Oid.UNSPECIFIED);

    /** The day from which the server counts, in Java's count. */
    static final long FIRST_DAY = LocalDate.of(2000, 1, 1).toEpochDay();

    private static final long FIRST_SECOND = FIRST_DAY * 86_400;
    private static final int JSONB_VERSION = 1;

    final int oid;
    final int arrayOid;

    CellForm(int oid, int arrayOid) {
        this.oid = oid;
        this.arrayOid = arrayOid;
    }

    static CellForm of(long oid) {
        return Arrays.stream(values())
                .filter(type -> type.oid == oid)
                .findFirst()
                .orElse(SPELLED);
    }

    /** @param parameter as {@link Parameters} gives it for a column of this type */
    void add(Object parameter, Utf8Buffer bytes) {
        switch (this) {
            case SMALLINT, INTEGER, BIGINT -> addWhole((Long) parameter, bytes);
            case NUMERIC -> BinaryDecimals.add(((BigDecimal) parameter).toPlainString(), bytes);
            case REAL -> bytes.addInt(Float.floatToIntBits((Float) parameter));
            case DOUBLE -> bytes.addLong(Double.doubleToLongBits((Double) parameter));
            case BOOLEAN -> bytes.add((char) ((Boolean) parameter ? 1 : 0));
            case DATE -> bytes.addInt((int) (((LocalDate) parameter).toEpochDay() - FIRST_DAY));
            case TIME -> bytes.addLong(((LocalTime) parameter).toNanoOfDay() / 1000);
            case TIMESTAMP -> bytes.addLong(microseconds(((LocalDateTime) parameter).atOffset(ZoneOffset.UTC)));
            case TIMESTAMPTZ -> bytes.addLong(microseconds((OffsetDateTime) parameter));
            case UUID -> bytes.add(HexFormat.of().parseHex(((String) parameter).replace("-", "")));
            case BYTEA -> bytes.add((byte[]) parameter);
            case TEXT, VARCHAR, CHAR, JSON, SPELLED ->
                bytes.add(CopyText.spelling(parameter).getBytes(UTF_8));
            case JSONB -> {
                bytes.add((char) JSONB_VERSION);
                JSON.add(parameter, bytes);
            }
        }
    }

    boolean isWhole() {
        return this == INTEGER || this == BIGINT || this == SMALLINT;
    }

    /** For a column of an integer type. */
    void addWhole(long number, Utf8Buffer bytes) {
        if (this == INTEGER) {
            bytes.addInt((int) number);
        } else if (this == BIGINT) {
            bytes.addLong(number);
        } else if (this == SMALLINT) {
            bytes.addShort((int) number);
        } else {
            bytes.addNumber(number);
        }
    }

    private static long microseconds(OffsetDateTime moment) {
        return (moment.toEpochSecond() - FIRST_SECOND) * 1_000_000 + moment.getNano() / 1000;
    }
}
