package dev.spectable.core.read.common;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A table file's content under the name that messages use for it. */
public final class SourceFile {
    private static final Set<String> DATA_EXTENSIONS = Set.of("csv", "tsv", "tab", "txt", "text");

    private final String name;
    private final byte[] bytes;
    private final String encoding;
    private @Nullable String assumption;
    private @Nullable SourceFile outer;

    /** {@code encoding} is the character set that the user named, or empty. */
    public SourceFile(String name, byte[] bytes, String encoding) {
        this.name = name;
        this.bytes = bytes;
        this.encoding = encoding;
    }

    /** A file that this one holds. What has to be assumed about its text is told of this one too. */
    public SourceFile inside(String innerName, byte[] innerBytes) {
        SourceFile inner = new SourceFile(innerName, innerBytes, encoding);
        inner.outer = this;
        return inner;
    }

    public String name() {
        return name;
    }

    /** In lower case, without the dot. */
    public String extension() {
        return name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    }

    /** What had to be assumed to read the text, for the user to be told. */
    public Optional<String> assumption() {
        return Optional.ofNullable(assumption);
    }

    public byte[] bytes() {
        return bytes;
    }

    public String text() {
        return text("");
    }

    /** The text with {@code \n} for every line ending; {@code declared} is the character set that the file names. */
    public String text(String declared) {
        (DATA_EXTENSIONS.contains(extension()) ? Limit.DATA_FILE_SIZE : Limit.TEXT_FILE_SIZE).check(bytes.length, name);
        Decoder.Decoded decoded = Decoder.decode(name, bytes, encoding, declared);
        if (decoded.assumedWestern()) {
            assumption = name
                    + " is not Unicode, and was read as windows-1252. To be sure, save it as UTF-8 or set"
                    + " @SpecTable(encoding = ...)";
            if (outer != null) {
                outer.assumption = assumption;
            }
        }
        String text = decoded.text().replace("\r\n", "\n").replace('\r', '\n');
        Limit.LINES.check(lineBreaks(text), name);
        return text;
    }

    public List<TextLine> lines() {
        String prefix = name + ":";
        List<TextLine> lines = new ArrayList<>();
        text().lines().forEach(line -> lines.add(new TextLine(new Place(prefix, lines.size() + 1), line)));
        return lines;
    }

    /** Just these lines, below as many blank ones as keep their numbers true. */
    public SourceFile excerpt(LineRange range) {
        String text = text();
        long count = text.lines().count();
        if (range.first() < 1 || range.first() > range.last() || range.last() > count) {
            throw new Refusal(
                    Tag.CAPTION,
                    name + " has lines 1 to " + count + ", and no " + range
                            + ". Write the first and the last line of the table, as in #L4-L9");
        }
        return withText(text.lines()
                .limit(range.last())
                .skip(range.first() - 1L)
                .collect(Collectors.joining("\n", "\n".repeat(range.first() - 1), "\n")));
    }

    /** A file of the same name with other content. */
    public SourceFile withText(String text) {
        return new SourceFile(name, ("\uFEFF" + text).getBytes(StandardCharsets.UTF_8), "");
    }

    private static int lineBreaks(String text) {
        int count = 0;
        for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
            count++;
        }
        return count;
    }
}
