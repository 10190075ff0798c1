package dev.orifmt.cli.run;

import dev.orifmt.cli.files.Encoding;
import dev.orifmt.cli.project.FileWalk;
import dev.orifmt.internal.facade.Lines;

/** A file, or standard input, as it was read: what a new text is compared with. */
// The bytes are shared on purpose, since a copy would double the memory, and originals are never compared.
@SuppressWarnings("ArrayRecordComponent")
public record Original(FileWalk.Entry file, byte[] bytes, Encoding encoding, Lines lines) {}
