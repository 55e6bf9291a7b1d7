package io.mapwright.runtime.exchange;

import static io.mapwright.data.Nothing.ABSENT;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.DataException;
import io.mapwright.data.DataFormat;
import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.engine.Problem;
import io.mapwright.engine.script.CompiledScript;
import io.mapwright.engine.script.Library;
import io.mapwright.engine.script.LibraryFunction;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Options;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.Property;
import io.mapwright.model.SchemaType;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.RuleParts;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import io.mapwright.runtime.design.Checks;
import io.mapwright.schema.SchemaException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes the policy that behaves as a map does, and collects what stands in its way. */
final class PolicyTranslator {
    private static final String VERSION = "2.0.0";

    /** The keys of an input or output that only say how a file is spelled, and mean nothing for a request. */
    private static final Set<String> FILE_KEYS = Set.of(
            "sample",
            "delimiter",
            "sheet",
            "encoding",
            "emptyCells",
            "headerRow",
            "headerless",
            "footerRows",
            "decimalMark",
            "dateOrder",
            "trim",
            "formulas");

    /** The options that a gateway lacks, and that are translated or noted. Any other that is on blocks the export. */
    private static final Set<String> BRIDGED_OPTIONS =
            Set.of("convertInputs", "defaultOnNull", "strictTypes", "strictScripts", "strictRequired");

    private final MapFile file;
    private final Mapping mapping;
    private final Options options;
    private final List<Problem> blockers = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    PolicyTranslator(MapFile file) {
        this.file = file;
        mapping = file.mapping();
        options = EffectiveOptions.of(mapping);
    }

    List<Problem> blockers() {
        return blockers;
    }

    List<String> notes() {
        return notes;
    }

    Mapping translate() {
        Checks.of(file).stream().filter(Problem::isError).forEach(blockers::add);
        Mapping policy = EcoreUtil.copy(mapping);
        policy.setFormat(MapFormat.POLICY);
        policy.setEach(null);
        if (!ActionPaths.isBlank(mapping.getGroupBy())) {
            block("a policy maps one request at a time, and cannot group records", mapping, "groupBy");
        }

        if (!mapping.getStructures().isEmpty()) {
            block("a policy has no \"structures\"", mapping, "structures");
        }
        if (Schemas.eachPath(mapping).size() > 1) {
            block(
                    "a policy maps a whole request, and cannot take the items of " + mapping.getEach()
                            + " one by one. Loop over them",
                    mapping,
                    "each");
        }
        policy.setVersion(requireNonNullElse(mapping.getVersion(), VERSION));
        for (int i = 0; i < mapping.getInputs().size(); i++) {
            Input input = mapping.getInputs().get(i);
            boolean body = mapping.getEach() == null ? i == 0 : Schemas.isEach(input);
            port(input, policy.getInputs().get(i), body ? "request.body" : input.getName() + ".body");
        }
        for (int i = 0; i < mapping.getOutputs().size(); i++) {
            Output output = mapping.getOutputs().get(i);
            port(
                    output,
                    policy.getOutputs().get(i),
                    mapping.getOutputs().size() == 1 ? "message.body" : "message.body['" + output.getName() + "']");
        }
        List<Action> copies = ActionPaths.all(policy);
        List<Action> originals = ActionPaths.all(mapping);
        for (int i = 0; i < copies.size() && mapping.getFormat() != MapFormat.POLICY; i++) {
            action(originals.get(i), copies.get(i));
        }
        options(policy);
        note();
        return policy;
    }

    private void port(Port port, Port copy, String variable) {
        String content = XmlDifferences.content(port);
        for (EAttribute key : List.of(ModelPackage.Literals.INPUT__RECORDS, ModelPackage.Literals.OUTPUT__NAME_FIELD)) {
            if (key.getEContainingClass().isInstance(port) && port.eIsSet(key)) {
                block(port.getName() + ": a policy has no \"" + key.getName() + "\"", port, key.getName());
            }
        }
        if (port instanceof Output output && output.getTable() != null) {
            block("a gateway cannot write the table " + port.getName(), port, "table");
        } else if (DataFormat.isTable(content)) {
            block("a gateway cannot read or write CSV or sheets, as " + port.getName() + " is", port, "content");
        } else if (options.isStrictTypes() && XmlDifferences.lacksRoot(port)) {
            block(
                    "a policy needs the root element of " + port.getName()
                            + " as the one top-level property of its schema",
                    port,
                    "schema");
        }
        Keys.of(copy.eClass()).stream()
                .filter(key -> !Keys.isKnownToGateway(key) && port.eIsSet(key))
                .forEach(key -> {
                    copy.eUnset(key);
                    if (!FILE_KEYS.contains(key.getName())) {
                        block(port.getName() + ": a policy has no \"" + key.getName() + "\"", port, key.getName());
                    }
                });
        if (copy instanceof Input input) {
            input.setData(null);
        }
        if (port.getVariable() == null) {
            copy.setVariable(variable.replaceFirst("\\['([\\w-]+)']", ".$1"));
            copy.setContent(
                    content == null || DataFormat.ofMediaType(content) == DataFormat.JSON_LINES
                            ? DataFormat.JSON.mediaType()
                            : content);
            if (variable.equals(port.getName() + ".body")) {
                notes.add("The input " + port.getName() + " is read from " + variable
                        + ": an earlier policy must put it there.");
            }
        }
        try {
            copy.setSchema(Json.compact(schema(port)));
        } catch (SchemaException e) {
            // A policy whose references lead nowhere runs all the same, and so does its copy.
            if (file.schemaProblems(port).isEmpty()) {
                block(requireNonNull(e.getMessage()), port, "schema");
            }
        }
    }

    private Value schema(Port port) {
        Value schema = file.inlineSchema(port);
        if (RecordValue.at(schema, "definitions") != ABSENT) {
            notes.add("The schema of " + port.getName()
                    + " refers to its own definitions. A gateway looks for them in the API's: copy them there.");
        }
        if (Schemas.isEach(port) && RecordValue.at(schema, "items") instanceof RecordValue record) {
            return record.deepCopy().put("definitions", RecordValue.at(schema, "definitions"));
        }
        return schema;
    }

    private void action(Action action, Action copy) {
        String name = ActionPaths.target(action).toString();

        for (EAttribute key : Keys.of(ModelPackage.Literals.ACTION)) {
            if (!Keys.isKnownToGateway(key) && action.eIsSet(key)) {
                block(
                        name + ": a policy has no \"" + key.getName() + "\". Say it in a script, or remove it",
                        action,
                        key.getName());
            }
        }
        RuleParts.ALL.stream()
                .filter(action::eIsSet)
                .forEach(part -> block(
                        name + ": a policy has no \"" + part.getName() + "\". Remove it", action, part.getName()));
        ScriptText script = ScriptText.of(requireNonNullElse(action.getValue(), ""));
        String exact = Library.usedBy(script).stream()
                .filter(function -> !function.isPortable())
                .map(LibraryFunction::name)
                .collect(Collectors.joining(", "));
        if (!exact.isEmpty()) {
            block(name + ": a gateway has no exact " + exact + ". Use JavaScript's own arithmetic", action, "value");
        }
        Stream<String> paths = Stream.of(
                        action.getFrom().stream(),
                        Stream.ofNullable(action.getForeach()),
                        script.references().stream().map(ScriptText.Reference::text))
                .flatMap(all -> all);
        if (paths.anyMatch(path -> WrittenPath.parse(path).up() > 0)) {
            block(name + ": a policy cannot read the item of an outer loop, as ../ does", action, "from");
        }
        if (ActionPaths.holdsLoopsOnly(action)
                && !Schemas.isList(Optional.ofNullable(Schemas.typeAt(mapping.getOutputs(), ActionPaths.target(action)))
                        .map(SchemaType::getItem)
                        .orElse(null))) {
            block(
                    name
                            + ": a policy cannot flatten with a loop in a loop. Loop over the inner list by its whole path",
                    action,
                    "foreach");
        }
        if (options.isConvertInputs() && XmlDifferences.scriptReadsElements(mapping, action)) {
            block(
                    name
                            + ": a gateway shows a script whole XML elements in another form. Give the script single values",
                    action,
                    "from");
        }
        boolean nullDefaults = options.isMapNullValue() && options.isDefaultOnNull() && action.getDefault() != null;
        if (nullDefaults && action.getKind() == ActionKind.SET && action.getForeach() == null) {
            defaultOnNull(action, copy, name);
        }
        if (ActionPaths.hasScript(copy)) {
            copy.setValue(Library.inline(copy.getValue()));
        }
    }

    /** With nulls copied, the gateway applies a default only to undefined. A script turns the one into the other. */
    private void defaultOnNull(Action action, Action copy, String name) {
        if (!ActionPaths.hasScript(action)) {
            String choice = IntStream.rangeClosed(1, action.getFrom().size())
                    .mapToObj(n -> "$(" + n + ") != null ? $(" + n + ") : ")
                    .collect(Collectors.joining());
            copy.setValue(choice.isEmpty() ? null : choice + "undefined");
            return;
        }
        String wrapped = "var result = (" + action.getValue().strip().replaceFirst(";$", "")
                + "\n);\nresult === null ? undefined : result";
        try {
            new CompiledScript(ScriptText.of(wrapped), false, false);
            copy.setValue(action.getValue().contains("//") ? wrapped : wrapped.replace("\n);", ");"));
        } catch (DataException severalStatements) {
            block(
                    name
                            + ": a gateway would write a null result instead of the default. Put the default into the script",
                    action,
                    "default");
        }
    }

    private void options(Mapping policy) {
        Options written = ModelFactory.eINSTANCE.createOptions();
        written.setExtras(
                mapping.getOptions() == null ? null : mapping.getOptions().getExtras());
        for (EAttribute option : Keys.of(ModelPackage.Literals.OPTIONS, MapFormat.POLICY)) {
            if (!options.eGet(option).equals(EffectiveOptions.defaultIn(MapFormat.POLICY, option))) {
                written.eSet(option, options.eGet(option));
            }
        }
        if (options.isConvertInputs() && mapping.getInputs().stream().anyMatch(XmlDifferences::isXml)) {
            written.setMapResolveXMLInputDataType(true);
            notes.add("A gateway reads an empty XML number, boolean or date as empty text, where the map reads null.");
        }
        for (EAttribute option : Keys.of(ModelPackage.Literals.OPTIONS)) {
            if (!Keys.isKnownToGateway(option)
                    && !BRIDGED_OPTIONS.contains(option.getName())
                    && !options.eGet(option).equals(option.getDefaultValue())) {
                block(
                        "a policy has no option \"" + option.getName() + "\"",
                        requireNonNullElse(mapping.getOptions(), mapping),
                        option.getName());
            }
        }
        policy.setOptions(written);
    }

    private void note() {
        if (mapping.getEach() != null) {
            notes.add("The policy maps one " + mapping.getEach() + " a request, where the map takes a file of them.");
        }
        if (options.isStrictTypes() || options.isStrictScripts() || options.isStrictRequired()) {
            notes.add(
                    "The results are the same for input that fits its schema. Where the map refuses bad data, a gateway passes it on.");
        }
        if (mapping.getFormat() == MapFormat.NATIVE && !mapping.getProperties().isEmpty()) {
            notes.add("The API must define these properties: "
                    + mapping.getProperties().stream().map(Property::getName).collect(Collectors.joining(", ")) + ".");
        }
    }

    private void block(String reason, EObject element, String key) {
        blockers.add(new Problem(Problem.Severity.ERROR, "CANNOT-EXPORT", reason, element, key));
    }
}
