package dev.orifmt.cli.run;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.cli.settings.Settings;
import dev.orifmt.internal.facade.ParsedSource;

/** A file, or standard input, that was read and has no syntax error. */
// The bytes are shared on purpose, since a copy would double the memory, and sources are never compared.
@SuppressWarnings("ArrayRecordComponent")
public record Source(FileWalk.Entry file, byte[] bytes, Encoding encoding, ParsedSource parsed, Settings settings) {
    /** Its name for the linter. */
    public String location() {
        return FileNames.text(file.path());
    }

    Original original() {
        return new Original(file, bytes, encoding, parsed.lines());
    }
}
