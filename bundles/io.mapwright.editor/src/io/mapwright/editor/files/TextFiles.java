package io.mapwright.editor.files;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads the UTF-8 files that editors hold. Exception messages are meant for the user. */
final class TextFiles {
    private static final int MAX_MEGABYTES = 16;

    private TextFiles() {}

    static String read(Path path) throws IOException {
        if (!Files.isRegularFile(path)) {
            throw new IOException("There is no file " + path + ".");
        }
        if (Files.size(path) > MAX_MEGABYTES << 20) {
            throw new IOException(path.getFileName() + " is too large to edit here: the limit is " + MAX_MEGABYTES
                    + " MB. A map can still read it.");
        }
        String notText = path.getFileName() + " is not UTF-8 text, so it cannot be edited here.";
        try {
            String text = Files.readString(path);
            if (text.indexOf('\0') >= 0) {
                throw new IOException(notText);
            }
            return text;
        } catch (CharacterCodingException e) {
            throw new IOException(notText, e);
        } catch (AccessDeniedException e) {
            throw new IOException("You have no permission to read " + path + ".", e);
        }
    }
}
