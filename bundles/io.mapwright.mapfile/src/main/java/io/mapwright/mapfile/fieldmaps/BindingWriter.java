package io.mapwright.mapfile.fieldmaps;

import static io.mapwright.data.Nothing.ABSENT;
import static io.mapwright.data.TextValue.orAbsent;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.Json;
import io.mapwright.data.ListValue;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.model.Action;
import io.mapwright.model.Child;
import io.mapwright.model.Lookup;
import io.mapwright.model.Mapping;
import io.mapwright.model.Table;
import io.mapwright.model.TableMode;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.Keys;
import java.util.List;

/** Spells what a binding can say of a model. */
public final class BindingWriter {
    private BindingWriter() {}

    /** The text of a binding. What it says is removed from the model, so that the rest can be printed as a payload. */
    public static String takeFrom(Mapping mapping) {
        RecordValue binding = new RecordValue();
        Table table = mapping.getOutputs().isEmpty()
                ? null
                : mapping.getOutputs().get(0).getTable();
        if (table != null) {
            if (table.getName() != null || !table.isDetect()) {
                binding.put(
                        "table",
                        requireNonNullElse(
                                table.getName(), mapping.getOutputs().get(0).getName()));
            }
            binding.put("key", texts(table.getKey())).put("timezone", orAbsent(table.getTimezone()));
            table.setName(null);
            table.getKey().clear();
            table.setTimezone(null);
        }
        if (mapping.getOptions().isSkipBadRecords()) {
            binding.put("onError", "skip");
            mapping.getOptions().unsetSkipBadRecords();
        }
        RecordValue fields = new RecordValue();
        for (Action action : mapping.getActions()) {
            RecordValue field = takeFrom(action);
            fields.put(ActionPaths.target(action).last(), field.size() == 0 ? ABSENT : field);
        }
        // A delete may name a field for the sake of its child table alone.
        mapping.getActions()
                .removeIf(action -> action.getFrom().isEmpty()
                        && action.getDefault() == null
                        && table != null
                        && table.getMode() == TableMode.DELETE
                        && RecordValue.at(fields, ActionPaths.target(action).last(), "child") != ABSENT);
        return Json.pretty(binding.put("fields", fields)) + "\n";
    }

    private static RecordValue takeFrom(Action action) {
        RecordValue field = new RecordValue().put("column", orAbsent(action.getColumn()));
        action.setColumn(null);
        if (action.isMultiValue() != (action.getHistory() != null)) {
            field.put("kind", action.isMultiValue() ? "multi" : "history");
            action.setMultiValue(false);
        }
        Lookup lookup = action.getLookup();
        if (lookup != null
                && lookup.getTable() != null
                && lookup.isValueList()
                && action.getValues().isEmpty()) {
            field.put(
                    "values",
                    new RecordValue()
                            .put("table", lookup.getTable())
                            .put("match", orAbsent(lookup.getMatch()))
                            .put("store", orAbsent(lookup.getId())));
            action.setLookup(null);
        } else {
            field.put("values", texts(action.getValues()));
            action.getValues().clear();
            if (lookup != null && lookup.getTable() != null) {
                field.put(
                        "lookup",
                        new RecordValue().put("table", lookup.getTable()).put("id", orAbsent(lookup.getId())));
                lookup.setTable(null);
                lookup.setId(null);
            }
        }
        Child child = action.getChild();
        if (child != null) {
            RecordValue keys = new RecordValue();
            Keys.of(child.eClass()).forEach(key -> keys.put(key.getName(), orAbsent((String) child.eGet(key))));
            field.put("child", keys);
            action.setChild(null);
        }
        return field;
    }

    private static Value texts(List<String> texts) {
        return texts.isEmpty() ? ABSENT : ListValue.ofTexts(texts);
    }
}
