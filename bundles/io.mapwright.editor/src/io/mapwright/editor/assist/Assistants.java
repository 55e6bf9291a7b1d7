package io.mapwright.editor.assist;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.mapwright.assist.example.ByExample;
import io.mapwright.assist.example.Finding;
import io.mapwright.assist.example.Inference;
import io.mapwright.assist.example.WantedOutput;
import io.mapwright.assist.match.AutoMap;
import io.mapwright.assist.match.SampleData;
import io.mapwright.assist.match.Suggestion;
import io.mapwright.assist.repair.Break;
import io.mapwright.assist.repair.Reattachment;
import io.mapwright.assist.repair.Repair;
import io.mapwright.assist.spec.Specification;
import io.mapwright.assist.spec.SpecificationPage;
import io.mapwright.assist.spec.SpecificationSheet;
import io.mapwright.data.AtomicFile;
import io.mapwright.data.DataFormat;
import io.mapwright.editor.assist.ReviewDialog.Line;
import io.mapwright.editor.files.ProjectFile;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Background;
import io.mapwright.editor.views.Marks;
import io.mapwright.model.util.FieldPath;
import io.mapwright.runtime.design.Preview;
import io.mapwright.runtime.design.PreviewResult;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;

/** Runs an assistant off the UI thread, shows its result for review, and applies what is accepted as one undo step. */
public final class Assistants {
    private final MapSession session;
    private final Shell shell;

    public Assistants(MapSession session, Shell shell) {
        this.session = session;
        this.shell = shell;
    }

    public void autoMap() throws IOException {
        autoMap(AutoMap::suggest);
    }

    /** Between the fields of two objects, which are taken to belong together. */
    public void autoMap(FieldPath source, FieldPath target) throws IOException {
        autoMap(matcher -> matcher.suggest(source, target));
    }

    private void autoMap(Function<AutoMap, List<Suggestion>> scope) throws IOException {
        Supplier<AutoMap> matcher = AutoMap.of(session.file(), SampleData.NONE);
        List<Suggestion> found = Background.compute("Matching the fields", () -> scope.apply(matcher.get()));
        if (found.isEmpty()) {
            MessageDialog.openInformation(
                    shell, "Auto-Map", "No input field resembles an output field that is still unmapped.");
            return;
        }
        List<Line<Suggestion>> lines = found.stream()
                .map(one -> new Line<>(
                        List.of(
                                one.target().toString(),
                                one.source().toString(),
                                one.score().percent(),
                                one.score().reason()),
                        one,
                        one.score().isConfident(),
                        one.target()))
                .toList();
        ReviewDialog<Suggestion> review = new ReviewDialog<>(
                shell,
                "Auto-Map",
                "The confident links are ticked. Each comes with the loops that it needs.",
                List.of("Output", "From", "Confidence", "Why"),
                lines);
        if (review.open() == Window.OK) {
            session.edit("Auto-Map", () -> AutoMap.apply(session.mapping(), review.chosen()));
        }
    }

    /** @param wanted the file that the map should write for its samples */
    public void byExample(Path wanted) throws IOException {
        ByExample example = new ByExample(session.file());
        Inference inference =
                Background.compute("Looking for the rules", () -> example.infer(WantedOutput.read(wanted)));
        List<Line<Finding>> lines = inference.findings().stream()
                .map(one -> new Line<Finding>(
                        List.of(one.target().toString(), verdict(one), one.text()), null, false, one.target()))
                .toList();
        long open = inference.findings().stream().filter(Finding::isOpen).count();
        String summary = (inference.differences().isEmpty()
                        ? "These rules give " + wanted.getFileName() + " exactly."
                        : "With these rules the result still differs: "
                                + inference.differences().get(0) + ".")
                + (open == 0
                        ? ""
                        : " The " + (open == 1 ? "field that has no rule is" : open + " fields that have no rule are")
                                + " left unmapped.")
                + " A field that has an action already keeps it.";
        if (new ReviewDialog<>(shell, "Map by Example", summary, List.of("Output", "Result", "Rule"), lines).open()
                == Window.OK) {
            session.edit("Map by Example", () -> inference.applyTo(session.file()));
        }
    }

    private static String verdict(Finding finding) {
        return switch (finding.kind()) {
            case FOUND -> "found";
            case CHECK -> Marks.WARNING + " check it";
            case AMBIGUOUS -> Marks.ERROR + " several fit";
            case UNEXPLAINED -> Marks.ERROR + " no rule";
        };
    }

    public void repair() {
        List<Break> breaks = new Repair(session.mapping()).breaks();
        if (breaks.isEmpty()) {
            MessageDialog.openInformation(shell, "Repair", "Every field that the actions name is in its schema.");
            return;
        }
        List<Line<Reattachment>> lines = new ArrayList<>();
        for (Break broken : breaks) {
            String users = String.valueOf(broken.actions().size());
            for (Break.Move move : broken.moves()) {
                lines.add(new Line<>(
                        List.of(
                                broken.path().toString(),
                                users,
                                move.to().toString(),
                                move.score().percent(),
                                move.score().reason()),
                        new Reattachment(broken.side(), broken.path(), move.to()),
                        broken.confidentMove().filter(move::equals).isPresent(),
                        broken));
            }
            if (broken.moves().isEmpty()) {
                lines.add(new Line<>(
                        List.of(
                                broken.path().toString(),
                                users,
                                "",
                                "",
                                "nothing resembles it. Drag its link's end to the new field"),
                        null,
                        false,
                        broken));
            }
        }
        ReviewDialog<Reattachment> review = new ReviewDialog<>(
                shell,
                "Repair",
                "These fields are no longer in their schemas. A move takes every action on the field or within it along.",
                List.of("Gone", "Actions", "Now at", "Confidence", "Why"),
                lines);
        if (review.open() == Window.OK) {
            session.edit("Repair", () -> review.chosen().forEach(move -> move.applyTo(session.mapping())));
        }
    }

    /** Writes a workbook if the name ends in .xlsx, and else a web page, with the record on show as the example. */
    public void writeSpecification(Path file) throws IOException {
        Preview preview = Preview.of(session.file());
        int record = session.preview().record();
        Map<String, String> edited = session.preview().editedSamples();
        PreviewResult shown =
                session.preview().isPending() ? null : session.preview().result();
        Specification specification = Specification.of(
                session.file(),
                shown != null ? shown : Background.compute("Running the sample", () -> preview.run(record, edited)));
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        if (DataFormat.ofFileName(file.toString()) == DataFormat.XLSX) {
            SpecificationSheet.write(specification, bytes);
        } else {
            bytes.write(SpecificationPage.html(specification).getBytes(UTF_8));
        }
        AtomicFile.write(file, bytes.toByteArray());
        ProjectFile.written(file);
    }
}
