package io.mapwright.editor.map;

import io.mapwright.data.RecordValue;
import io.mapwright.data.Value;
import io.mapwright.editor.files.Recovery;
import io.mapwright.editor.session.MapSession;

/** The text of a map editor, with what is being typed on its Source tab. */
record EditedMap(MapSession session, Pages pages) implements Recovery.Content {
    @Override
    public String text() {
        return pages.source().isTyping() ? pages.source().text().getText() : session.text();
    }

    @Override
    public void recover(String text) {
        session.editText("Recover Unsaved Edits", text);
        pages.goToError();
    }

    @Override
    public Value typing() {
        return pages.canvas().typing();
    }

    @Override
    public void resume(RecordValue typing) {
        pages.canvas().resumeTyping(typing);
    }

    @Override
    public void discard() {
        pages.canvas().dropTyping();
        pages.applyTyping();
        session.editText("Discard Unsaved Edits", session.savedText());
    }
}
