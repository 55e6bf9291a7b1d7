package io.mapwright.ui.tests.editor;

import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** A small map to work on. */
abstract class EditorTestCase {
    static final String PORTS = """
            mapwright: 1
            # Keep this comment.
            each: order
            inputs:
              order:
                sample: orders.jsonl
                schema: {$ref: order.schema.json}
            outputs:
              bill:
                schema:
                  type: object
                  required: [number]
                  properties:
                    number: {type: integer}
                    buyer: {type: string}
                    units: {type: integer}
                    place: {type: object, properties: {city: {type: string}}}
                    lines: {type: array, items: {type: object, properties: {sku: {type: string}, count: {type: integer}}}}
            """;

    static final String ORDER_SCHEMA = """
            {"type": "object", "properties": {
              "id": {"type": "integer"}, "first": {"type": "string"}, "last": {"type": "string"},
              "address": {"type": "object", "properties": {"city": {"type": "string"}}},
              "items": {"type": "array", "items": {"type": "object", "properties": {
                "sku": {"type": "string"}, "qty": {"type": "integer"}}}}}}
            """;

    private static final String ORDERS = """
            {"id":7,"first":"Ada","last":"Byron","address":{"city":"Quito"},"items":[{"sku":"A","qty":2},{"sku":"B","qty":3}]}
            {"id":8,"first":null,"last":"Novak","items":[]}
            """;

    @TempDir
    Path folder;

    @AfterEach
    void closeEditors() {
        Screen.page().closeAllEditors(false);
    }

    /** Opens the small map with these actions, each a YAML flow mapping. */
    EditorDriver open(String... actions) {
        write("order.schema.json", ORDER_SCHEMA);
        write("orders.jsonl", ORDERS);
        String list = actions.length == 0 ? "" : "actions:\n  - " + String.join("\n  - ", actions) + "\n";
        return new EditorDriver(write("bill.map.yaml", PORTS + list));
    }

    Path write(String name, String text) {
        try {
            return Files.writeString(folder.resolve(name), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
