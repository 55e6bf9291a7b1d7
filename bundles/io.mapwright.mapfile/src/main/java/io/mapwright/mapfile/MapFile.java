package io.mapwright.mapfile;

import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.TextFile;
import io.mapwright.data.Value;
import io.mapwright.data.yaml.Position;
import io.mapwright.mapfile.fieldmaps.BindingFile;
import io.mapwright.mapfile.policy.PolicyFinder;
import io.mapwright.mapfile.policy.PolicyReader;
import io.mapwright.mapfile.syntax.Document;
import io.mapwright.mapfile.syntax.Remark;
import io.mapwright.mapfile.syntax.ShapeException;
import io.mapwright.model.Mapping;
import io.mapwright.model.Port;
import io.mapwright.schema.InlineSchema;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;

/** An open map: its model, and the text that the model came from. */
public final class MapFile {
    private final Path path;
    private final TextFile source;
    private final int policy;
    private final Document document;
    private final SchemaResolver schemas;
    private final @Nullable BindingFile binding;

    private MapFile(TextFile source, Path path, int policy) throws MapFileException {
        this.path = path;
        this.source = source;
        this.policy = policy;
        binding = null;
        try {
            document = Documents.open(source.text(), policy);
        } catch (ShapeException e) {
            throw new MapFileException(
                    path, Position.of(source.text(), e.offset()), e.code(), requireNonNull(e.getMessage()));
        } catch (DataException e) {
            throw new MapFileException(path, new Position((int) e.line(), (int) e.column()), e.reason());
        }
        document.complete(path);
        schemas = new SchemaResolver(document.host(), path);
        schemas.resolve(document.mapping());
    }

    private MapFile(MapFile original, @Nullable BindingFile binding) {
        path = original.path;
        source = original.source;
        policy = original.policy;
        this.binding = binding;
        document = new DerivedDocument(original.document);
        schemas = new SchemaResolver(document.host(), path);
        schemas.resolve(document.mapping());
    }

    public static MapFile read(Path file) throws IOException, MapFileException {
        return read(file, 1);
    }

    /** @param policy which map of an API file, from 1 */
    public static MapFile read(Path file, int policy) throws IOException, MapFileException {
        try {
            return parse(TextFile.read(file), file, policy);
        } catch (DataException e) {
            throw new MapFileException(file, new Position((int) e.line(), 1), e.reason());
        }
    }

    /** @param file where the text belongs; schemas and samples are relative to it */
    public static MapFile parse(TextFile text, Path file, int policy) throws MapFileException {
        return new MapFile(text, file, policy);
    }

    /** A native map with no inputs, outputs or actions. Nothing is written until it is saved. */
    public static MapFile create(Path file) {
        try {
            return parse(TextFile.of(PolicyFinder.VERSION_KEY + ": " + PolicyReader.VERSION + "\n"), file, 1);
        } catch (MapFileException e) {
            throw new IllegalStateException(e);
        }
    }

    /**
     * The text of a new file that holds this model, in the model's format. A policy is an item for an assembly.
     *
     * @throws io.mapwright.mapfile.syntax.UnspellableException if that format cannot say all that the model says
     */
    public static String print(Mapping mapping) {
        return Documents.print(mapping);
    }

    /** A copy for one run, whose model may come to say anything. Its text and its places stay those of this file. */
    public MapFile derived() {
        return new MapFile(this, binding);
    }

    /** A {@link #derived} copy of a field-map payload, with the keys of a binding. */
    public MapFile bound(BindingFile given) {
        MapFile bound = new MapFile(this, given);
        given.applyTo(bound.mapping());
        return bound;
    }

    /** The one that this file is {@link #bound} with. */
    public @Nullable BindingFile binding() {
        return binding;
    }

    public Path path() {
        return path;
    }

    public Mapping mapping() {
        return document.mapping();
    }

    public int policy() {
        return policy;
    }

    /** One title for each map in the file. */
    public List<String> policyTitles() {
        return document.titles();
    }

    /**
     * The file's text with the model's edits.
     *
     * @throws io.mapwright.mapfile.syntax.UnspellableException if the file's format cannot say one of them
     */
    public String text() {
        return document.text();
    }

    /** See {@link Document#swapFor}. */
    public @Nullable Runnable swapFor(String text) {
        return document.swapFor(text);
    }

    /** What is wrong with the file by the rules of its own format. */
    public List<Remark> remarks() {
        return document.remarks();
    }

    /** The text in the encoding it was read with. */
    public TextFile content() {
        return source.withText(text());
    }

    public void save() throws IOException {
        content().write(path);
    }

    /** The place in {@link #text} of an element, or of one of its keys. */
    public Position locate(EObject element, @Nullable String key) {
        return document.locate(element, key);
    }

    /** Gives each input and output whose schema changed its new type. */
    public void resolveSchemas() {
        schemas.resolve(mapping());
    }

    /** After an edit, brings what the file's format implies in step with it. */
    public void complete() {
        if (document.complete(path)) {
            resolveSchemas();
        }
    }

    /** Why some of a port's schema could not be read. */
    public List<String> schemaProblems(Port port) {
        return schemas.problems(port);
    }

    /**
     * The port's schema with no reference to anything outside it.
     *
     * @throws io.mapwright.schema.SchemaException if a reference is broken
     */
    public Value inlineSchema(Port port) {
        return InlineSchema.of(schemas.locate(port));
    }
}
