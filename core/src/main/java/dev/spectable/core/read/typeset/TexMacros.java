package dev.spectable.core.read.typeset;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The commands and column types that a LaTeX file defines. Those with one plain definition are expanded. */
final class TexMacros {
    private static final Pattern PARAMETER = Pattern.compile("(?<!\\\\)#([1-9])");
    private static final Macro UNKNOWN = new Macro(-1, "");

    private record Macro(int parameters, String body, boolean dropsArguments) {
        Macro(int parameters, String body) {
            this(parameters, body, parameters > 0 && !body.contains("#"));
        }
    }

    private final Map<String, Macro> macros = new HashMap<>();
    private long expanded;
    private boolean roundsNumbers;

    /** Reads the definition that a command starts, and tells whether it starts one. */
    boolean define(String command, TexCursor in) {
        switch (command) {
            case "\\newcommand", "\\renewcommand", "\\providecommand", "\\DeclareRobustCommand", "\\newcolumntype" -> {
                in.accept('*');
                String name = in.argument().strip();
                String count = in.option().orElse("0").strip();
                boolean isPlain = in.option().isEmpty() && count.matches("\\d");
                String body = in.argument();
                add(name, isPlain ? new Macro(Integer.parseInt(count), body) : UNKNOWN);
            }
            case "\\def", "\\gdef", "\\edef", "\\xdef" -> {
                String name = in.argument();
                String parameters = in.upTo("{").strip();
                String body = in.upTo("}");
                boolean isPlain = "#1#2#3#4#5#6#7#8#9".startsWith(parameters) && parameters.length() % 2 == 0;
                add(name, isPlain ? new Macro(parameters.length() / 2, body) : UNKNOWN);
            }
            case "\\let" -> {
                add(in.argument(), UNKNOWN);
                in.accept('=');
                in.skipSpaces();
                in.next();
            }
            case "\\NewDocumentCommand", "\\RenewDocumentCommand", "\\DeclareDocumentCommand" -> {
                add(in.argument().strip(), UNKNOWN);
                in.skipArguments("{{");
            }
            case "\\newenvironment", "\\renewenvironment" -> in.skipArguments("*{[[{{");
            case "\\newif" -> in.argument();
            case "\\sisetup" -> roundsNumbers |= changesNumbers(in.argument());
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Whether options of siunitx may make it print another number than the one typed. */
    static boolean changesNumbers(String options) {
        return Stream.of("round", "exponent", "drop", "omit", "scientific").anyMatch(options::contains);
    }

    boolean roundsNumbers() {
        return roundsNumbers;
    }

    boolean defines(String name) {
        return macros.containsKey(name);
    }

    /** As {@code \newcommand{\ignore}[1]{}}, with which writers comment out whole tables. */
    boolean printsNoArgument(String name) {
        return macros.getOrDefault(name, UNKNOWN).dropsArguments();
    }

    void skipArguments(String name, TexCursor in) {
        in.skipArguments("{".repeat(macros.getOrDefault(name, UNKNOWN).parameters()));
    }

    /** Gives the next table the whole allowance. */
    void startTable() {
        expanded = 0;
    }

    /** The text with every defined command replaced, and with its lines where they were. */
    String expand(String text, Place place) {
        StringBuilder out = new StringBuilder();
        expand(text, place, out, 0);
        return out.toString();
    }

    /** As {@link #expand}, but all captions share one allowance, and a caption that fails stays as it is typed. */
    String expandCaption(String text, Place place) {
        StringBuilder out = new StringBuilder();
        try {
            expand(text, place, out, 0);
            return out.substring(0, Math.min(out.length(), Limit.CELL_LENGTH.max()));
        } catch (Refusal e) {
            return text;
        }
    }

    /** What a command or a column type stands for, with the arguments that follow it. */
    String call(String name, TexCursor in) {
        Macro macro = macros.getOrDefault(name, UNKNOWN);
        List<String> arguments = new ArrayList<>();
        while (arguments.size() < macro.parameters() && !in.atEnd()) {
            arguments.add(in.argument());
        }
        if (arguments.size() != macro.parameters()) {
            return "\\unknown{" + name.replace("\\", "") + "}";
        }
        spend(macro.body().length() + 10, in.place());
        String body = PARAMETER.matcher(macro.body()).replaceAll(parameter -> {
            int index = Integer.parseInt(parameter.group(1)) - 1;
            String argument = index < arguments.size() ? arguments.get(index) : parameter.group();
            spend(argument.length(), in.place());
            return Matcher.quoteReplacement(argument);
        });
        return body.replace('\n', ' ')
                .replaceAll("(\\\\[a-zA-Z]++)\u0001", "$1 ")
                .replace("\u0001", "");
    }

    private void expand(String text, Place place, StringBuilder out, int depth) {
        Limit.NESTING.check(depth, place);
        TexCursor in = new TexCursor(text, place);
        boolean afterWord = false;
        while (!in.atEnd()) {
            String token = in.next();
            if (token.startsWith("\\") && defines(token)) {
                int from = in.position();
                Place start = in.place();
                if (TexCursor.isWord(token)) {
                    in.skipSpaces();
                }
                // A space ends the name of a command, and is then not printed.
                out.append(afterWord ? " " : "");
                expand(call(token, in), start, out, depth + 1);
                out.append(TexSource.lineEnds(in.between(from, in.position())));
                afterWord = false;
            } else {
                out.append(token);
                afterWord = TexCursor.isWord(token);
            }
        }
        out.append(afterWord ? " " : "");
    }

    private void spend(int characters, Place place) {
        expanded += characters;
        TypesetLimits.MARKUP.check(expanded, place);
    }

    /** Which of two definitions holds depends on groups and conditions, so neither is taken. */
    private void add(String name, Macro macro) {
        macros.merge(name, macro, (first, second) -> first.equals(second) ? first : UNKNOWN);
    }
}
