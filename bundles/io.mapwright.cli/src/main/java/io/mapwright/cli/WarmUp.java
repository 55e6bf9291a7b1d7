package io.mapwright.cli;

import io.mapwright.data.Json;
import io.mapwright.data.yaml.YamlParser;
import io.mapwright.engine.script.CompiledScript;
import io.mapwright.engine.script.ScriptText;
import io.mapwright.model.ModelFactory;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CountDownLatch;

/**
 * Starts the libraries that a run needs on two cores. Two threads that start one library can deadlock, so each has its
 * own until they meet.
 */
final class WarmUp extends Thread {
    private final CountDownLatch modelStarted = new CountDownLatch(1);

    private WarmUp() {
        super("mapwright-warm-up");
        setDaemon(true);
    }

    private record Sample(List<String> names, boolean flag) {}

    @SuppressWarnings("ReturnValueIgnored") // Each call is made for the work that only the first one does.
    static void perform() {
        WarmUp other = new WarmUp();
        other.start();
        YamlParser.parse("# A map\na: {b: [1, 'c']}\nd:\n  - e: \"f\"\n");
        Json.compact(Json.parse("{\"a\": [1]}"));
        // The first record that is hashed and compared sets up the code for all of them.
        Sample sample = new Sample(List.of(), false);
        Objects.hashCode(sample);
        Objects.equals(sample, new Sample(List.of(), true));
        try {
            other.modelStarted.await();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    @Override
    public void run() {
        try {
            ModelFactory.eINSTANCE.createMapping();
        } finally {
            modelStarted.countDown();
        }
        new CompiledScript(ScriptText.of("0"), true, true);
    }
}
