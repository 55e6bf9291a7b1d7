package io.mapwright.editor.map;

import io.mapwright.data.yaml.Position;
import io.mapwright.editor.scene.Colors;
import io.mapwright.editor.session.MapListener.Change;
import io.mapwright.editor.session.MapSession;
import io.mapwright.editor.views.Documents;
import io.mapwright.mapfile.MapFileException;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultLineTracker;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IFindReplaceTarget;
import org.eclipse.jface.text.IUndoManager;
import org.eclipse.jface.text.TabsToSpacesConverter;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.LineNumberRulerColumn;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.SourceViewerConfiguration;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** The file's text. Each pause in the typing becomes one step of the same undo history that the canvas has. */
final class SourcePage {
    private static final int PAUSE_MILLIS = 500;
    private static final int INDENT = 2;
    private static final int LINES_OF_CONTEXT = 5;

    private final MapSession session;
    private final Runnable typingChanged;
    private final IDocument document;
    private final SourceViewer viewer;
    private final LineNumberRulerColumn lineNumbers = new LineNumberRulerColumn();
    private final Runnable afterPause = this::applyTyping;
    private boolean typing;
    private boolean following;

    SourcePage(Composite parent, MapSession session, Runnable typingChanged) {
        this.session = session;
        this.typingChanged = typingChanged;
        document = new Document(session.text());
        CompositeRuler ruler = new CompositeRuler();
        ruler.addDecorator(0, lineNumbers);
        viewer = new SourceViewer(parent, ruler, SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
        configure();
        document.addDocumentListener(new IDocumentListener() {
            @Override
            public void documentAboutToBeChanged(DocumentEvent event) {}

            @Override
            public void documentChanged(DocumentEvent event) {
                typed();
            }
        });
        text().addListener(SWT.FocusOut, event -> applyTyping());
        session.addListener(change -> {
            if (change == Change.MODEL) {
                followSession();
            } else if (change == Change.CLOSED) {
                typing = false;
            }
        });
    }

    private void configure() {
        viewer.configure(new SourceViewerConfiguration() {
            @Override
            public @Nullable IUndoManager getUndoManager(ISourceViewer sourceViewer) {
                return null;
            }

            @Override
            public @Nullable IPresentationReconciler getPresentationReconciler(ISourceViewer sourceViewer) {
                return null;
            }
        });
        TabsToSpacesConverter spaces = new TabsToSpacesConverter();
        spaces.setNumberOfSpacesPerTab(INDENT);
        spaces.setLineTracker(new DefaultLineTracker());
        viewer.setTabsToSpacesConverter(spaces);
        viewer.setDocument(document);
        text().setFont(JFaceResources.getTextFont());
        text().setLeftMargin(text().getLineHeight() / 2);
        lineNumbers.setFont(JFaceResources.getTextFont());
        text().addLineStyleListener(new SourceStyles(text()));
        text().addLineBackgroundListener(event -> {
            MapFileException error = session.sourceError();
            int line = text().getLineAtOffset(event.lineOffset);
            Colors colors = Colors.of(text());
            if (error != null && !typing && line == error.line() - 1) {
                event.lineBackground = colors.tint(colors.error(), 15);
            } else if (line == text().getLineAtOffset(Math.min(text().getCaretOffset(), text().getCharCount()))) {
                event.lineBackground = colors.tint(colors.accent(), 8);
            }
        });
        text().addCaretListener(event -> text().redraw());
        text().addListener(SWT.Paint, event -> {
            lineNumbers.setBackground(text().getBackground());
            lineNumbers.setForeground(Colors.of(text()).muted());
        });
    }

    Control control() {
        return viewer.getControl();
    }

    StyledText text() {
        return viewer.getTextWidget();
    }

    IFindReplaceTarget findTarget() {
        return viewer.getFindReplaceTarget();
    }

    /** Whether there is text here that the session has not had yet. */
    boolean isTyping() {
        return typing;
    }

    void applyTyping() {
        if (typing) {
            typing = false;
            session.editText("Typing", document.get());
            typingChanged.run();
        }
    }

    void goTo(Position position) {
        int line = Math.max(0, Math.min(position.line(), text().getLineCount()) - 1);
        int column =
                Math.max(0, Math.min(position.column() - 1, text().getLine(line).length()));
        text().setSelection(text().getOffsetAtLine(line) + column);
        text().setTopIndex(Math.max(0, line - LINES_OF_CONTEXT));
        text().redraw();
    }

    private void typed() {
        if (!following) {
            text().getDisplay().timerExec(PAUSE_MILLIS, afterPause);
            if (!typing) {
                typing = true;
                typingChanged.run();
            }
        }
    }

    private void followSession() {
        following = true;
        try {
            Documents.update(document, session.text());
        } finally {
            following = false;
        }
        if (text().isVisible()) {
            text().redraw();
        }
    }
}
