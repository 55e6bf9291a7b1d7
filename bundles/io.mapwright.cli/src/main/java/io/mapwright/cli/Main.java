package io.mapwright.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import io.mapwright.data.DataException;
import io.mapwright.data.FileErrors;
import io.mapwright.engine.Spelling;
import io.mapwright.mapfile.MapFileException;
import io.mapwright.runtime.design.UsageException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.FileSystemException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine;

/** The command line. Exit 0: done. Exit 1: bad data or a database failure. Exit 2: bad usage or a bad map. */
@CommandLine.Command(
        name = "mapwright",
        description = "Draws, checks and runs data maps. With no command it opens the IDE.",
        versionProvider = Version.class,
        synopsisSubcommandLabel = "COMMAND",
        footer =
                "%nExit 0: done. Exit 1: bad data, rejected records, a database failure or a failing test.%nExit 2: bad usage or a bad map.")
public final class Main {
    static final int BAD_DATA = 1;
    static final int BAD_USAGE = 2;

    @CommandLine.Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show this help.")
    private boolean help;

    @CommandLine.Option(
            names = "--debug",
            scope = CommandLine.ScopeType.INHERIT,
            description = "Show the stack trace of a failure.")
    private boolean debug;

    @CommandLine.Option(
            names = {"-V", "--version"},
            versionHelp = true,
            description = "Show the version.")
    private boolean version;

    private Main() {}

    public static void main(String[] args) {
        if (args.length > 1 && (args[0].equals("run") || args[0].equals("load"))) {
            WarmUp.begin();
        }
        PrintStream messages = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
        System.exit(execute(
                new Terminal(System.in, new FileOutputStream(FileDescriptor.out), messages, System.getenv()), args));
    }

    /** @return the exit code */
    public static int execute(Terminal terminal, String... args) {
        Main main = new Main();
        try {
            Callable<Integer> plain = PlainCall.command(terminal, args);
            return plain != null
                    ? main.call(plain, terminal)
                    : main.commandLine(terminal, args).execute(args);
        } catch (OutOfMemoryError e) {
            terminal.say(
                    "error: out of memory. Raise the limit with MAPWRIGHT_JAVA_OPTS=-Xmx8g. A map with \"each\" holds one record at a time");
            return BAD_DATA;
        }
    }

    private int call(Callable<Integer> command, Terminal terminal) {
        try {
            return command.call();
        } catch (Exception e) {
            return report(e, terminal);
        }
    }

    /** Picocli is slow to take in a command, so it gets only the one that is named, if one is. */
    private CommandLine commandLine(Terminal terminal, String... args) {
        List<Object> commands = List.of(
                new IdeCommand(),
                new RunCommand(terminal),
                new LoadCommand(terminal),
                new CheckCommand(terminal),
                new TestCommand(terminal),
                new SaveTestCommand(terminal),
                new NewCommand(terminal),
                new RepairCommand(terminal),
                new SpecCommand(terminal),
                new ImportCommand(terminal),
                new ExportCommand(terminal),
                new ServeCommand(terminal),
                new CompletionCommand(terminal, () -> new Main().commandLine(terminal)));
        List<Object> named = commands.stream()
                .filter(command -> args.length > 0
                        && command.getClass()
                                .getAnnotation(CommandLine.Command.class)
                                .name()
                                .equals(args[0]))
                .toList();
        CommandLine line = new CommandLine(this);
        (named.isEmpty() ? commands : named).forEach(line::addSubcommand);
        Examples.addTo(line);
        return line.setExpandAtFiles(false)
                .setOut(new PrintWriter(terminal.out(), true, UTF_8))
                .setErr(new PrintWriter(terminal.err(), true, UTF_8))
                .setParameterExceptionHandler((failure, given) -> misuse(failure, terminal))
                .setExecutionExceptionHandler((failure, command, parsed) -> report(failure, terminal));
    }

    private static int misuse(CommandLine.ParameterException failure, Terminal terminal) {
        // A mistyped option may have a database URL after it.
        terminal.say("error: " + String.valueOf(failure.getMessage()).replaceAll("jdbc:[^']*", "jdbc:…"));
        Set<String> commands = failure.getCommandLine().getSubcommands().keySet();
        if (failure instanceof CommandLine.UnmatchedArgumentException unknown
                && !unknown.isUnknownOption()
                && !commands.isEmpty()) {
            terminal.say("That is no command. "
                    + Spelling.hint(unknown.getUnmatched().get(0), commands));
        } else {
            CommandLine.UnmatchedArgumentException.printSuggestions(
                    failure, failure.getCommandLine().getErr());
        }
        terminal.say("See: " + failure.getCommandLine().getCommandSpec().qualifiedName() + " --help");
        return BAD_USAGE;
    }

    private int report(Exception failure, Terminal terminal) {
        Exception cause =
                failure instanceof UncheckedIOException unchecked ? requireNonNull(unchecked.getCause()) : failure;
        int code = cause instanceof UsageException
                        || cause instanceof MapFileException
                        || cause instanceof FileSystemException
                ? BAD_USAGE
                : BAD_DATA;
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof IOException io) {
            terminal.say("error: " + FileErrors.describe(io));
        } else if (cause instanceof UsageException) {
            terminal.say(message.contains(": error ") ? message : "error: " + message);
        } else if (cause instanceof MapFileException || cause instanceof DataException) {
            terminal.say(message);
        } else {
            terminal.say("error: Mapwright itself failed (" + cause + "). Run again with --debug, and report it");
        }
        if (debug) {
            failure.printStackTrace(terminal.err());
        }
        return code;
    }
}
