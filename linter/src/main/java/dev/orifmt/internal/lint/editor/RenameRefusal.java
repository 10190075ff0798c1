package dev.orifmt.internal.lint.editor;

import dev.orifmt.internal.lint.model.SourceFile;
import org.jspecify.annotations.Nullable;

/** A rename would change what the program means, or might. The message gives the reason. */
public final class RenameRefusal extends RuntimeException {
    private static final long serialVersionUID = 1L;

    RenameRefusal(String reason) {
        super(reason);
    }

    /** The reason is followed by the place, as in "on line 3 of a.ori". */
    RenameRefusal(String reason, SourceFile file, int offset) {
        this(reason + " on line " + file.tree().lines().line(offset) + ofFile(file.location()));
    }

    private static String ofFile(@Nullable String location) {
        return location == null
                ? ""
                : " of " + location.substring(Math.max(location.lastIndexOf('/'), location.lastIndexOf('\\')) + 1);
    }
}
