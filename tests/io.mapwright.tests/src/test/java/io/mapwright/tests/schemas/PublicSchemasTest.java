package io.mapwright.tests.schemas;

import static io.mapwright.tests.support.Project.shared;
import static io.mapwright.tests.support.Project.write;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.data.Json;
import io.mapwright.model.TypeKind;
import io.mapwright.tests.support.Command;
import io.mapwright.tests.support.Matches;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** UBL, ISO 20022 and FHIR, as they are published. */
class PublicSchemasTest {
    private static final String INVOICE = "data/ubl-2.1/xsd/maindoc/UBL-Invoice-2.1.xsd";
    private static final String FHIR = "data/fhir-r4/fhir.schema.json";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"", "-NS1", "-NS2", "-NS3", "-NS4"})
    void prefixesChangeNothing(String variant) throws Exception {
        Path map = write(folder, "m.map.yaml", """
                mapwright: 1
                inputs: {in: {schema: {$ref: '%s#Invoice'}}}
                outputs: {out: {schema: {}}}
                actions:
                  - {set: out.id, from: in.Invoice.ID}
                  - {set: out.copy, from: in.Invoice.CopyIndicator}
                  - {set: out.due, from: in.Invoice.LegalMonetaryTotal.PayableAmount}
                  - {set: out.currency, from: in.Invoice.LegalMonetaryTotal.PayableAmount.@currencyID}
                  - create: out.lines
                    from: in.Invoice.InvoiceLine
                    foreach: in.Invoice.InvoiceLine
                    actions: [{set: item, from: Item.Name}]
                """.formatted(shared(INVOICE)));

        assertThat(Command.run("run", map, shared("data/ubl-2.1/xml/UBL-Invoice-2.0-Example" + variant + ".xml"))
                        .json())
                .isEqualTo(
                        "{\"id\":\"A00095678\",\"copy\":false,\"due\":107.50,\"currency\":\"GBP\",\"lines\":[{\"item\":\"beeswax\"}]}");
    }

    @ParameterizedTest
    @CsvSource({
        INVOICE + ", data/ubl-2.1/xml/UBL-Invoice-2.1-Example.xml",
        INVOICE + ", data/ubl-2.1/xml/UBL-Invoice-2.0-Example-NS2.xml",
        "data/iso20022-camt053/camt.053.001.02.xsd, data/iso20022-camt053/camt053.v2.multi.statement.xml",
        "data/iso20022-pain001/pain.001.001.09.xsd, data/iso20022-pain001/pain.001.001.09.xml"
    })
    void aCopyIsValidAndLosesNoElement(String xsd, String document) throws Exception {
        String copy = Command.run("run", copying(shared(xsd), "application/xml"), shared(document))
                .output();

        Types.assertValid(copy, shared(xsd));
        assertThat(elements(copy)).isEqualTo(elements(Files.readString(shared(document))));
    }

    @Test
    void paymentsFromCsvAreValid() throws Exception {
        Path xsd = shared("data/iso20022-pain001/pain.001.001.09.xsd");
        Path map = write(
                folder,
                "m.map.yaml",
                Files.readString(Types.FIXTURES.resolve("payments.map.yaml")).replace("SCHEMA", xsd.toString()));

        String xml = Command.run("run", map, shared("data/iso20022-pain001/template.csv"))
                .output();

        Types.assertValid(xml, xsd);
        assertThat(xml).contains("<NbOfTxs>5</NbOfTxs>");
        assertThat(Matches.of("<InstdAmt Ccy=\"EUR\">([^<]*)", xml))
                .containsExactly("150.00", "300.00", "250.00", "175.00", "225.00");
    }

    @ParameterizedTest
    @ValueSource(strings = {"five.decimals", "minimal", "multi.statement"})
    void amountsKeepTheirDigits(String name) throws Exception {
        Path statement = shared("data/iso20022-camt053/camt053.v2." + name + ".xml");
        Path map = write(folder, "m.map.yaml", """
                mapwright: 1
                inputs: {in: {schema: {$ref: '%s'}}}
                outputs:
                  rows:
                    content: text/csv
                    schema: {type: array, items: {properties: {currency: {type: string}, amount: {type: number}}}}
                actions:
                  - create: rows
                    from: in.Document.BkToCstmrStmt.Stmt.Bal
                    foreach: in.Document.BkToCstmrStmt.Stmt.Bal
                    actions: [{set: currency, from: Amt.@Ccy}, {set: amount, from: Amt}]
                """.formatted(shared("data/iso20022-camt053/camt.053.001.02.xsd")));
        List<String> expected = Matches.of("(?s)<Bal>.*?<Amt Ccy=\"([^<]*)", Files.readString(statement)).stream()
                .map(amount -> amount.replace("\">", ","))
                .toList();

        assertThat(Command.run("run", map, statement).output().lines().skip(1))
                .isNotEmpty()
                .containsExactlyElementsOf(expected);
    }

    @Test
    void anInvoiceIsDocumentedAndCanBeExported() throws Exception {
        Types types = Types.referring(folder, shared(INVOICE));

        assertThat(types.field("Invoice", "IssueDate").getDocumentation())
                .startsWith("The date")
                .hasSizeLessThan(100);
        assertThat(types.inlined().fields("Invoice.InvoiceLine.SubInvoiceLine.Price"))
                .startsWith("PriceAmount*:number")
                .isEqualTo(types.fields("Invoice.InvoiceLine.Price"));
    }

    @Test
    void aPatientHoldsAnyResource() throws Exception {
        Types types = Types.referring(folder, shared(FHIR) + "#Patient");

        assertThat(types.fields("name")).contains("family:string", "given:array");
        assertThat(types.at("gender").getAllowed()).hasSize(4);
        assertThat(types.at("contained").getItem().getKind()).isEqualTo(TypeKind.CHOICE);
        assertThat(types.at("contained.resourceType").getAllowed()).hasSize(146);
        assertThat(types.inlined().fields("extension.extension.valueAddress")).contains("city:string");
    }

    @ParameterizedTest
    @CsvSource({"Patient, patient", "Observation, observation", "Questionnaire, questionnaire"})
    void aResourceIsCopiedUnchanged(String root, String name) throws Exception {
        Path example = shared("data/fhir-r4/" + name + "-example.json");

        String copy = Command.run("run", copying(shared(FHIR) + "#" + root, "application/json"), example)
                .output();

        assertThat(Json.parse(copy)).isEqualTo(Json.parse(Files.readString(example)));
    }

    private Path copying(Object reference, String content) throws Exception {
        return write(folder, "m.map.yaml", """
                mapwright: 1
                inputs: {in: {schema: {$ref: '%1$s'}}}
                outputs: {out: {content: %2$s, schema: {$ref: '%1$s'}}}
                actions: [{set: out, from: in}]
                """.formatted(reference, content));
    }

    private static List<String> elements(String xml) {
        return Matches.of("<(?:\\w+:)?(\\w+)[\\s/>]", xml.replaceAll("(?s)<!--.*?-->", ""));
    }
}
