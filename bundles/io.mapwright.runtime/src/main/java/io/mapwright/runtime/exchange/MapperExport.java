package io.mapwright.runtime.exchange;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import io.mapwright.data.RecordValue;
import io.mapwright.engine.Problem;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.engine.types.Shape;
import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Action;
import io.mapwright.model.ActionKind;
import io.mapwright.model.FieldType;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelFactory;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Options;
import io.mapwright.model.Port;
import io.mapwright.model.Property;
import io.mapwright.model.TypeKind;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Keys;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.WrittenPath;
import io.mapwright.runtime.design.Checks;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Makes the record mapper that behaves as a map does, and collects what stands in its way. */
final class MapperExport {
    private static final String INPUT = "rec";
    private static final List<String> SHARED_OPTIONS =
            List.of("truncate", "emptyAsAbsent", "dateMask", "numberFormat", "inputTimezone", "timezone", "encoding");
    private static final Pattern DATE_LETTERS = Pattern.compile("'[^']*'|([A-Za-z])\\1*");
    private static final Map<String, String> MASK_TOKENS = Map.ofEntries(
            Map.entry("yyyy", "YYYY"),
            Map.entry("uuuu", "YYYY"),
            Map.entry("yy", "YY"),
            Map.entry("MM", "MM"),
            Map.entry("MMM", "Mon"),
            Map.entry("dd", "DD"),
            Map.entry("HH", "HH"),
            Map.entry("mm", "mm"),
            Map.entry("ss", "SS"),
            Map.entry("SSS", "ms"),
            Map.entry("SSSSSS", "us"),
            Map.entry("'T'", "T"));

    private final MapFile file;
    private final Mapping mapping;
    private final Options options;
    private final List<Problem> blockers = new ArrayList<>();
    private final Set<String> notes = new LinkedHashSet<>();

    private MapperExport(MapFile file) {
        this.file = file;
        mapping = file.mapping();
        options = EffectiveOptions.of(mapping);
    }

    static Export of(MapFile file) {
        return new MapperExport(file).export();
    }

    private Export export() {
        Checks.of(file).stream().filter(Problem::isError).forEach(blockers::add);
        if (mapping.getInputs().size() != 1
                || mapping.getOutputs().size() != 1
                || Schemas.eachPath(mapping).size() > 1) {
            block(mapping, "inputs", "a record mapper maps each record of one input to one output");
        }
        if (!blockers.isEmpty() || mapping.getFormat() == MapFormat.MAPPER) {
            return new Export(blockers.isEmpty() ? file.text() : "", blockers, List.of());
        }
        EcoreUtil.Copier copies = new EcoreUtil.Copier();
        Mapping mapper = (Mapping) copies.copy(mapping);
        copies.copyReferences();
        mapper.setFormat(MapFormat.MAPPER);
        mapper.setTitle(null);
        mapper.setDescription(null);
        mapper.setEach(INPUT);
        mapper.setOptions(options());
        port(mapper.getInputs().get(0));
        port(mapper.getOutputs().get(0));
        mapper.getInputs().get(0).setName(INPUT);
        mapping.getActions().forEach(action -> action(action, (Action) requireNonNull(copies.get(action)), mapper));
        if (!options.isRecordRules()) {
            notes.add("A record mapper writes null for a field that has no value, where the map leaves it out.");
            notes.add(
                    "It converts only plain spellings, and checks no enumeration, range or pattern. The results are the same for plain input that fits its schema.");
        }
        return Export.printed(mapper, copies, blockers, List.copyOf(notes));
    }

    private Options options() {
        Options written = ModelFactory.eINSTANCE.createOptions();
        for (EAttribute option : Keys.of(ModelPackage.Literals.OPTIONS)) {
            Object value = options.eGet(option);
            boolean usual = Stream.of(MapFormat.MAPPER, MapFormat.NATIVE, MapFormat.POLICY)
                    .anyMatch(format -> value.equals(EffectiveOptions.defaultIn(format, option)));
            if (SHARED_OPTIONS.contains(option.getName()) ? !value.equals(option.getDefaultValue()) : !usual) {
                written.eSet(option, value);
            }
        }
        return written;
    }

    private void port(Port copy) {
        if (copy.getContent() != null || copy.getVariable() != null) {
            notes.add(
                    "A record mapper names no content type or variable: the names of the files that it is run with decide.");
        }

        copy.setContent(null);
        copy.setVariable(null);
        copy.setSample(null);
        copy.setSchema(null);
    }

    private void action(Action action, Action copy, Mapping mapper) {
        String input = mapping.getInputs().get(0).getName();
        for (int i = 0; i < action.getFrom().size(); i++) {
            FieldPath path = WrittenPath.parse(action.getFrom().get(i)).path().withHeadAmong(List.of(input));
            copy.getFrom().set(i, FieldPath.of(INPUT).plus(path.after(1)).toString());
            if (!options.isRecordRules()
                    && IntStream.range(2, path.size())
                            .anyMatch(size -> Schemas.isList(Schemas.typeAt(mapping.getInputs(), path.first(size))))) {
                block(action, "from", "a record mapper cannot read through a list, as " + path + " does");
            }
            if (!options.isRecordRules()
                    && path.steps().stream()
                            .anyMatch(
                                    step -> step.startsWith(RecordValue.ATTRIBUTE) || step.equals(RecordValue.TEXT))) {
                block(action, "from", "a record mapper spells the parts of an XML element otherwise than " + path);
            }
        }
        if (ActionPaths.hasScript(action)) {
            script(action, copy, input);
        }
        if (action.getDefault() != null
                && options.isMapResolveApicVariables()
                && action.getDefault().contains("$(")) {
            block(action, "default", "a record mapper's default reads no variable. Use runtime");
        }
        if (action.getRuntime() != null
                && mapper.getProperties().stream()
                        .noneMatch(property -> property.getName().equals(action.getRuntime()))) {
            Property declared = ModelFactory.eINSTANCE.createProperty();
            declared.setName(action.getRuntime());
            declared.setValue("null");
            mapper.getProperties().add(declared);
        }
        if (!options.isRecordRules() && action.getKind() == ActionKind.SET) {
            rules(action, copy);
        }
    }

    private void script(Action action, Action copy, String input) {
        List<FieldPath> read = new ArrayList<>(ActionPaths.sources(action));
        for (ScriptText.Reference reference : ScriptText.of(action.getValue()).references()) {
            FieldPath path = WrittenPath.parse(reference.text()).path();
            if (path.head().equals(input)) {
                read.add(path);
                copy.setValue(copy.getValue()
                        .replaceAll(
                                "\\$\\(\\s*" + Pattern.quote(reference.text()) + "\\s*\\)",
                                Matcher.quoteReplacement(
                                        "$(" + FieldPath.of(INPUT).plus(path.after(1)) + ")")));
            } else if (!reference.text().matches("[1-9][0-9]*")) {
                block(
                        action,
                        "value",
                        "a record mapper's script has no variables, such as $(" + reference.text() + ")");
            }
        }
        if (options.isRecordRules()) {
            return;
        }
        if (Pattern.compile("(?<![\\w$.])(value|rec)(?![\\w$])")
                .matcher(ScriptText.of(action.getValue()).code())
                .find()) {
            block(
                    action,
                    "value",
                    "a record mapper gives the names value and rec to its own values. Choose others in the script");
        }
        if (action.getDefault() != null && !read.isEmpty()) {
            notes.add(
                    "A script runs even if its sources have no value, and sees null for the first. The map takes the default then.");
        }
        boolean converted = read.stream()
                .map(path -> Shape.of(Schemas.typeAt(mapping.getInputs(), path)))
                .anyMatch(shape -> shape.isScalar() && shape.kind() != TypeKind.STRING);
        if (converted && options.isConvertInputs()) {
            notes.add(
                    "A script sees its sources as they are read, so a number in delimited text or XML is text there.");
        }
    }

    /** What the schemas do for a native map, a record mapper's field must say itself. */
    private void rules(Action action, Action copy) {
        FieldPath target = ActionPaths.target(action);
        Shape to = options.isMapEnablePostProcessingJSON()
                ? Shape.of(Schemas.typeAt(mapping.getOutputs(), target))
                : Shape.ANY;
        Shape from = ActionPaths.sources(action).isEmpty() || !options.isConvertInputs()
                ? Shape.ANY
                : Shape.of(Schemas.typeAt(
                        mapping.getInputs(), ActionPaths.sources(action).get(0)));
        TypeKind kind = action.getType() != FieldType.ANY
                ? TypeKind.get(action.getType().getLiteral())
                : to.isScalar() ? to.kind() : ActionPaths.hasScript(action) ? TypeKind.ANY : from.kind();
        if (kind == TypeKind.STRING && (action.getDateFormat() != null || action.getNumberFormat() != null)) {
            block(
                    action,
                    action.getDateFormat() != null ? "dateFormat" : "numberFormat",
                    "a record mapper's formats read text, and write none");
        }
        if (IntStream.range(2, target.size())
                        .anyMatch(size -> Schemas.isList(Schemas.typeAt(mapping.getOutputs(), target.first(size))))
                || target.last().startsWith(RecordValue.ATTRIBUTE)) {
            block(action, "set", "a record mapper writes into records, and not into a list or an XML attribute");
        }
        boolean dated = kind == TypeKind.DATE
                || kind == TypeKind.DATE_TIME
                || action.getDateFormat() != null
                || action.getDateMask() != null;
        boolean keepsText = kind == TypeKind.STRING && (from.isTemporal() || from.kind() == TypeKind.BOOLEAN);
        copy.setType(
                dated
                        ? FieldType.DATE_TIME
                        : action.getNumberFormat() != null
                                ? FieldType.NUMBER
                                : keepsText
                                                || !(kind == TypeKind.STRING
                                                        || kind == TypeKind.INTEGER
                                                        || kind == TypeKind.NUMBER)
                                        ? FieldType.ANY
                                        : FieldType.get(kind.getLiteral()));
        if (dated && kind != TypeKind.DATE_TIME) {
            notes.add("Every date of a record mapper has a time of day, so a day is written as its midnight.");
        }
        if (kind == TypeKind.BOOLEAN || kind == TypeKind.TIME) {
            notes.add("A record mapper has no type for booleans or times of day, and copies them as they are read.");
        }
        if (action.getDateFormat() != null) {
            copy.setDateFormat(null);
            copy.setDateMask(mask(action));
        }
        if (Shape.of(Schemas.typeAt(mapping.getOutputs(), target.parent()))
                        .required()
                        .contains(target.last())
                && !to.isNullable()
                && options.isStrictRequired()
                && action.getSequence() == null
                && action.getSequenceCurrent() == null) {
            copy.setRequired(true);
        }
        length(action, copy, to);
    }

    /** A table's columns limit the characters by themselves. Anywhere else only bytes can be counted. */
    private void length(Action action, Action copy, Shape to) {
        boolean column = mapping.getOutputs().get(0).getTable() != null
                && to.maxLength() > 0
                && (action.getMaxLength() == 0 || action.getMaxLength() == to.maxLength());
        int characters = action.getMaxLength() > 0 ? action.getMaxLength() : to.maxLength();
        copy.setMaxLength(0);
        if (characters > 0 && action.getMaxBytes() == 0 && !column) {
            copy.setMaxBytes(characters);
            notes.add(
                    "A record mapper's maxlen counts bytes, where the map counts characters, so text beyond ASCII reaches it sooner.");
        } else if (characters > 0 && characters < action.getMaxBytes() && !column) {
            block(action, "maxLength", "a record mapper limits bytes, and not characters as well");
        }
    }

    private String mask(Action action) {
        return DATE_LETTERS.matcher(action.getDateFormat()).replaceAll(found -> {
            String token = MASK_TOKENS.get(found.group());
            if (token == null) {
                block(action, "dateFormat", "a record mapper's mask has nothing for " + found.group());
            }
            return requireNonNullElse(token, "");
        });
    }

    private void block(EObject element, String key, String reason) {
        String subject = element instanceof Action action ? ActionPaths.target(action) + ": " : "";
        blockers.add(new Problem(Problem.Severity.ERROR, "CANNOT-EXPORT", subject + reason, element, key));
    }
}
