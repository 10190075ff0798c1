package dev.orifmt.cli.settings;

import dev.orifmt.cli.files.FileNames;
import dev.orifmt.cli.files.SourceText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * What one {@code .editorconfig} says about orifmt's keys. Beyond the specification it takes what older EditorConfig
 * parsers do: {@code key: value}, and a comment behind a value or a section's name.
 */
final class EditorConfigFile {
    private record Section(SectionGlob glob, List<Property> properties) {}

    private final Path path;
    private final List<Section> sections = new ArrayList<>();
    private final List<Warning> warnings = new ArrayList<>();
    private boolean root;

    EditorConfigFile(Path path, byte[] bytes) {
        this.path = path;
        String[] lines = SourceText.decodeLeniently(bytes)
                .replace("\r\n", "\n")
                .replace('\r', '\n')
                .split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].strip();
            if (!line.isEmpty() && !isCommentMark(line.charAt(0)) && !readSection(line) && !readPair(line, i + 1)) {
                warnings.add(new Warning(path, i + 1, "ignored a line that is neither `[section]` nor `key = value`"));
            }
        }
    }

    boolean isRoot() {
        return root;
    }

    /** About the lines that do not parse, and the {@code ori_} keys that can have no effect. */
    List<Warning> warnings() {
        return warnings;
    }

    /** Adds, in order, the properties for a file in or below this one's folder. */
    void collect(Path file, List<Property> properties) {
        String relative = FileNames.text(file.subpath(path.getNameCount() - 1, file.getNameCount()));
        // The code in a page also follows the sections for Ori files.
        boolean isPage = FileNames.isMarkdown(relative);
        for (Section section : sections) {
            if (!section.properties.isEmpty()
                    && (section.glob.matches(relative) || (isPage && section.glob.matches(relative + ".ori")))) {
                properties.addAll(section.properties);
            }
        }
    }

    private boolean readSection(String line) {
        for (int close = line.indexOf(']'); line.charAt(0) == '[' && close > 0; close = line.indexOf(']', close + 1)) {
            if (withoutComment(line.substring(close + 1)).isEmpty()) {
                sections.add(new Section(new SectionGlob(line.substring(1, close)), new ArrayList<>()));
                return true;
            }
        }
        return false;
    }

    private boolean readPair(String line, int number) {
        int separator = line.replace(':', '=').indexOf('=');
        if (separator <= 0) {
            return false;
        }
        String key = line.substring(0, separator).strip().toLowerCase(Locale.ROOT);
        String value = withoutComment(line.substring(separator + 1)).toLowerCase(Locale.ROOT);
        String canonical = Settings.canonicalKey(key);
        if (canonical != null && !sections.isEmpty()) {
            sections.get(sections.size() - 1).properties.add(new Property(canonical, key, value, path, number));
        } else if (key.startsWith("ori_")) {
            String reason = canonical == null
                    ? "orifmt's own keys are ori_compiler, ori_pipe_layout, ori_lint and ori_lint_RULE"
                    : "put it below a section such as [*.ori]";
            warnings.add(new Warning(path, number, "ignored the key " + key + "; " + reason));
        } else if (sections.isEmpty() && key.equals("root")) {
            root = value.equals("true");
        }
        return true;
    }

    private static String withoutComment(String text) {
        for (int i = 1; i < text.length(); i++) {
            if (isCommentMark(text.charAt(i)) && Character.isWhitespace(text.charAt(i - 1))) {
                return text.substring(0, i).strip();
            }
        }
        return text.strip();
    }

    private static boolean isCommentMark(char c) {
        return c == '#' || c == ';';
    }
}
