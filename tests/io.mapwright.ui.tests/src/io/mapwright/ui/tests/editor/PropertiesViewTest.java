package io.mapwright.ui.tests.editor;

import static io.mapwright.ui.tests.editor.EditorDriver.in;
import static io.mapwright.ui.tests.editor.EditorDriver.out;
import static org.assertj.core.api.Assertions.assertThat;

import io.mapwright.editor.properties.PropertiesView;
import io.mapwright.editor.session.MapSelection;
import io.mapwright.editor.session.MapSession;
import io.mapwright.model.ModelPackage;
import io.mapwright.model.util.Keys;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;

class PropertiesViewTest extends EditorTestCase {
    private static final String NUMBER = "{set: bill.number, from: order.id}";
    private static final String BUYER = "{set: bill.buyer, from: [order.last, order.first], value: $(1) + $(2)}";

    private EditorDriver editor;
    private MapSession session;
    private ViewDriver view;

    private void show(EditorDriver opened, MapSelection selection) {
        editor = opened;
        session = editor.session();
        view = new ViewDriver(editor, PropertiesView.ID);
        session.select(selection);
        view.settle();
    }

    private void assertOneStepFromSaved() {
        assertThat(session.text()).isNotEqualTo(session.savedText());
        view.command(ActionFactory.UNDO);
        assertThat(session.text()).isEqualTo(session.savedText());
        assertThat(session.commands().canUndo()).isFalse();
    }

    @Test
    void aScriptPreviewsAsItIsTypedAndIsOneUndoStep() {
        show(open(NUMBER, BUYER), out("bill.buyer"));
        assertThat(view.words()).contains("Set bill.buyer", "1  order.last", "2  order.first", "= \"ByronAda\"");

        StyledText script = (StyledText) view.type("Value", "$(2) + (");
        editor.await(() -> view.words().contains("the script is not JavaScript"));
        script.append("1)");
        editor.await(() -> view.words().contains("= \"Ada1\""));

        assertOneStepFromSaved();
        assertThat(script.getText()).isEqualTo("$(1) + $(2)");
    }

    @Test
    void aFormThatServesAnotherLinkShowsAndChangesOnlyThatOne() {
        show(open(NUMBER, BUYER), out("bill.buyer"));
        Text field = view.field("Default", Text.class);
        view.enter("Max length", "-3");
        session.select(out("bill.units"));
        session.select(in("order.id"));
        session.select(out("bill.number"));
        view.settle();
        assertThat(view.field("Default", Text.class)).isSameAs(field);
        assertThat(field.getMessage()).isEqualTo("integer");
        assertThat(view.field("Value", StyledText.class).getText()).isEmpty();
        assertThat(view.words())
                .contains("Set bill.number", "1  order.id", "= 7")
                .doesNotContain("order.last", "-3");

        view.enter("Default", "5");
        assertThat(editor.action("bill.number").getDefault()).isEqualTo("5");
        assertThat(editor.action("bill.buyer").getDefault()).isNull();
    }

    @Test
    void typingADefaultMakesTheActionAndEmptyingItDeletesIt() {
        show(open(NUMBER), out("bill.buyer"));
        Text field = view.field("Default", Text.class);
        view.enter("Default", "007");
        assertThat(editor.action("bill.buyer").getDefault()).isEqualTo("\"007\"");
        assertThat(editor.value(out("bill.buyer"))).isEqualTo("\"007\"");

        view.enter("Default", "");
        assertThat(session.text()).isEqualTo(session.savedText());
        assertThat(field.isDisposed()).isFalse();
    }

    @Test
    void typingIsKeptByAChangeOfSelectionAndBySave() {
        show(open(NUMBER), out("bill.buyer"));
        view.type("Default", "nobody");
        session.select(out("bill.units"));
        assertThat(editor.action("bill.buyer").getDefault()).isEqualTo("\"nobody\"");

        view.type("Default", "125");
        view.command(ActionFactory.SAVE);
        assertThat(folder.resolve("bill.map.yaml")).content().contains("default: nobody", "default: 125");
        assertThat(editor.editor().isDirty()).isFalse();
    }

    @Test
    void anInvalidEntrySaysWhyChangesNothingAndIsThereOnReturn() {
        show(open(NUMBER), out("bill.units"));
        view.enter("Default", "12x");
        assertThat(view.words()).contains("units takes a whole number");
        assertThat(session.isDirty()).isFalse();

        session.select(out("bill.number"));
        view.enter("Max length", "-3");
        assertThat(view.words()).contains("whole number above 0");
        session.select(out("bill.units"));
        assertThat(view.field("Default", Text.class).getText()).isEqualTo("12x");
    }

    @Test
    void rulesApplyToTheValue() {
        show(open(NUMBER, BUYER), out("bill.buyer"));
        view.enter("Max length", "3");
        assertThat(view.words()).contains("✖").doesNotContain("Sequence");
        view.toggle("Truncate");
        assertThat(view.words()).contains("= \"Byr\"");
        assertThat(session.text()).contains("maxLength: 3", "truncate: true");
    }

    @Test
    void sourcesAreReorderedAndRemovedUnlessTheScriptReadsThem() {
        show(open(NUMBER, BUYER), out("bill.buyer"));
        view.follow("Make first source 1");
        assertThat(view.words()).contains("1  order.first", "= \"AdaByron\"");

        view.follow("Remove first");
        assertThat(view.words()).contains("The script reads first");
        view.enter("Value", "$(2)");
        view.follow("Remove first");
        assertThat(editor.action("bill.buyer").getFrom()).containsExactly("order.last");
        assertThat(view.words()).contains("= \"Byron\"");
    }

    @Test
    void aLoopIsFilteredAndItsTestFollowsARename() {
        show(
                open(
                        NUMBER,
                        "{create: bill.lines, from: order.items, foreach: order.items, actions: [{set: sku, from: sku}]}"),
                out("bill.lines"));
        assertThat(session.preview().result().outputText()).contains("\"sku\"");

        view.enter("Items where", "$(qty) > 100 * $(order.id)");
        assertThat(session.preview().result().outputText()).contains("\"lines\":[]");

        session.select(EditorDriver.in("order"));
        view.enter("Name", "sale");
        assertThat(session.text()).contains("$(sale.id)");
        assertThat(session.problems()).isEmpty();
    }

    @Test
    void renamingPortsRewritesTheirPathsAndKeepsTheResult() {
        show(
                open(
                        NUMBER,
                        "{set: bill.units, from: order.items.qty, foreach: order.items, value: $(0) + $(order.items.qty)}",
                        "{create: bill.lines, from: order.items, foreach: order.items, actions: ["
                                + "{set: sku, from: [sku, '#/order.last'], value: $(sku) + $(2) + $(order.first)},"
                                + " {set: count, from: ../order.id}]}"),
                EditorDriver.in("order"));
        String before = session.preview().result().outputText();
        assertThat(before).contains("AByronAda", "\"units\":5", "\"count\":7");

        view.enter("Name", "sale");
        assertThat(session.text()).doesNotContainPattern("order\\.(?!schema)").contains("each: sale");
        assertThat(session.preview().result().outputText()).isEqualTo(before);
        assertOneStepFromSaved();

        session.select(out("bill"));
        view.enter("Name", "a.b");
        assertThat(view.words()).contains("A name is made of");
        view.enter("Name", "invoice");
        assertThat(session.text()).doesNotContain("bill");
        assertThat(session.problems()).isEmpty();
        assertThat(session.preview().result().outputText()).isEqualTo(before);
    }

    @Test
    void aSchemaIsPointedAtAnotherFileOrEdited() {
        write("other.json", "{\"type\": \"object\", \"properties\": {\"total\": {\"type\": \"number\"}}}");
        show(open(), out("bill"));
        List<Boolean> couldConfirm = new ArrayList<>();
        Display.getCurrent().asyncExec(() -> {
            Shell dialog = ViewDriver.dialog("Schema of bill");
            Text text = (Text) ViewDriver.shown(dialog)
                    .filter(Text.class::isInstance)
                    .findFirst()
                    .orElseThrow();
            String schema = text.getText();
            for (String typed : List.of("{", schema.replace("buyer", "payer"))) {
                text.setText(typed);
                couldConfirm.add(dialog.getDefaultButton().isEnabled());
            }
            dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
        });
        view.follow("Edit…");
        assertThat(couldConfirm).containsExactly(false, true);
        assertThat(editor.shows(out("bill.payer"))).isTrue();

        view.enter("Schema", "missing.json");
        assertThat(view.words()).contains("✖", "missing.json");
        view.enter("Schema", "other.json");
        assertThat(editor.shows(out("bill.total"))).isTrue();
    }

    @Test
    void optionsShowTheirDefaultsAndOnlyChangesReachTheFile() {
        show(open(NUMBER), MapSelection.NONE);
        assertThat(view.words()).doesNotContain("Copy null");
        view.follow("Show options");
        ScrolledComposite scroller = view.widgets(ScrolledComposite.class).get(0);
        int firstOption = view.field("Copy null", Button.class).getParent().getLocation().y;
        assertThat(firstOption).isGreaterThan(100);
        assertThat(firstOption - scroller.getOrigin().y).isBetween(0, 60);
        Keys.of(ModelPackage.Literals.OPTIONS)
                .forEach(option -> assertThat(view.words()).contains(Keys.label(option)));
        assertThat(view.field("Copy null", Button.class).getSelection()).isTrue();

        view.toggle("Copy null");
        view.choose(view.field("Empty lists", Combo.class), "none");
        assertThat(session.text()).contains("mapNullValue: false", "mapCreateEmptyArray: none");
        session.select(out("bill.number"));
        view.settle();
        view.follow("Map");
        view.toggle("Copy null");
        view.choose(view.field("Empty lists", Combo.class), "all (default)");
        assertThat(session.text()).isEqualTo(session.savedText());
    }

    @Test
    void theReferenceLimitIsChosenAsANumber() {
        show(open(NUMBER), MapSelection.NONE);
        view.follow("Show options");
        view.choose(view.field("Circular schema depth", Combo.class), "3");
        assertThat(session.text()).contains("mapReferenceLimit: 3");
        view.choose(view.field("Circular schema depth", Combo.class), "1 (default)");
        assertThat(session.text()).isEqualTo(session.savedText());
    }

    @Test
    void aPolicyOffersOnlyWhatAGatewayKnows() {
        show(new EditorDriver(write("greet.yaml", PreviewViewTest.POLICY)), MapSelection.NONE);
        assertThat(view.field("Copy null", Button.class).getSelection()).isFalse();
        assertThat(view.words()).doesNotContain("Each record of", "Convert input");
        session.select(out("output.name"));
        assertThat(view.words()).contains("Default").doesNotContain("Max length", "Date format");
        view.follow("Output");
        assertThat(view.words()).contains("Variable").doesNotContain("Table", "Delimiter");
    }

    @Test
    void aScriptHasColoursCompletionAndItsFaultsUnderlined() {
        show(open(NUMBER, BUYER), out("bill.buyer"));
        StyledText script = (StyledText) view.type("Value", "upper($(order.frst))");
        editor.await(() -> Arrays.stream(script.getStyleRanges()).anyMatch(range -> range.underline));
        assertThat(ViewDriver.lit(script)).containsExactly("upper");

        view.replace(script, "frst))", "fi");
        script.setSelection(script.getCharCount());
        editor.key(script, SWT.CTRL | ' ');
        editor.key(script, SWT.CR);
        script.append(")");
        editor.await(() -> view.words().contains("= \"ADA\""));
        assertOneStepFromSaved();
    }

    @Test
    void editCommandsActOnTheTextAndNotOnTheCanvas() {
        show(open(NUMBER, BUYER), out("bill.buyer"));
        StyledText script = view.field("Value", StyledText.class);
        view.focus(script);
        view.command(ActionFactory.SELECT_ALL);
        view.command(ActionFactory.COPY);
        view.command(ActionFactory.DELETE);
        assertThat(script.getText()).isEmpty();
        assertThat(editor.action("bill.buyer").getFrom()).hasSize(2);

        view.command(ActionFactory.PASTE);
        editor.await(() -> script.getText().equals("$(1) + $(2)"));
    }

    @Test
    void aRuntimeValueIsDeclaredForTheMapAndReadByAField() {
        EditorDriver editor = open("{set: bill.number, runtime: batch}");
        ViewDriver view = new ViewDriver(editor, PropertiesView.ID);
        view.enter("Runtime values", "batch = 42");
        assertThat(editor.value(EditorDriver.out("bill.number"))).isEqualTo("42");
        view.enter("Runtime values", "batch");
        assertThat(view.words()).contains("an equals sign");
    }
}
