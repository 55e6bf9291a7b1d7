package io.mapwright.journeys;

import java.nio.file.Path;

/** An archive of dist/, unpacked into a read-only folder whose path has a space. */
record Installation(Path root, Path cache) {
    private static Installation ide;

    /** The IDE archive for this machine, which the journeys share. */
    static synchronized Installation ide() {
        if (ide == null) {
            String processor = System.getProperty("os.arch").replace("amd64", "x86_64");
            ide = of(Project.ideArchive("linux-" + processor + ".tar.gz"), "mapwright-" + Project.VERSION);
        }
        return ide;
    }

    static Installation runtime() {
        return of(Project.runtimeArchive(".tar.gz"), "mapwright-runtime-" + Project.VERSION);
    }

    private static Installation of(Path archive, String name) {
        Path folder = Scratch.folder();
        new Command("tar", "-xzf", archive).in(folder).output();
        Scratch.makeReadOnly(folder);
        return new Installation(folder.resolve(name), Scratch.folder());
    }

    /** The launcher with these arguments, started in the installation. */
    Command mapwright(Object... arguments) {
        return new Command(root.resolve("bin/mapwright"), arguments).in(root).with("XDG_CACHE_HOME", cache);
    }
}
