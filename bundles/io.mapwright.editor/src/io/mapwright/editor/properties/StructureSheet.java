package io.mapwright.editor.properties;

import io.mapwright.assist.link.StructureEdits;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.views.Links;
import io.mapwright.mapfile.accessor.Templates;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Output;
import io.mapwright.model.Structure;
import io.mapwright.model.StructureKind;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.OutputFields;
import io.mapwright.model.util.StructureKeys;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;

/** The form of a dataset, a graph, a tree or a grid. */
record StructureSheet(Form form, Mapping mapping, Structure structure) {
    private static final String NONE = "(none)";
    private static final EAttribute KIND = ModelPackage.Literals.STRUCTURE__KIND;
    private static final EAttribute OF = ModelPackage.Literals.STRUCTURE__OF;
    private static final EAttribute EDGES = ModelPackage.Literals.STRUCTURE__EDGES;
    private static final EAttribute PARENT = ModelPackage.Literals.STRUCTURE__PARENT;

    /** The rows of the map's own form that lead to its structures. */
    static void list(Form form, Mapping mapping) {
        if (!StructureEdits.areAllowed(mapping)) {
            return;
        }
        form.shownWhile(() -> !mapping.getStructures().isEmpty(), () -> {
            form.label("Structures", "The datasets, graphs, trees and grids that are made of the outputs.");
            Link names = new Link(form.grid(), SWT.WRAP);
            Form.fill(names);
            Links.listen(
                    names,
                    index -> form.session()
                            .selectStructure(mapping.getStructures().get(index)));
            form.onRefresh(() -> names.setText(Links.markup(
                    mapping.getStructures().stream().map(Structure::getName).toList())));
        });
        Composite kinds = Rows.flow(form, "Add structure", "Puts the records of outputs together.");
        for (StructureKind kind : StructureKind.VALUES) {
            Links.create(kinds, kind.getLiteral(), "Add a " + kind, () -> {
                form.click("Add Structure", () -> StructureEdits.add(mapping, kind));
                mapping.getStructures().stream()
                        .reduce((first, last) -> last)
                        .ifPresent(form.session()::selectStructure);
            });
        }
    }

    void build() {
        form.heading(
                () -> "Structure " + structure.getName(),
                null,
                problem -> problem.element().equals(structure));
        Rows.name(
                form,
                "structure",
                structure::getName,
                () -> mapping.getStructures().stream().map(Structure::getName).toList(),
                structure::setName);
        KeyFields fields = new KeyFields(form, () -> structure);
        fields.choice(
                KIND,
                () -> StructureKind.VALUES.stream()
                        .map(StructureKind::getLiteral)
                        .toList(),
                () -> structure.isSetKind() ? structure.getKind().getLiteral() : "",
                index -> StructureEdits.setKind(structure, StructureKind.VALUES.get(index)));
        for (EAttribute key : Keys.of(structure.eClass())) {
            if (!key.equals(KIND)) {
                form.shownWhile(
                        () -> StructureKeys.of(structure.getKind()).contains(key) || structure.eIsSet(key),
                        () -> row(fields, key));
            }
        }
        Composite commands = Rows.flow(form, " ", "");
        Links.create(
                commands,
                "Map",
                "The map and its other structures",
                () -> form.session().select(MapSelection.NONE));
        Links.create(commands, "Remove", "Remove this structure", () -> {
            form.click("Remove Structure", () -> EcoreUtil.remove(structure));
            form.session().select(MapSelection.NONE);
        });
    }

    private void row(KeyFields fields, EAttribute key) {
        if (key.equals(OF) || key.equals(EDGES)) {
            outputs(key, key.equals(OF) ? structure.getOf() : structure.getEdges());
            form.remarks(null, fields.about(key));
        } else if (!key.isMany() && key.getEType() == EcorePackage.Literals.ESTRING) {
            fields.choice(key, () -> choices(key), () -> Objects.toString(structure.eGet(key), NONE), index -> {
                structure.eSet(key, index == 0 ? null : choices(key).get(index));
                if (key.equals(PARENT) && index > 0) {
                    structure.getSplit().clear();
                }
            });
        } else {
            fields.add(key);
        }
    }

    /** A name that is no output has a box too, so that it can be taken away. */
    private void outputs(EAttribute key, List<String> chosen) {
        Composite boxes = Rows.flow(form, Keys.label(key), Keys.help(key));
        for (String name : Stream.concat(mapping.getOutputs().stream().map(Output::getName), chosen.stream())
                .distinct()
                .toList()) {
            Button box = Form.checkBox(boxes, name.replace("&", "&&"), Keys.help(key));
            box.addListener(SWT.Selection, event -> {
                boolean on = box.getSelection();
                form.click("Set " + Keys.label(key), () -> {
                    chosen.removeIf(name::equals);
                    chosen.addAll(on ? List.of(name) : List.of());
                });
            });
            form.onRefresh(() -> box.setSelection(chosen.contains(name)));
        }
    }

    private List<String> choices(EAttribute key) {
        List<String> holders = key.equals(PARENT) ? structure.getOf() : structure.getEdges();
        Stream<String> fields = mapping.getOutputs().stream()
                .filter(output -> holders.contains(output.getName()))
                .flatMap(output -> OutputFields.names(output).stream())
                .filter(name -> !name.equals(Templates.NAME_FIELD));
        return Stream.of(Stream.of(NONE), fields, Stream.ofNullable((String) structure.eGet(key)))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }
}
