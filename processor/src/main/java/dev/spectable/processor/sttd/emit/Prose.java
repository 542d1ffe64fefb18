package dev.spectable.processor.sttd.emit;

import com.palantir.javapoet.CodeBlock;

/** Javadoc whose lines fit the page, whatever the names and titles in it. */
final class Prose {
    private static final int WIDTH = 115;

    private Prose() {}

    /** Each line of the text is a paragraph or a tag. */
    static CodeBlock of(String text) {
        StringBuilder wrapped = new StringBuilder();
        text.lines().forEach(paragraph -> {
            String line = "";
            // A space inside {@code ...} is no place to break.
            for (String word : paragraph.split(" (?![^{]*})", -1)) {
                if (!line.isEmpty() && line.length() + 1 + word.length() > WIDTH) {
                    wrapped.append(line).append('\n');
                    line = (paragraph.startsWith("@") ? "    " : "") + word;
                } else {
                    line = line.isEmpty() ? word : line + " " + word;
                }
            }
            wrapped.append(line).append('\n');
        });
        return CodeBlock.of("$L", wrapped.toString());
    }
}
