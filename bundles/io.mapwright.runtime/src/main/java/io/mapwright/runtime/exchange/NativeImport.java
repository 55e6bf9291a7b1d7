package io.mapwright.runtime.exchange;

import io.mapwright.data.Json;
import io.mapwright.data.RecordValue;
import io.mapwright.data.TextFile;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Element;
import io.mapwright.model.Input;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.Options;
import io.mapwright.model.Port;
import io.mapwright.model.Property;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.model.util.EffectiveOptions;
import io.mapwright.model.util.Keys;
import io.mapwright.runtime.design.DataFiles;
import io.mapwright.runtime.design.Formats;
import io.mapwright.runtime.design.Ports;
import io.mapwright.runtime.design.Program;
import io.mapwright.runtime.design.UsageException;
import io.mapwright.schema.SchemaException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.util.EcoreUtil;

/**
 * A foreign map as a native one with the same behaviour: its schemas inline, and its format's defaults as options.
 *
 * @param notes what the native map leaves out
 */
public record NativeImport(String text, List<String> notes) {
    private static final Pattern SECRET = Pattern.compile("(?i)passw|passphrase|pwd|secret|token|credential|auth|key");

    /** @param destination where the native map will be */
    public static NativeImport of(MapFile file, Path destination) {
        Mapping policy = file.mapping();
        if (policy.getFormat() == MapFormat.NATIVE) {
            throw new UsageException(file.path() + " is a native map already");
        }
        List<String> notes = new ArrayList<>();
        if (policy.getFormat() == MapFormat.ACCESSOR || policy.getFormat() == MapFormat.FIELDMAPS) {
            // A faulty field has no place in the model, and would be lost.
            Program.checked(file);
            file.remarks()
                    .forEach(remark -> notes.add("Line "
                            + file.locate(remark.element(), remark.key()).line() + " is left out: " + remark.message()
                            + "."));
        }
        Mapping map = EcoreUtil.copy(policy);
        map.setFormat(MapFormat.NATIVE);
        Options effective = EffectiveOptions.of(policy);
        for (EAttribute option : Keys.of(ModelPackage.Literals.OPTIONS)) {
            if (!effective.eGet(option).equals(EffectiveOptions.defaultIn(MapFormat.NATIVE, option))) {
                map.getOptions().eSet(option, effective.eGet(option));
            }
        }
        List<Port> ports = Stream.<Port>concat(map.getInputs().stream(), map.getOutputs().stream())
                .toList();
        ports.forEach(port -> inline(file, port, notes));
        ports.forEach(port -> moveSample(port, file, destination));
        map.getInputs().forEach(input -> DataFiles.move(input, file.path(), destination));
        Stream.of(List.of(map, map.getOptions()), ports, ActionPaths.all(map))
                .flatMap(List::stream)
                .forEach(element -> dropExtras(element, notes));
        if (policy.getFormat() == MapFormat.POLICY) {
            keepUsedProperties(map, notes);
        }
        return new NativeImport(MapFile.print(map), notes);
    }

    MapFile open(Path path) {
        try {
            return MapFile.parse(TextFile.of(text), path, 1);
        } catch (MapFileException e) {
            throw new IllegalStateException(e);
        }
    }

    private static void inline(MapFile file, Port port, List<String> notes) {
        try {
            port.setSchema(port.getSchema() == null ? null : Json.compact(file.inlineSchema(port)));
        } catch (SchemaException e) {
            notes.add("The schema of " + port.getName() + " is copied as it is written: " + e.getMessage() + ".");
        }
    }

    private static void moveSample(Port port, MapFile file, Path destination) {
        Path sample = Formats.sample(file, port);
        if (port.getSample() != null && sample != null) {
            port.setSample(Ports.relative(MapFile.create(destination), sample));
        }
    }

    private static void dropExtras(Element element, List<String> notes) {
        if (element.getExtras() != null) {
            String keys = String.join(", ", ((RecordValue) Json.parse(element.getExtras())).keys());
            notes.add("These keys do nothing in Mapwright and are left out; export --into keeps them in the API file: "
                    + keys + ".");
            element.setExtras(null);
        }
    }

    /** An API's properties often hold passwords, which never go into a map file. */
    private static void keepUsedProperties(Mapping map, List<String> notes) {
        String uses = Stream.concat(
                        ActionPaths.all(map).stream().map(action -> action.getValue() + " " + action.getDefault()),
                        map.getInputs().stream().map(Input::getVariable))
                .collect(Collectors.joining(" "));
        map.getProperties().removeIf(property -> !uses.contains(property.getName()));
        for (Property property : List.copyOf(map.getProperties())) {
            if (SECRET.matcher(property.getName()).find() || property.getValue().matches(".*://[^/]*:[^/]*@.*")) {
                notes.add("The property " + property.getName() + " may be a secret and is left out. Pass it with --set "
                        + property.getName() + "=VALUE.");
                map.getProperties().remove(property);
            }
        }
    }
}
