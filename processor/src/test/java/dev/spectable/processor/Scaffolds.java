package dev.spectable.processor;

import java.util.List;
import java.util.regex.Matcher;

/** Does with a scaffold what a user does. */
public final class Scaffolds {
    private Scaffolds() {}

    /** The lines that a message says to paste, or none. */
    public static List<String> lines(String message) {
        int start = message.indexOf("paste these");
        return start < 0
                ? List.of()
                : message.substring(start)
                        .lines()
                        .skip(1)
                        .takeWhile(line -> line.startsWith(" "))
                        .map(String::strip)
                        .toList();
    }

    /** Fills the source's empty interface. */
    public static String paste(String source, List<String> lines) {
        boolean annotated = lines.get(0).startsWith("@SpecTable");
        String body = String.join("\n", lines.subList(annotated ? 1 : 0, lines.size()));
        int empty = source.lastIndexOf("{}");
        String head = source.substring(0, empty);
        return (annotated ? head.replaceFirst("@SpecTable\\(.*\\)", Matcher.quoteReplacement(lines.get(0))) : head)
                + "{\n" + body + "\n}" + source.substring(empty + 2);
    }
}
