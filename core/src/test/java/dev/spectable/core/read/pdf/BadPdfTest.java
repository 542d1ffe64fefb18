package dev.spectable.core.read.pdf;

import static com.google.common.truth.Truth.assertThat;
import static dev.spectable.core.read.pdf.Drawing.rows;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Row;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.pdfbox.cos.*;
import org.apache.pdfbox.pdmodel.encryption.AccessPermission;
import org.apache.pdfbox.pdmodel.encryption.StandardProtectionPolicy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BadPdfTest {
    private static final String PICTURE = "q 400 0 0 500 72 200 cm BI /W 1 /H 1 /BPC 8 /CS /G ID x EI Q";
    private static final List<String> TOKENS = List.of(
            "q",
            "Q",
            "BT",
            "ET",
            "cm",
            "Tm",
            "Td",
            "TJ",
            "Tj",
            "'",
            "re",
            "m",
            "l",
            "c",
            "h",
            "S",
            "f",
            "B",
            "W",
            "n",
            "g",
            "Do",
            "BDC",
            "EMC",
            "ID",
            "EI",
            "Tz",
            "Tc",
            "Ts",
            "0",
            "1",
            "-1",
            ".5",
            "72",
            "172",
            "700",
            "720",
            "99999999999999999999",
            "(a 1)",
            "(",
            "\\",
            "<31",
            ">",
            "[",
            "]",
            "<<",
            "%",
            "\n",
            "/Courier 10 Tf",
            "/Symbol 0 Tf",
            "/#4");

    private static Drawing table() {
        return new Drawing().text(72, 90, "Table 1: Cranes").table(100, "Id|Load", "1|20", "2|30");
    }

    private static void assertRefused(byte[] pdf, Tag tag, String cause, String wayOut) {
        Refusal refusal = assertThrows(Refusal.class, () -> Drawing.file(pdf).read("Table 1"));
        assertThat(refusal.reason()).contains(cause);
        assertThat(refusal.reason()).contains(wayOut);
        assertThat(refusal.tag()).isEqualTo(tag);
    }

    private static byte[] encrypted(String password, boolean allowsCopying, int keyLength) {
        AccessPermission permission = new AccessPermission();
        permission.setCanExtractContent(allowsCopying);
        StandardProtectionPolicy policy = new StandardProtectionPolicy("owner", password, permission);
        policy.setEncryptionKeyLength(keyLength);
        return table().changed(document -> document.protect(policy)).bytes();
    }

    @ParameterizedTest
    @ValueSource(ints = {40, 128, 256})
    void readsAFileThatIsEncryptedWithoutAPassword(int keyLength) {
        assertThat(rows(Drawing.file(encrypted("", true, keyLength)).read("Table 1")))
                .contains("2|30");
    }

    @Test
    void refusesAPasswordAndForbiddenCopying() {
        assertRefused(encrypted("secret", true, 128), Tag.FILE, "needs a password", "save a copy");
        assertRefused(encrypted("", false, 128), Tag.FILE, "forbids copying", "Ask its publisher");
    }

    @Test
    void refusesAScanEvenWithHiddenText() {
        assertRefused(new Drawing().raw(PICTURE).bytes(), Tag.FILE, "is a scan", ".csv");
        assertRefused(
                new Drawing()
                        .raw(PICTURE + " 3 Tr")
                        .text(72, 200, "Table 1: Cranes")
                        .bytes(),
                Tag.FILE,
                "OCR",
                ".csv");
    }

    @Test
    void refusesATableThatIsAPicture() {
        assertRefused(
                new Drawing().text(72, 130, "Table 1: Cranes").raw(PICTURE).bytes(),
                Tag.FILE,
                "the table is a picture",
                ".csv");
    }

    @Test
    void refusesAFontWithoutAUnicodeMap() {
        assertRefused(
                new Drawing().text(72, 90, "Unmapped", 10, "Table 1").bytes(),
                Tag.ENCODING,
                "no Unicode map",
                "Export the PDF again");
    }

    @Test
    void refusesDamage() {
        byte[] whole = table().bytes();
        byte[] altered = whole.clone();
        altered[new String(whole, ISO_8859_1).indexOf("endstream") - 20] ^= 1;

        assertRefused(Arrays.copyOf(whole, whole.length - 40), Tag.FILE, "is damaged", "Download the file again");
        assertRefused(altered, Tag.FILE, "page 1 is damaged", "Download the file again");
        assertRefused("<html>Not found</html>".getBytes(ISO_8859_1), Tag.FILE, "is not a PDF", "Download it again");
    }

    @Test
    void refusesWhatIsPastALimit() {
        COSDictionary forms = new COSDictionary();
        Drawing endless = table().raw("/Self Do").changed(document -> {
            COSStream form = Drawing.stream("/Self Do");
            form.setItem(COSName.SUBTYPE, COSName.FORM);
            forms.setItem("Self", form);
            document.getPage(0).getResources().getCOSObject().setItem(COSName.XOBJECT, forms);
        });

        assertRefused(endless.bytes(), Tag.LIMIT, "levels of forms", "Save just the pages");
        assertRefused(table().raw(" ".repeat(33 << 20)).bytes(), Tag.LIMIT, "one stream", "Save just the pages");
        assertRefused(
                table().text(72, 500, "x".repeat(200_001)).bytes(), Tag.LIMIT, "on a page", "Save just the pages");
    }

    @Property(tries = 150, seed = "12")
    void anAlteredFileGivesTheSameValuesOrARefusal(@ForAll long seed) {
        byte[] pdf = table().bytes();
        Random random = new Random(seed);
        pdf[random.nextInt(pdf.length)] = (byte) random.nextInt();
        try {
            assertThat(rows(Drawing.file(pdf).read("Table 1")))
                    .containsExactly("Id|Load", "1|20", "2|30")
                    .inOrder();
        } catch (Refusal refusal) {
            assertThat(refusal.reason()).contains("t.pdf");
        }
    }

    @Property(tries = 300, seed = "12")
    void anyContentGivesTablesOrARefusal(@ForAll long seed) {
        Random random = new Random(seed);
        Drawing drawing = random.nextBoolean() ? table() : new Drawing().text(72, 90, "Table 1: Cranes");
        for (int i = random.nextInt(40); i > 0; i--) {
            double x = 72 + 20 * random.nextInt(12);
            double y = 100 + 4 * random.nextInt(25);
            switch (random.nextInt(4)) {
                case 0 -> drawing.line(x, y, x + 20 * random.nextInt(12), y);
                case 1 -> drawing.line(x, y, x, y + 4 * random.nextInt(25));
                default ->
                    drawing.text(x, y, "Courier", 6 + 4 * random.nextInt(2), random.nextBoolean() ? "12" : "a b");
            }
            if (random.nextInt(25) == 0) {
                drawing.page();
            }
        }
        drawing.raw(random.ints(random.nextInt(60), 0, TOKENS.size())
                .mapToObj(TOKENS::get)
                .collect(Collectors.joining(" ")));
        try {
            for (Candidate table : drawing.file().tables()) {
                assertThat(table.grid().get().rows().stream()
                                .map(Row::size)
                                .distinct()
                                .count())
                        .isAtMost(1);
            }
        } catch (Refusal refusal) {
            assertThat(refusal.reason()).contains("t.pdf");
        }
    }
}
