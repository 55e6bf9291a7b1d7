package io.mapwright.journeys;

import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.Json;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;

class JsonToPolicyTest {
    private static final String BASKET = """
            {"id": "B-007", "owner": {"first": "Ada", "last": "Okafor"},
             "items": [{"sku": "bolt", "price": 18.150}, {"sku": "nut", "price": 0.07}]}
            """;
    private static final String RECEIPT = """
            {"type": "object", "properties": {
              "number": {"type": "string"},
              "buyer": {"type": "string"},
              "lines": {"type": "array", "items": {"type": "object", "properties": {
                "product": {"type": "string"}, "amount": {"type": "number"}}}}}}
            """;
    private static final String EXPECTED = """
            {"number": "B-007", "buyer": "Ada Okafor",
             "lines": [{"product": "bolt", "amount": 18.150}, {"product": "nut", "amount": 0.07}]}
            """;

    @TempDir
    Path workspace;

    @Journey
    void aDrawnMapIsExportedAsAPolicyThatRunsAsItsPreviewShowed() throws Exception {
        Path basket = Files.writeString(workspace.resolve("basket.json"), BASKET);
        Path receipt = Files.writeString(workspace.resolve("receipt.schema.json"), RECEIPT);
        Path policy = workspace.resolve("exported.yaml");
        String preview;
        try (Ide ide = new Ide(workspace)) {
            ide.beginNewMap(basket);
            ide.fill("Target:", receipt);
            ide.click("button", "Next >");
            ide.fill("Name:", "receipt");
            ide.click("button", "Create");
            ide.awaitWindow("Mapwright");

            ide.link("basket.id", "receipt.number", "B-007");
            ide.link("basket.owner.first", "receipt.buyer", "Ada");
            ide.link("basket.owner.last", "receipt.buyer", "Ada Okafor");
            ide.link("basket.items.sku", "receipt.lines.product", "bolt");
            ide.link("basket.items.price", "receipt.lines.amount", "18.150");
            preview = ide.screen().showing("Preview", "\"amount\"").text();

            ide.click("button", "Export ▾");
            ide.press("Down");
            ide.press("Return");
            ide.awaitWindow("Export");
            ide.fill("To file:", policy);
            ide.press("Return");
            ide.screen().find("item", "exported.yaml");
            ide.save("receipt.map.yaml");
            ide.quit();
        }

        assertThat(compact(preview)).isEqualTo(compact(EXPECTED));
        assertThat(policy)
                .content()
                .startsWith("- map:")
                .contains("request.body")
                .doesNotContain("mapwright");
        assertThat(run(policy, basket)).isEqualTo(compact(preview));
        assertThat(run(workspace.resolve("receipt.map.yaml"), basket)).isEqualTo(compact(preview));
    }

    private static String run(Path map, Path input) {
        return compact(Installation.ide().mapwright("run", map, input).output());
    }

    private static String compact(String json) {
        return Json.compact(Json.parse(json));
    }
}
