package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;

/** The unpacked IDE, used by an ordinary user who cannot write to it. */
class StartTest {
    private final Path home = Scratch.folder();
    private final Path workspace = home.resolve("mapwright-workspace");

    @Journey
    void theFirstStartShowsASampleAtWorkAndLaterOnesKeepTheWorkspaceAsItWas() throws Exception {
        try (Ide ide = new Ide(mapwright(), workspace)) {
            ide.screen().find("tab", "orders.map.yaml");
            ide.screen().find("item", "orders.jsonl");
            ide.screen().showing("Preview", "\"buyer\": ");

            Display.show(mapwright("ide", "--workspace", workspace))
                    .assertRefused("already open on the workspace " + workspace);
            ide.quit();
        }

        Path deleted = workspace.resolve("samples/orders/orders.jsonl");
        Files.delete(deleted);
        Path named = Files.copy(workspace.resolve("samples/stock/stock.map.yaml"), home.resolve("my stock.map.yaml"));
        Command withNoCache = mapwright("ide", named)
                .with("XDG_CACHE_HOME", Installation.ide().root());
        try (Ide ide = new Ide(withNoCache, workspace)) {
            ide.screen().find("row", "stock.price");
            ide.screen().find("tab", "orders.map.yaml");
            ide.quit();
        }
        assertThat(deleted).doesNotExist();
    }

    private Command mapwright(Object... arguments) {
        return Installation.ide().mapwright(arguments).byOrdinaryUser(home);
    }
}
