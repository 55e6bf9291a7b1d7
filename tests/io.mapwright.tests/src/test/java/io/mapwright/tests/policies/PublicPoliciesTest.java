package io.mapwright.tests.policies;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.mapfile.MapFile;
import io.mapwright.model.Input;
import io.mapwright.model.util.ActionPaths;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewResult;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Project;
import io.mapwright.tests.support.XmlTrees;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real API definitions, and the results that gateways are known to have given. */
class PublicPoliciesTest {
    @TempDir
    Path temp;

    private static Path policy(String name) {
        return Project.shared("data/policies/" + name + ".yaml");
    }

    private static String rates(String company, String... prices) {
        return "{\"body\": {\"company\": \"%s\", \"rates\": {\"next_day\": \"%s\", \"two_day\": \"%s\", \"ground\": \"%s\"}}}"
                .formatted(company, prices[0], prices[1], prices[2]);
    }

    @ParameterizedTest
    @CsvSource({
        "ibm-apiconnect__logistics_1.0.0_after_finish_lab5, xyz, xyz_response, cek, cek_response",
        "IBMIntegration__shipping_2.1.0, fedex, invoke_fedex_rsp, ups, invoke_ups_rsp"
    })
    void twoJsonInputsAreMerged(String file, String one, String oneCall, String two, String twoCall)
            throws IOException {
        Path context = Project.write(
                temp,
                "context.json",
                "{\"%s\": %s, \"%s\": %s}"
                        .formatted(
                                oneCall,
                                rates(one, "31.52", "21.57", "16.59"),
                                twoCall,
                                rates(two, "28.65", "19.61", "15.08")));
        assertThat(Command.run("run", policy(file), "--context", context).json())
                .isEqualTo("{\"" + one + "\":{\"next_day\":\"31.52\",\"two_day\":\"21.57\",\"ground\":\"16.59\"},\""
                        + two + "\":{\"next_day\":\"28.65\",\"two_day\":\"19.61\",\"ground\":\"15.08\"}}");
    }

    @Test
    void anXmlIntegerBecomesAString() {
        String response =
                "<S:Envelope xmlns:S='http://schemas.xmlsoap.org/soap/envelope/'><S:Body><n:getBalanceResponse xmlns:n='http://bankA.sample.ibm.com/'>"
                        + "<return>13</return></n:getBalanceResponse></S:Body></S:Envelope>";
        assertThat(Command.withInput(response, "run", policy("fdut__bank_1.0.0-lab03"), "-", "--policy", 2)
                        .json())
                .isEqualTo("{\"accountValue\":\"13\"}");
    }

    @Test
    void parametersBecomeASoapRequest() throws Exception {
        Command run = Command.run(
                "run",
                policy("ibm-apiconnect__financing_1.0.0_after_finish_lab5"),
                "--set",
                "request.parameters.amount=4599.99",
                "--set",
                "request.parameters.duration=24",
                "--set",
                "request.parameters.rate=3.9");
        assertThat(XmlTrees.of(run.output()).replaceAll("\\{.*?}", ""))
                .contains(
                        "<soap-env:Body><ser:financingRequest><ser:amount>4599.99</><ser:duration>24</><ser:rate>3.9</></></>");
    }

    @Test
    void allOpenRunOnAMadeUpRequestAndSurviveTheRoundTrip() throws Exception {
        int count = 0;
        try (var files = Files.list(Project.shared("data/policies"))) {
            for (Path api : files.sorted().toList()) {
                for (int n = 1; n <= MapFile.read(api).policyTitles().size(); n++, count++) {
                    tryOut(api, n);
                }
            }
        }
        assertThat(count).isEqualTo(24);
    }

    private void tryOut(Path api, int n) throws Exception {
        String name = api.getFileName() + " " + n;
        MapFile file = MapFile.read(api, n);
        Preview preview = Preview.of(file);
        PreviewResult result = preview.run(1, Map.of());
        assertThat(result.sampleErrors()).as(name).isEmpty();
        assertThat(result.failures()).as(name).isEmpty();
        assertThat(result.steps().stream().map(PreviewResult.Step::action).distinct())
                .as(name)
                .hasSameSizeAs(ActionPaths.all(file.mapping()));

        List<Object> data = new ArrayList<>();
        for (Input input : file.mapping().getInputs()) {
            data.addAll(List.of(
                    "-i",
                    input.getName() + "="
                            + Project.write(
                                    temp,
                                    input.getName() + ".json",
                                    preview.samples().text(input.getName()))));
        }
        Path map = temp.resolve("imported.map.yaml");
        Command.run("import", api, "--policy", n, "-o", map).output();
        for (List<Object> which : List.<List<Object>>of(List.of("run", api, "--policy", n), List.of("run", map))) {
            assertThat(Command.run(Stream.concat(which.stream(), data.stream()).toArray())
                            .output())
                    .as(name)
                    .isEqualTo(result.outputText());
        }
        Path copy = Files.write(temp.resolve("api.yaml"), Files.readAllBytes(api));
        Command.run("export", map, "--format", "policy", "--into", copy, "--policy", n)
                .output();
        assertThat(copy).as(name).hasSameBinaryContentAs(api);
    }
}
