package dev.orifmt.internal.doc;

import java.util.ArrayList;
import java.util.List;

/** Groups inside one owner that all break if one does. The {@link DocumentPrinter} finds that out late, and goes back. */
final class Tie {
    final Group owner;
    final List<Group> members = new ArrayList<>();
    boolean broken;

    // Where the printer stood when it reached the owner.
    int length;
    int column;
    int lineIndent;
    int indentBeforeContinuation;

    Tie(Group owner) {
        this.owner = owner;
    }

    /** Keeps the members, and the groups between them and the owner, from fitting on one line. */
    void breakAll(Group[] groups) {
        broken = true;
        for (Group member : members) {
            for (Group group = member; group != owner; group = groups[group.outer]) {
                group.holdsForcedBreak = true;
            }
        }
    }
}
