package dev.orifmt.internal.facade;

import java.util.BitSet;
import java.util.List;

/** A file whose earlier versions are known, so that formatting, fixing and linting can keep to what was edited. */
public interface EditedFile {
    /** The texts that the file had before the edit. A merge has one for each side. */
    List<String> originals();

    /** The lines of a text of this file that no original has. Lines count from 1. */
    BitSet changedLinesIn(String text);
}
