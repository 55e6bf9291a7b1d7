package io.mapwright.runtime.exchange;

import io.mapwright.engine.ForeignKey;
import io.mapwright.engine.Problem;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.fieldmaps.BindingWriter;
import io.mapwright.model.Action;
import io.mapwright.model.Input;
import io.mapwright.model.Lookup;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Options;
import io.mapwright.model.Output;
import io.mapwright.model.Table;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.TableNames;
import io.mapwright.runtime.design.Checks;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A map as a field-map payload.
 *
 * @param binding the text of the binding that goes with it; empty if none was asked for
 */
public record PayloadExport(Export payload, String binding) {
    /** A payload is more tolerant where these are off, and gives the same rows for data that the map takes. */
    private static final Set<String> TOLERANCES = Set.of("ignoreCase", "emptyAsNull", "listColumns", "findRows");

    /** These describe the file that records come in, and a payload's come as JSON. */
    private static final Set<String> LAYOUT =
            Set.of("content", "delimiter", "sheet", "encoding", "headerRow", "footerRows", "emptyCells");

    private static final Set<String> OF_A_BINDING =
            Set.of("key", "timezone", "skipBadRecords", "column", "values", "multiValue", "child", "id", "valueList");

    /** @param withBinding whether what only a binding can say goes into one, instead of blocking the export */
    public static PayloadExport of(MapFile file, boolean withBinding) {
        List<Problem> blockers = new ArrayList<>(
                Checks.of(file).stream().filter(Problem::isError).toList());
        List<String> notes = new ArrayList<>();
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Mapping payload = (Mapping) copies.copy(file.mapping());
        copies.copyReferences();
        payload.setFormat(MapFormat.FIELDMAPS);
        payload.setTitle(null);
        payload.setDescription(null);
        options(file.mapping(), payload, blockers, notes);
        for (Input input : payload.getInputs()) {
            List<EAttribute> layout = Keys.of(input.eClass()).stream()
                    .filter(key -> LAYOUT.contains(key.getName()) && input.eIsSet(key))
                    .toList();
            layout.forEach(input::eUnset);
            if (input.getData() == null) {
                notes.add("The payload has no records. Put them in its sourceJson, or name their file after it.");
            }
        }
        String binding = withBinding ? BindingWriter.takeFrom(payload) : "";
        if (!withBinding) {
            withoutBinding(payload, notes);
        }
        Export export = Export.printed(payload, copies, blockers, notes);
        List<Problem> explained = export.blockers().stream()
                .map(blocker -> withBinding || !OF_A_BINDING.contains(String.valueOf(blocker.key()))
                        ? blocker
                        : new Problem(
                                blocker.severity(),
                                blocker.code(),
                                blocker.message() + ". A binding has: export with --binding FILE",
                                blocker.element(),
                                blocker.key()))
                .toList();
        return new PayloadExport(new Export(export.text(), explained, notes), binding);
    }

    private static void options(Mapping map, Mapping payload, List<Problem> blockers, List<String> notes) {
        Options own = EffectiveOptions.of(map);
        Options differing = ModelFactory.eINSTANCE.createOptions();
        boolean tolerant = false;
        for (EAttribute option : Keys.of(ModelPackage.Literals.OPTIONS)) {
            boolean differs =
                    !Objects.equals(own.eGet(option), EffectiveOptions.defaultIn(MapFormat.FIELDMAPS, option));
            boolean perAction = option.getName().matches("defaultOnNull|mapResolveApicVariables");
            tolerant |= differs && TOLERANCES.contains(option.getName());
            if (differs && !perAction && !TOLERANCES.contains(option.getName())) {
                differing.eSet(option, own.eGet(option));
            }
        }
        payload.setOptions(differing);
        if (tolerant) {
            notes.add(
                    "A payload finds its fields in any case, and takes empty text for null where a column is not text.");
        }
        for (Action action : ActionPaths.all(map)) {
            String reason = null;
            if (action.getDefault() != null
                    && own.isMapResolveApicVariables()
                    && action.getDefault().contains("$(")) {
                reason = "a payload has no variables. Write the value itself";
            } else if (action.getDefault() != null
                    && own.isDefaultOnNull()
                    && !action.getFrom().isEmpty()) {
                reason = "in a payload a default stands in for a missing field, and not for null. "
                        + "If that will do, set the option \"defaultOnNull: false\"";
            }
            if (reason != null) {
                blockers.add(new Problem(
                        Problem.Severity.ERROR,
                        "CANNOT-EXPORT",
                        ActionPaths.target(action) + ": " + reason,
                        action,
                        "default"));
            }
        }
    }

    /** A payload names no table, and needs to name none that a foreign key leads to. */
    private static void withoutBinding(Mapping payload, List<String> notes) {
        for (Output output : payload.getOutputs()) {
            Table table = output.getTable();
            if (table != null && (table.getName() != null || !table.isDetect())) {
                String name = TableNames.of(output);
                notes.add("A payload names no table. If others have the same columns, load it with --table " + name
                        + ".");
                table.setName(null);
            }
        }
        for (Action action : payload.getActions()) {
            Lookup lookup = action.getLookup();
            ForeignKey key = ForeignKey.at(payload, ActionPaths.target(action));
            if (lookup != null && key != null && key.table().equals(lookup.getTable())) {
                lookup.setTable(null);
                lookup.setId(key.column().equals(lookup.getId()) ? null : lookup.getId());
            } else if (lookup != null && lookup.getTable() != null) {
                notes.add("The link " + lookup.getTable() + "." + lookup.getMatch()
                        + " names its table, which only Mapwright reads. --binding moves the table into a binding.");
            }
        }
    }
}
