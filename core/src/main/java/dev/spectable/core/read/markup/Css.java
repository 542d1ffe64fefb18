package dev.spectable.core.read.markup;

import dev.spectable.core.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of CSS, as far as it tells what a page prints. */
final class Css {
    record Declaration(String property, String value, boolean isImportant) {}

    record Rule(String selectors, List<Declaration> declarations) {}

    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|<!--|-->");
    private static final Pattern IMPORTANT = Pattern.compile("(?i)! ?important$");

    /** Rules for print, or for a narrow window, are not what a reader at a desk sees. */
    private static final Pattern IN_FORCE = Pattern.compile(
            "(?i)@(?:layer|supports|container(?!.*max-))\\b.*|@media (?!.*(?:max-|prefers-|\\bnot\\b))(?:.*\\b(?:all"
                    + "|screen)\\b.*|\\(min-.*)");

    private Css() {}

    static List<Rule> rules(String css) {
        String text = COMMENT.matcher(css).replaceAll(" ");
        List<Rule> rules = new ArrayList<>();
        for (int at = 0; at < text.length(); ) {
            int stop = next(text, at, "{};");
            String prelude = Text.oneLine(text.substring(at, stop));
            at = stop + 1;
            if (stop < text.length()
                    && text.charAt(stop) == '{'
                    && !IN_FORCE.matcher(prelude).matches()) {
                int end = blockEnd(text, at);
                if (!prelude.startsWith("@")) {
                    rules.add(new Rule(prelude, declarations(text.substring(at, end))));
                }
                at = end + 1;
            }
        }
        return rules;
    }

    static List<Declaration> declarations(String block) {
        List<Declaration> declarations = new ArrayList<>();
        for (String part : split(COMMENT.matcher(block).replaceAll(" "), ";")) {
            int colon = part.indexOf(':');
            if (colon > 0) {
                String property = part.substring(0, colon).strip().toLowerCase(Locale.ROOT);
                Matcher important = IMPORTANT.matcher(part.substring(colon + 1).strip());
                boolean isImportant = important.find();
                String value = important.replaceFirst("").strip();
                declarations.add(new Declaration(
                        property, property.equals("content") ? value : value.toLowerCase(Locale.ROOT), isImportant));
            }
        }
        return declarations;
    }

    static List<String> split(String text, String separators) {
        List<String> parts = new ArrayList<>();
        for (int at = 0, end; at < text.length(); at = end + 1) {
            end = next(text, at, separators);
            parts.add(text.substring(at, end).strip());
        }
        return parts;
    }

    private static int blockEnd(String text, int start) {
        int at = start - 1;
        for (int depth = 1; depth > 0 && at < text.length(); ) {
            at = next(text, at + 1, "{}");
            depth += at < text.length() && text.charAt(at) == '{' ? 1 : -1;
        }
        return at;
    }

    /** The first of these characters outside quotes and brackets, or the end. */
    private static int next(String text, int start, String wanted) {
        char quote = 0;
        int brackets = 0;
        for (int at = start; at < text.length(); at++) {
            char c = text.charAt(at);
            if (c == '\\') {
                at++;
            } else if (quote != 0) {
                quote = c == quote || c == '\n' ? 0 : quote;
            } else if (c == '"' || c == '\'') {
                quote = c;
            } else if (c == '(' || c == ')') {
                brackets = Math.max(0, brackets + (c == '(' ? 1 : -1));
            } else if (brackets == 0 && wanted.indexOf(c) >= 0) {
                return at;
            }
        }
        return text.length();
    }
}
