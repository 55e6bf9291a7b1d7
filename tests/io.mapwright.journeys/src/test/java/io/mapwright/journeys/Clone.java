package io.mapwright.journeys;

import java.nio.file.Path;

/** A git clone with nothing built, in a folder whose name has a space. */
record Clone(Path root) {
    /** Clones a repository made of the working files, so that edits not yet committed are tested too. */
    static Clone fresh() {
        Path origin = Scratch.folder();
        Path root = Scratch.folder();
        String script = """
                set -e
                git init --quiet --bare "$0"
                git --git-dir="$0" --work-tree=. add --all
                git --git-dir="$0" --work-tree=. -c user.name=test -c user.email=test@example.org commit --quiet -m Sources
                git clone --quiet "file://$0" "$1"
                """;
        new Command("sh", "-c", script, origin, root)
                .in(Project.ROOT)
                .with("GIT_CONFIG_GLOBAL", "/dev/null")
                .output();
        return new Clone(root);
    }

    /** The launcher with these arguments, started in the clone. */
    Command mapwright(Object... arguments) {
        return new Command(root.resolve("mapwright"), arguments).in(root);
    }
}
