package io.mapwright.runtime.exchange;

import static java.util.Objects.requireNonNull;

import io.mapwright.engine.Problem;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.syntax.Remark;
import io.mapwright.mapfile.syntax.UnspellableException;
import io.mapwright.model.MapFormat;
import io.mapwright.model.Mapping;
import io.mapwright.runtime.design.UsageException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;

/**
 * A map in a foreign format. Nothing is ever dropped: what the format cannot say blocks the export.
 *
 * @param text of the file, or for a policy of an item for an assembly's {@code execute} list; empty if anything blocks
 * @param blockers what the format cannot say
 * @param notes where the other program will be more tolerant than the map, or needs setting up
 */
public record Export(String text, List<Problem> blockers, List<String> notes) {
    /** The formats that a map can be exported to. */
    public static List<MapFormat> formats() {
        return List.of(MapFormat.POLICY, MapFormat.ACCESSOR, MapFormat.MAPPER, MapFormat.FIELDMAPS);
    }

    public static Export of(MapFile file, MapFormat format) {
        return of(file, format, file.path());
    }

    /** @param destination where the export will be, from which it names its data files */
    public static Export of(MapFile file, MapFormat format, Path destination) {
        return switch (format) {
            case POLICY -> policy(file);
            case ACCESSOR -> AccessorExport.of(file, destination);
            case MAPPER -> MapperExport.of(file);
            case FIELDMAPS -> PayloadExport.of(file, false).payload();
            default -> throw new UsageException("this version cannot export as \"" + format.getLiteral() + "\"");
        };
    }

    /**
     * Prints a copy of the map that has been given another format.
     *
     * @param blockers found while translating, in the file's own model
     * @param copies each element of that model to its copy, so that an obstacle is reported in the file
     */
    static Export printed(
            Mapping translated, Map<EObject, EObject> copies, List<Problem> blockers, List<String> notes) {
        List<Problem> all = new ArrayList<>(blockers);
        String text = "";
        try {
            text = MapFile.print(translated);
        } catch (UnspellableException e) {
            Map<EObject, EObject> originals = new IdentityHashMap<>();
            copies.forEach((original, copy) -> originals.put(copy, original));
            for (Remark obstacle : e.obstacles()) {
                EObject element = originals.getOrDefault(obstacle.element(), requireNonNull(originals.get(translated)));
                all.add(new Problem(
                        Problem.Severity.ERROR, obstacle.code(), obstacle.message(), element, obstacle.key()));
            }
        }
        return new Export(all.isEmpty() ? text : "", all, notes);
    }

    private static Export policy(MapFile file) {
        PolicyTranslator translator = new PolicyTranslator(file);
        Mapping policy = translator.translate();
        return new Export(
                translator.blockers().isEmpty() ? MapFile.print(policy) : "",
                translator.blockers(),
                translator.notes());
    }

    /**
     * The text of an API file in which the map has replaced the open policy. Whatever the map still has as it was
     * imported keeps the file's own lines, references to definitions included.
     */
    public static Export into(MapFile file, MapFile host) {
        if (host.mapping().getFormat() != MapFormat.POLICY) {
            throw new UsageException(host.path() + " is not an API file with a map policy");
        }
        PolicyTranslator translator = new PolicyTranslator(file);
        Mapping policy = translator.translate();
        if (!translator.blockers().isEmpty()) {
            return new Export("", translator.blockers(), translator.notes());
        }
        MapFile imported = file.mapping().getFormat() == MapFormat.NATIVE
                ? NativeImport.of(host, host.path()).open(host.path())
                : host;
        PolicyMerge.apply(host.mapping(), new PolicyTranslator(imported).translate(), policy);
        return new Export(host.text(), List.of(), translator.notes());
    }
}
