package dev.spectable.core.read.office;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.office.OfficeFiles.fixture;
import static dev.spectable.core.read.office.OfficeFiles.open;
import static dev.spectable.core.read.office.OfficeFiles.rows;
import static dev.spectable.core.read.office.OfficeFiles.zip;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.read.archive.Zip;
import dev.spectable.core.read.common.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A damaged file is read or refused; nothing else may come of it. */
final class OfficeFuzzTest {
    private static final int ROUNDS = Integer.getInteger("spectable.fuzzRounds", 80);
    private static final List<String> VALUES = List.of("", "0", "-1", "9", "99999999999", "x", "restart", "Up", "%9");

    /** Says whether the file was read. */
    private static boolean survives(String name, byte[] bytes) {
        try {
            open(name, bytes).tables().forEach(table -> rows(table.grid().get()));
            return true;
        } catch (Refusal refusal) {
            assertThat(refusal.getMessage()).contains(name);
            return false;
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"traits.doc", "traits.docx"})
    void changedBytes(String name) {
        Random random = new Random(1);
        byte[] original = fixture(name);
        int refused = 0;
        for (int round = 0; round < ROUNDS; round++) {
            byte[] bytes = original.clone();
            for (int i = random.nextInt(12); i >= 0; i--) {
                bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
            }
            refused += survives(name, bytes) ? 0 : 1;
        }
        assertThat(refused).isGreaterThan(0);
    }

    @Test
    void changedMarkup() {
        Zip original = new Zip(new SourceFile("t.docx", fixture("traits.docx"), ""), why -> new Refusal(Tag.FILE, why));
        Random random = new Random(2);
        int read = 0;
        for (int round = 0; round < ROUNDS; round++) {
            List<Object> parts = new ArrayList<>();
            for (Zip.Entry entry : original.entries()) {
                String xml = new String(original.unpack(entry), StandardCharsets.UTF_8);
                parts.add(entry.name());
                parts.add(entry.name().matches("word/\\w+.xml") ? changed(xml, random) : xml);
            }
            read += survives("t.docx", zip(parts.toArray())) ? 1 : 0;
        }
        assertThat(read).isGreaterThan(ROUNDS / 2);
    }

    /** Changes values, and copies empty elements to places where they do not belong. */
    private static String changed(String xml, Random random) {
        List<String> empty = Pattern.compile("<w:[^<>]*/>")
                .matcher(xml)
                .results()
                .map(MatchResult::group)
                .toList();
        String moved = Pattern.compile("</w:(?!document|styles|numbering)\\w+>")
                .matcher(xml)
                .replaceAll(
                        end -> (random.nextInt(20) == 0 ? empty.get(random.nextInt(empty.size())) : "") + end.group());
        return Pattern.compile("(?<= w:\\w{1,12}=\")[^\"]*")
                .matcher(moved)
                .replaceAll(
                        value -> random.nextInt(12) == 0 ? VALUES.get(random.nextInt(VALUES.size())) : value.group());
    }
}
