import io.mapwright.runtime.Mapper;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/** Maps each line of a file on one of eight threads: {@code Embed MAP FILE}. */
public class Embed {
    public static void main(String[] args) throws Exception {
        Mapper mapper = Mapper.load(Path.of(args[0]));
        ExecutorService threads = Executors.newFixedThreadPool(8);
        List<Future<String>> results = Files.readAllLines(Path.of(args[1])).stream()
                .map(line -> threads.submit(() -> mapper.run(line, System.err::println)))
                .toList();
        threads.shutdown();
        for (Future<String> result : results) {
            System.out.writeBytes(result.get().getBytes(StandardCharsets.UTF_8));
        }
    }
}
