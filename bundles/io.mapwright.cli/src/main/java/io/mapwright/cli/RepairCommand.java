package io.mapwright.cli;

import io.mapwright.assist.repair.Break;
import io.mapwright.assist.repair.Reattachment;
import io.mapwright.assist.repair.Repair;
import io.mapwright.assist.repair.Side;
import io.mapwright.data.Json;
import io.mapwright.jdbc.Database;
import io.mapwright.jdbc.lookup.ForeignKeys;
import io.mapwright.mapfile.MapFile;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.model.Input;
import io.mapwright.model.Mapping;
import io.mapwright.model.Output;
import io.mapwright.model.Port;
import io.mapwright.model.util.FieldPath;
import io.mapwright.model.util.Schemas;
import io.mapwright.model.util.TableNames;
import io.mapwright.runtime.design.Ports;
import io.mapwright.runtime.design.UsageException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

@CommandLine.Command(
        name = "repair",
        description = "List the paths that the schemas no longer have, and where each may have gone.",
        sortOptions = false)
final class RepairCommand implements Callable<Integer> {
    private final Terminal terminal;

    @CommandLine.Mixin
    private final MapArgument map = new MapArgument();

    @CommandLine.Option(names = "--apply", description = "Make the confident moves, and save the map.")
    private boolean apply;

    @CommandLine.Option(
            names = "--move",
            paramLabel = "OLD=NEW",
            description = "Re-attach a path and all below it, and save the map.")
    private Map<String, String> moves = new LinkedHashMap<>();

    @CommandLine.Option(
            names = "--db",
            paramLabel = "URL",
            description = "Take the columns of the tables from this database. --apply and --move save them.")
    private @Nullable String url;

    @CommandLine.Mixin
    private final DatabaseArguments access = new DatabaseArguments();

    RepairCommand(Terminal terminal) {
        this.terminal = terminal;
    }

    @Override
    public Integer call() throws IOException, MapFileException {
        MapFile file = map.open(terminal);
        Mapping mapping = file.mapping();
        String before = file.text();
        if (url != null) {
            refreshTables(file, url);
        }
        List<String> unreadable = Stream.<Port>concat(mapping.getInputs().stream(), mapping.getOutputs().stream())
                .flatMap(port -> file.schemaProblems(port).stream())
                .toList();
        if (!unreadable.isEmpty()) {
            throw new UsageException(String.join("\n", unreadable));
        }
        List<String> lines = new ArrayList<>();
        moves.forEach((old, fresh) -> {
            FieldPath to = FieldPath.parse(fresh);
            Side side = Schemas.named(mapping.getInputs(), to.head()) != null ? Side.INPUT : Side.OUTPUT;
            int changed = new Reattachment(side, FieldPath.parse(old), to)
                    .applyTo(mapping)
                    .size();
            lines.add("moved " + old + " to " + fresh + " in " + Terminal.count(changed, "action"));
        });
        for (Break mended : apply ? Repair.applyConfident(mapping) : List.<Break>of()) {
            lines.add(
                    "moved " + mended.path() + " to " + describe(mended.moves().get(0)));
        }
        if ((apply || !moves.isEmpty()) && !file.text().equals(before)) {
            file.save();
        }
        List<Break> breaks = new Repair(mapping).breaks();
        breaks.forEach(one -> list(one, file, lines));
        long confident =
                breaks.stream().filter(one -> one.confidentMove().isPresent()).count();
        lines.add(
                breaks.isEmpty()
                        ? "No path is broken."
                        : Terminal.count(breaks.size(), "broken path") + ". "
                                + (confident > 0
                                        ? "--apply makes " + Terminal.count(confident, "confident move") + "; "
                                        : "")
                                + "--move OLD=NEW makes any.");
        terminal.print(String.join("\n", lines) + "\n");
        return breaks.isEmpty() ? 0 : Main.BAD_USAGE;
    }

    private void refreshTables(MapFile file, String database) {
        try (Database open = access.open(database, terminal)) {
            for (Output output : file.mapping().getOutputs()) {
                if (output.getTable() != null) {
                    output.setSchema(Json.compact(ForeignKeys.snapshot(open, open.table(TableNames.of(output)))));
                }
            }
            for (Input input : file.mapping().getInputs()) {
                if (input.getTable() != null) {
                    input.setSchema(
                            Ports.tableInput(file, open.table(input.getTable())).getSchema());
                }
            }
        }
        file.resolveSchemas();
    }

    private static void list(Break one, MapFile file, List<String> lines) {
        lines.add(file.path() + ":" + file.locate(one.actions().get(0), null).line() + ": " + one.path()
                + " is gone, and " + Terminal.count(one.actions().size(), "action")
                + (one.actions().size() == 1 ? " names it" : " name it"));
        one.moves()
                .forEach(move -> lines.add("  " + (move.score().isConfident() ? "now " : "perhaps ") + describe(move)));
    }

    private static String describe(Break.Move move) {
        return move.to() + " (" + move.score().percent() + ": " + move.score().reason() + ")";
    }
}
