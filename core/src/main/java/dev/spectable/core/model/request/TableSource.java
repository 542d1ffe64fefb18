package dev.spectable.core.model.request;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where a table is.
 *
 * @param caption what picks the table out of a document, or empty
 * @param encoding the character set that the user named, or empty
 */
public record TableSource(String path, String caption, String encoding) {
    private static final Pattern INSIDE_ARCHIVE = Pattern.compile("(?is)(.*?\\.zip)!/(.+)");

    /** Splits {@code path#caption}. A {@code #} before the file's extension is part of its name. */
    public static TableSource parse(String reference, String encoding) {
        Matcher split = Pattern.compile("(?s)(.*?\\.[A-Za-z]{2,8})\\s*#(.*)").matcher(reference);
        return split.matches()
                ? new TableSource(split.group(1), split.group(2).strip(), encoding)
                : new TableSource(reference, "", encoding);
    }

    /** The file to open: the path or, of {@code a.zip!/part2.doc}, the archive. */
    public String file() {
        return INSIDE_ARCHIVE.matcher(path).replaceFirst("$1");
    }

    /** The name inside the archive, or empty. */
    public String entry() {
        Matcher inside = INSIDE_ARCHIVE.matcher(path);
        return inside.matches() ? inside.group(2) : "";
    }
}
