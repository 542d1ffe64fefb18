package dev.spectable.core.read.plain;

import dev.spectable.core.read.common.TextLine;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** The pagination of RFCs and Internet-Drafts. */
final class Pages {
    /** The text of the one line that is left of a page break. It counts as blank. */
    static final String BREAK = "\f";

    private static final Pattern FOOTER = Pattern.compile("(?:^|\\s)\\[Page [\\divx]{1,5}]$");
    private static final Pattern HEADER =
            Pattern.compile("(?:RFC:? ?\\d{1,5}|(?i:Internet[ -]Draft))\\s.*|\\p{Lu}\\p{Ll}+ \\d{4}(?:\\s\\s.*)?");
    private static final Pattern FRONT_PAGE =
            Pattern.compile("(?i)\\W?\\s*+(?:Request for Comments:|Internet-Draft\\s\\s).*");
    private static final int FRONT_LINES = 30;

    private Pages() {}

    static boolean isRfc(List<TextLine> lines) {
        return lines.stream()
                .limit(FRONT_LINES)
                .anyMatch(line -> FRONT_PAGE.matcher(line.text()).matches());
    }

    /** Puts a {@link #BREAK} for each footer, the header after it, and the blank lines around them. */
    static List<TextLine> withoutFurniture(List<TextLine> lines) {
        List<TextLine> kept = new ArrayList<>();
        boolean inBreak = false;
        for (TextLine line : lines) {
            String text = line.text().strip();
            boolean isFooter = text.endsWith("]") && FOOTER.matcher(text).find();
            if (!inBreak && (isFooter || line.text().startsWith(BREAK))) {
                while (!kept.isEmpty() && kept.get(kept.size() - 1).isBlank()) {
                    kept.remove(kept.size() - 1);
                }
                kept.add(line.with(BREAK));
                inBreak = true;
            }
            if (!inBreak || !(isFooter || text.isEmpty() || HEADER.matcher(text).matches())) {
                kept.add(line.with(line.text().replace(BREAK, "")));
                inBreak = false;
            }
        }
        return kept;
    }
}
