package dev.spectable.core.read.word;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

/** What typists make of keys that print something else in their place. */
final class TypedSigns {
    private static final Map<String, String> UNDERLINED = Map.of("+", "±", "<", "≤", ">", "≥");

    private static final Pattern BETWEEN_DIGITS = Pattern.compile("(?<=\\d) *+\\t[ \\t]*+(?=\\d)");

    private TypedSigns() {}

    static List<Run> printed(List<Run> runs) {
        List<Run> printed = new ArrayList<>(runs);
        for (int i = 0; i < runs.size(); i++) {
            Run run = runs.get(i);
            if (run.format().is(RunFormat.Flag.UNDERLINED)
                    && !isUnderlined(runs, i - 1)
                    && !isUnderlined(runs, i + 1)) {
                String sign = run.text().strip();
                // Alone in its paragraph, a sign may just be marked as changed.
                if (runs.size() > 1 && UNDERLINED.containsKey(sign)) {
                    printed.set(i, new Run(run.format(), run.text().replace(sign, UNDERLINED.get(sign)), null));
                }
            }
            if (run.text().indexOf('\t') >= 0) {
                printed.set(
                        i,
                        new Run(
                                run.format(),
                                tabsAsBreaks(runs, i, printed.get(i).text()),
                                null));
            }
        }
        return printed;
    }

    private static boolean isUnderlined(List<Run> runs, int index) {
        return index >= 0 && index < runs.size() && runs.get(index).format().is(RunFormat.Flag.UNDERLINED);
    }

    /** A tab sets numbers apart, where a space could group the digits of one. */
    private static String tabsAsBreaks(List<Run> runs, int index, String text) {
        String before = index > 0 ? runs.get(index - 1).text().stripTrailing() : "";
        String after = index + 1 < runs.size() ? runs.get(index + 1).text().stripLeading() : "";
        String context = (before.isEmpty() ? "." : before.substring(before.length() - 1))
                + text
                + (after.isEmpty() ? "." : after.substring(0, 1));
        String broken = BETWEEN_DIGITS.matcher(context).replaceAll("\n");
        return broken.substring(1, broken.length() - 1);
    }
}
