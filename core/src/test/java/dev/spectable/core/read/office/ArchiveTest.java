package dev.spectable.core.read.office;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.office.OfficeFiles.docx;
import static dev.spectable.core.read.office.OfficeFiles.fixture;
import static dev.spectable.core.read.office.OfficeFiles.open;
import static dev.spectable.core.read.office.OfficeFiles.paragraph;
import static dev.spectable.core.read.office.OfficeFiles.row;
import static dev.spectable.core.read.office.OfficeFiles.rows;
import static dev.spectable.core.read.office.OfficeFiles.zip;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.read.TableFile;
import dev.spectable.core.read.archive.ZipReader;
import dev.spectable.core.read.common.SourceFile;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

final class ArchiveTest {
    private static final int FLAGS = 8;
    private static final int METHOD = 10;
    private static final int SIZE = 24;

    private static byte[] part(String caption, String value) {
        return docx(paragraph(caption) + "<tbl>" + row("k", value) + "</tbl>", "", "");
    }

    private static String refusal(String name, byte[] bytes) {
        return String.valueOf(
                assertThrows(Refusal.class, () -> open(name, bytes).read("")).getMessage());
    }

    /** An archive of one table, with a byte of its directory entry changed. */
    private static byte[] patched(int offset, int value) {
        byte[] archive = zip("t.csv", "k,v\n1,2\n");
        archive[new String(archive, StandardCharsets.ISO_8859_1).indexOf("PK\1\2") + offset] = (byte) value;
        return archive;
    }

    @Test
    void partsAreReadInTheOrderOfTheirNumbers() {
        byte[] archive = zip(
                "s10.docx", part("Table 2", "b"),
                "s2.docx", part("Table 1", "a"),
                "__MACOSX/._s2.docx", "litter",
                "annex.zip", "other",
                "vectors.csv", "x,y");
        List<Candidate> tables = open("a.zip", archive).tables();
        assertThat(tables.stream().map(Candidate::caption).toList())
                .containsExactly("Table 1", "Table 2")
                .inOrder();
        assertThat(tables.get(1).grid().get().file()).isEqualTo("a.zip!/s10.docx");
    }

    @Test
    void aCaptionInTwoPartsNeedsThePartsName() {
        byte[] archive = zip("p1.docx", part("Table 1", "a"), "p2.docx", part("Table 1", "b"));
        assertThat(assertThrows(Refusal.class, () -> open("a.zip", archive).read("Table 1"))
                        .getMessage())
                .contains("a.zip!/p2.docx");
        SourceFile file = new SourceFile("a.zip", archive, "");
        assertThat(rows(new TableFile(ZipReader.entry(file, "p2.docx")).read("Table 1")))
                .containsExactly("k|b");
        assertThat(assertThrows(Refusal.class, () -> ZipReader.entry(file, "../p2.docx"))
                        .getMessage())
                .contains("It holds \"p1.docx\"");
    }

    @Test
    void eachRefusalNamesItsCause() {
        byte[] good = zip("t.csv", "k,v\n1,2\n");
        assertThat(refusal("a.zip", zip("b.zip", good))).contains("Unpack the outer one");
        assertThat(refusal("a.zip", zip("a.png", "x"))).contains("holds no file in a format that can be read");
        assertThat(refusal("a.zip", Arrays.copyOf(good, good.length - 30))).contains("broken");
        assertThat(refusal("a.zip", patched(FLAGS, 1))).contains("needs a password");
        assertThat(refusal("a.zip", patched(METHOD, 14))).contains("a method other than Deflate");
        assertThat(refusal("a.zip", patched(SIZE, 4))).contains("broken");
        assertThat(refusal("a.zip", patched(SIZE + 3, 0x7F))).startsWith("[limit]");
    }

    @Test
    void aWordFileUnderTheWrongExtension() {
        assertThat(rows(open("t.doc", part("", "v")).read(""))).containsExactly("k|v");
        assertThat(refusal("t.doc", "{\\rtf1}".getBytes(StandardCharsets.UTF_8)))
                .contains("another format");
        assertThat(refusal("t.docx", fixture("traits.doc"))).contains("password, or is in an older format");
    }
}
