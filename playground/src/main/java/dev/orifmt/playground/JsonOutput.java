package dev.orifmt.playground;

import org.jspecify.annotations.Nullable;

/**
 * Writes one JSON text. Gson's writer needs regular expressions and {@code String.format}, which would make the page a
 * tenth larger.
 */
final class JsonOutput {
    private final StringBuilder text = new StringBuilder();
    private boolean needsComma;

    JsonOutput beginObject() {
        return put("{", false);
    }

    JsonOutput endObject() {
        return close('}');
    }

    JsonOutput beginArray() {
        return put("[", false);
    }

    JsonOutput endArray() {
        return close(']');
    }

    JsonOutput name(String name) {
        value(name);
        text.append(':');
        needsComma = false;
        return this;
    }

    JsonOutput nullValue() {
        return put("null", true);
    }

    JsonOutput value(int number) {
        return put(Integer.toString(number), true);
    }

    JsonOutput value(boolean truth) {
        return put(Boolean.toString(truth), true);
    }

    JsonOutput value(@Nullable String string) {
        if (string == null) {
            return nullValue();
        }
        put("\"", true);
        for (int index = 0; index < string.length(); index++) {
            char c = string.charAt(index);
            if (c < ' ' || c == '"' || c == '\\') {
                text.append(c < 0x10 ? "\\u000" : "\\u00").append(Integer.toHexString(c));
            } else {
                text.append(c);
            }
        }
        text.append('"');
        return this;
    }

    private JsonOutput put(String piece, boolean isValue) {
        text.append(needsComma ? "," : "").append(piece);
        needsComma = isValue;
        return this;
    }

    private JsonOutput close(char bracket) {
        text.append(bracket);
        needsComma = true;
        return this;
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
