package dev.spectable.builds;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The manual's snippets. A code block that follows a line with just a name in backticks is a file of that name. */
final class Manual {
    private static final Pattern NAMED_BLOCK = Pattern.compile("(?ms)^`([^`\\n]+)`\\n```\\w+\\n(.*?)^```$");

    private Manual() {}

    static String text(String page) throws IOException {
        return Files.readString(Checkout.ROOT.resolve(page));
    }

    static Map<String, String> files(String page) throws IOException {
        return NAMED_BLOCK
                .matcher(text(page))
                .results()
                .collect(Collectors.toMap(block -> block.group(1), block -> block.group(2)));
    }
}
