package io.mapwright.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import picocli.AutoComplete;
import picocli.CommandLine;

@CommandLine.Command(name = "completion", description = "Print a script that completes commands in bash and zsh.")
final class CompletionCommand implements Callable<Integer> {
    private final Terminal terminal;
    private final Supplier<CommandLine> everyCommand;

    CompletionCommand(Terminal terminal, Supplier<CommandLine> everyCommand) {
        this.terminal = terminal;
        this.everyCommand = everyCommand;
    }

    @Override
    public Integer call() throws IOException {
        terminal.print(AutoComplete.bash("mapwright", everyCommand.get()));
        return 0;
    }
}
