package io.mapwright.tests.support;

import java.util.List;

/** What the command line says of itself. */
public final class Help {
    private Help() {}

    public static List<String> commands() {
        return Matches.of("(?m)^  ([a-z-]+)  ", of("--help").replaceFirst("(?s).*\nCommands:\n(.*?)\n\n.*", "$1"));
    }

    public static String of(String command) {
        return (command.equals("--help") ? Command.run(command) : Command.run(command, "--help")).output();
    }

    public static List<String> options(String help) {
        return Matches.of("(?m)(?:^  (?=-\\w)|(?<=^  -\\w), |^ {6}(?=--))(--?[a-zA-Z][a-z-]*)", help);
    }

    public static String examples(String help) {
        return help.replaceFirst("(?s).*\nExamples:\n", "");
    }
}
