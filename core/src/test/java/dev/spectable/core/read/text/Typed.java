package dev.spectable.core.read.text;

import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.common.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.Collectors;

/** Reads files that a test types out. A row is shown as its cells with bars between them, and a line break as ⏎. */
final class Typed {
    private Typed() {}

    static TableFile file(String name, String content) {
        return new TableFile(new SourceFile(name, content.getBytes(StandardCharsets.UTF_8), ""));
    }

    static Grid grid(String reference, String content) {
        String[] parts = reference.split("#", 2);
        return file(parts[0], content).read(parts.length > 1 ? parts[1] : "");
    }

    static List<String> rows(String reference, String content) {
        return grid(reference, content).rows().stream()
                .map(row -> row.cells().stream().map(Typed::shown).collect(Collectors.joining("|")))
                .toList();
    }

    static List<String> captions(String name, String content) {
        return file(name, content).tables().stream().map(Candidate::caption).toList();
    }

    static String refusal(String reference, String content) {
        return String.valueOf(
                assertThrows(Refusal.class, () -> grid(reference, content)).getMessage());
    }

    /** An unreadable cell is a question mark. */
    static String shown(Cell cell) {
        return cell.whyUnreadable().isPresent() ? "?" : cell.text().replace('\n', '⏎');
    }
}
