package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static io.mapwright.ui.tests.editor.ViewDriver.lit;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.preview.PreviewView;
import io.mapwright.editor.session.MapSelection.OfAction;
import io.mapwright.ui.tests.Screen;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;

class PreviewViewTest extends EditorTestCase {
    static final String POLICY = """
            - map:
                title: greet
                inputs:
                  who: {schema: {type: string}, variable: request.parameters.who}
                  input:
                    variable: request.body
                    schema: {type: object, properties: {size: {type: integer}}}
                outputs:
                  output:
                    variable: message.body
                    schema: {type: object, properties: {name: {type: string}, size: {type: integer}}}
                  status: {schema: {type: integer}, variable: message.status.code}
                actions:
                  - {set: output.name, from: who}
                  - {set: output.size, from: input.size}
                  - {set: status, default: 201}
            """;

    private static final String NUMBER = "{set: bill.number, from: order.id}";
    private static final String BUYER =
            "{set: bill.buyer, from: [order.last, order.first], value: \"$(1) + ' ' + $(2).trim()\"}";
    private static final String LINES =
            "{create: bill.lines, from: order.items, foreach: order.items, actions: [{set: sku, from: sku}]}";

    private EditorDriver editor;
    private ViewDriver view;

    private void show(EditorDriver opened) {
        editor = opened;
        view = new ViewDriver(editor, PreviewView.ID);
    }

    private StyledText input() {
        return view.widgets(StyledText.class).get(0);
    }

    private StyledText output() {
        return view.widgets(StyledText.class).get(1);
    }

    private void showCopy(String input, String output, String actions) {
        show(new EditorDriver(write(
                "copy.map.yaml",
                "mapwright: 1\n" + input + "\noutputs: {out: " + output + "}\nactions: " + actions + "\n")));
    }

    @Test
    void showsTheRecordBesideItsOutputAndFollowsEditsAndSteps() {
        show(open(NUMBER));
        assertThat(input().getText()).startsWith("{\n  \"id\": 7,\n  \"first\": \"Ada\",");
        assertThat(output().getText()).isEqualTo("{\n  \"number\": 7\n}");

        editor.drag(in("order.last"), out("bill.buyer"));
        view.follow("Next record");

        assertThat(view.words()).contains("2 of 2");
        assertThat(output().getText()).isEqualTo("{\n  \"number\": 8,\n  \"buyer\": \"Novak\"\n}");
    }

    @Test
    void theValueOfANewLinkIsScrolledIntoSight() {
        showCopy(
                "inputs: {in: {schema: {properties: {x: {type: string}}}}}",
                "{schema: {properties: {a: {type: array}, z: {type: string}}}}",
                "[{set: out.a, default: [" + "1, ".repeat(200) + "1]}]");
        editor.drag(in("in.x"), out("out.z"));
        view.settle();

        assertThat(lit(output())).singleElement().asString().startsWith("\"z\"");
        assertThat(output().getTopIndex()).isGreaterThan(100);
    }

    @Test
    void followsTheActiveEditorAndSaysWhenThereIsNone() {
        show(open(NUMBER));
        EditorDriver first = editor;
        show(new EditorDriver(write("greet.yaml", POLICY)));
        assertThat(output().getText()).contains("\"name\"");

        Screen.page().closeEditor(editor.editor(), false);
        show(first);
        assertThat(output().getText()).contains("\"number\": 7");

        Screen.page().closeAllEditors(false);
        view.settle();
        assertThat(view.words()).startsWith("Open a map");
    }

    @Test
    void aClickedValueLightsItsActionAndItsSources() {
        show(open(NUMBER, BUYER, LINES));
        view.click(output(), "Byron");
        assertThat(editor.session().selection()).isEqualTo(new OfAction(editor.action("bill.buyer")));
        assertThat(lit(input())).containsExactly("\"first\": \"Ada\"", "\"last\": \"Byron\"");

        view.click(input(), "\"B\"");
        assertThat(editor.session().selection()).isEqualTo(in("order.items.sku"));
        assertThat(lit(output())).containsExactly("\"sku\": \"B\"");

        assertThat(editor.value(out("bill.lines.sku"))).isEqualTo("\"B\"");

        view.click(output(), "Byron");
        editor.click(editor.at(out("bill.lines.sku")));
        assertThat(lit(input())).containsExactly("\"sku\": \"A\"", "\"sku\": \"B\"");
    }

    @Test
    void theCaretAndTheCanvasNarrowTheLightToOneItem() {
        show(open(NUMBER, LINES));
        output().setSelection(output().getText().indexOf("\"B\""));
        Event down = new Event();
        down.keyCode = SWT.ARROW_DOWN;
        output().notifyListeners(SWT.KeyUp, down);
        assertThat(lit(input())).containsExactly("\"sku\": \"B\"");
        assertThat(editor.value(in("order.items.qty"))).isEqualTo("3");

        editor.keys(',');
        assertThat(lit(input())).containsExactly("\"sku\": \"A\"");
        assertThat(lit(output())).containsExactly("\"sku\": \"A\"");
    }

    @Test
    void aFailureLeavesTheRestOfTheOutputAndLeadsToItsRow() {
        show(open(NUMBER, BUYER));
        view.follow("Next record");
        assertThat(output().getText()).isEqualTo("{\n  \"number\": 8\n}");
        assertThat(view.words()).contains("1 failure", "bill.buyer: the script failed");

        view.follow("bill.buyer");
        assertThat(editor.session().selection()).isEqualTo(new OfAction(editor.action("bill.buyer")));
        assertThat(lit(input())).containsExactly("\"first\": null", "\"last\": \"Novak\"");
    }

    @Test
    void anEditedRecordIsPreviewedAndSavedIntoItsOwnLine() throws IOException {
        show(open(NUMBER));
        Path sample = folder.resolve("orders.jsonl");
        String before = Files.readString(sample);
        view.follow("Next record");

        view.replace(input(), "8,", "9");
        assertThat(view.words()).contains("orders.jsonl:2", "not valid JSON");
        view.replace(input(), "9", "90,");
        assertThat(output().getText()).contains("\"number\": 90");
        assertThat(sample).hasContent(before);

        view.follow("Save");
        assertThat(Files.readString(sample)).isEqualTo(before.replace("\"id\":8", "\"id\":90"));
        assertThat(view.words()).doesNotContain("edited");
    }

    @Test
    void savingAsksBeforeItReplacesChangesMadeElsewhere() throws IOException {
        show(open(NUMBER));
        view.replace(input(), "7", "71");
        Path sample = Files.setLastModifiedTime(write("orders.jsonl", "{\"id\":1}"), FileTime.fromMillis(1000));
        Display.getCurrent().asyncExec(() -> ViewDriver.dialog("Save Sample").close());
        view.follow("Save");

        assertThat(sample).hasContent("{\"id\":1}");
        assertThat(output().getText()).contains("71");
    }

    @Test
    void undoInTheSampleTakesBackTheTypingAndLeavesTheMap() {
        show(open());
        editor.drag(in("order.id"), out("bill.number"));
        view.settle();
        view.replace(input(), "7", "71");
        view.focus(input());
        view.command(ActionFactory.UNDO);

        assertThat(output().getText()).isEqualTo("{\n  \"number\": 7\n}");
        assertThat(view.words()).doesNotContain("edited");
    }

    @Test
    void anUnsavedSampleSurvivesARenameAndClosingUntilItIsReverted() {
        show(open(NUMBER));
        view.replace(input(), "7", "71");
        editor.session().editText("Rename", editor.session().text().replaceAll("order(?![.]schema|s)", "sale"));
        view.settle();
        assertThat(output().getText()).contains("71");

        Screen.page().closeAllEditors(false);
        show(new EditorDriver(folder.resolve("bill.map.yaml")));
        assertThat(output().getText()).contains("71");
        assertThat(view.words()).contains("edited");

        view.follow("Revert");
        assertThat(input().getText()).contains("\"id\": 7,");
        assertThat(output().getText()).doesNotContain("71");
    }

    @Test
    void aPolicyHasAMadeUpRequestThatCanBeEditedPartByPart() {
        show(new EditorDriver(write("greet.yaml", POLICY)));
        assertThat(view.words()).contains("made up · request.body");
        view.replace(input(), input().getText(), "{\"size\": 12}");
        view.choose(view.widgets(Combo.class).get(0), "who");
        view.replace(input(), input().getText(), "\"Ada\"");
        assertThat(output().getText()).isEqualTo("{\n  \"name\": \"Ada\",\n  \"size\": 12\n}");

        view.click(output(), "12");
        assertThat(lit(input())).containsExactly("\"size\": 12");
        view.choose(view.widgets(Combo.class).get(1), "status");
        assertThat(output().getText()).isEqualTo("201");
    }

    @Test
    void delimitedTextIsShownAsPrintedAndSavedInItsOwnEncoding() throws IOException {
        Charset latin = Charset.forName("ISO-8859-1");
        Path sample = Files.writeString(folder.resolve("rows.csv"), "a,b\r\n1,Zoë\r\n", latin);
        showCopy(
                "each: row\ninputs: {row: {sample: rows.csv, encoding: ISO-8859-1}}",
                "{content: text/csv}",
                "[{set: out.x, from: row.b}, {set: out.y, from: row.a}]");
        assertThat(output().getText().lines()).containsExactly("x,y", "Zoë,1");
        view.click(output(), "oë");
        assertThat(lit(input())).containsExactly("\"b\": \"Zoë\"");

        view.follow("Text");
        view.replace(input(), "Zoë", "René");
        view.follow("Save");
        assertThat(Files.readString(sample, latin)).isEqualTo("a,b\r\n1,René\r\n");
    }

    @Test
    void xmlIsShownAsItIsSpelledAndLitByElement() {
        write("in.xml", "<a:order xmlns:a='urn:a' id='7'>\n  <a:sku>A</a:sku>\n  <a:sku>B</a:sku>\n</a:order>\n");
        showCopy(
                "inputs: {doc: {sample: in.xml}}",
                "{content: application/xml}",
                "[{set: out.bill.number, from: doc.order.@id}, {create: out.bill.line, from: doc.order.sku,"
                        + " foreach: doc.order.sku, actions: [{set: code, from: $item}]}]");
        view.click(output(), "B<");
        assertThat(lit(input())).containsExactly("<a:sku>B</a:sku>");
        assertThat(lit(output())).containsExactly("<code>B</code>");

        view.replace(input(), "'7'", "'8'");
        view.click(output(), "8<");
        assertThat(lit(input())).containsExactly("id='8'");
    }

    @Test
    void aLargeDocumentIsCutAndKeepsItsScrollingThroughAnEdit() {
        write(
                "big.json",
                IntStream.range(0, 50_000)
                        .mapToObj(n -> "{\"n\":" + n + "}")
                        .collect(Collectors.joining(",", "{\"all\":[", "]}")));
        showCopy(
                "inputs: {big: {sample: big.json}}",
                "{}",
                "[{set: out.first, default: 1}, {set: out.all, from: big.all}]");
        assertThat(input().getEditable()).isFalse();
        assertThat(view.words()).contains("too large to edit", "only the start is shown");

        output().setTopIndex(500);
        editor.session().edit("Edit", () -> editor.action("out.first").setDefault("22"));
        view.settle();
        assertThat(output().getText()).startsWith("{\n  \"first\": 22,");
        assertThat(output().getTopIndex()).isEqualTo(500);
    }
}
