package dev.spectable.core.read.math;

import static com.google.common.truth.Truth.assertThat;

import dev.spectable.core.model.document.Span;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

/** The bytes are assembled here from the format's description. */
class MtefTest {
    private static final String VERSION_3 = "030101030a";
    private static final String VERSION_5 = "05010006094100" + "01";

    /** A half, and then 1 above -1 in square brackets. */
    private static final String MATRIX_3 = VERSION_3 + "0a01" + "030e0000" + "010288310000" + "010288320000" + "00"
            + "03030000" + "01" + "05000101020100" + "00" + "010288310000" + "01028612220288310000" + "00" + "00"
            + "02965b00" + "02965d00" + "00" + "00" + "00";

    /** 2 to the power of 10, after a font and a colour are defined. */
    private static final String POWER_5 = VERSION_5 + "11054100" + "1000000000000000" + "0a0100" + "0200883200"
            + "03001c0000" + "0b0101" + "0100" + "0200883100" + "0200883000" + "00" + "00" + "00" + "00";

    private static byte[] bytes(String hex) {
        return HexFormat.of().parseHex(hex);
    }

    private static ByteBuffer buffer(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static byte[] stream(String hex) {
        byte[] mtef = bytes(hex);
        return buffer(28 + mtef.length)
                .putShort((short) 28)
                .putInt(8, mtef.length)
                .put(28, mtef)
                .array();
    }

    private static String read(String hex) {
        return Shown.of(EquationObject.readNative(stream(hex)));
    }

    private static byte[] container(String name, String hex) throws IOException {
        try (POIFSFileSystem storage = new POIFSFileSystem()) {
            storage.createDocument(new ByteArrayInputStream(stream(hex)), name);
            ByteArrayOutputStream out = new ByteArrayOutputStream();
            storage.writeFilesystem(out);
            return out.toByteArray();
        }
    }

    private static byte[] picture(String hex) {
        byte[] mtef = bytes(hex.length() % 4 == 0 ? hex : hex + "00");
        return buffer(46 + mtef.length)
                .put(bytes("010009000003" + "00".repeat(12)))
                .putInt(11 + mtef.length / 2)
                .put(bytes("26060f00"))
                .putShort((short) (12 + mtef.length))
                .put("MathTypeUU".getBytes(StandardCharsets.US_ASCII))
                .putShort((short) mtef.length)
                .put(mtef)
                .putInt(3)
                .array();
    }

    @Test
    void readsBothVersions() {
        assertThat(read(MATRIX_3)).isEqualTo("(1/2)[1; -1]");
        assertThat(read(POWER_5)).isEqualTo("2^10");
    }

    @Test
    void readsWhatFollowsAPrime() {
        assertThat(read(VERSION_3 + "01" + "32836b00" + "060500" + "00" + "02862b00" + "02883100" + "0000"))
                .isEqualTo("k'+1");
        assertThat(read(VERSION_5 + "0100" + "0201836b00" + "060005" + "00" + "0200862b00" + "0200883100" + "0000"))
                .isEqualTo("k'+1");
    }

    @Test
    void readsAnObjectAndItsPicture() throws IOException {
        assertThat(Shown.of(EquationObject.read(container("Equation Native", POWER_5))))
                .isEqualTo("2^10");
        assertThat(Shown.of(Metafile.read(picture(POWER_5)))).isEqualTo("2^10");
        assertThat(Shown.of(EquationObject.read(container("Workbook", POWER_5))))
                .isEqualTo("!an embedded object");
        assertThat(Shown.of(Metafile.read(bytes("89504e47")))).isEqualTo("!a picture");
    }

    @Test
    void refusesWhatItDoesNotUnderstand() {
        assertThat(read(POWER_5.replace("03001c", "030024"))).contains("unknown template");
        assertThat(read(VERSION_5 + "0100" + "0201883100" + "06000a" + "00" + "0000"))
                .contains("embellishment");
        assertThat(read(VERSION_5 + "0100" + "02088010883100" + "0000")).contains("moved off its line");
        assertThat(read(POWER_5 + "0200883100")).isEqualTo("!a damaged equation object");
        assertThat(read("0201010300")).contains("version 2");
    }

    @Test
    void refusesWhatIsTooDeepOrTooLarge() {
        assertThat(read(VERSION_3 + "01".repeat(100_000))).contains("levels of nesting");
        assertThat(Shown.of(EquationObject.read(new byte[EquationObject.MAX_SIZE + 1])))
                .contains("limit of 4 MB");
    }

    @Test
    void aCutEquationIsNeverRead() {
        for (String whole : List.of(MATRIX_3, POWER_5)) {
            for (int end = 0; end < whole.length(); end += 2) {
                assertThat(read(whole.substring(0, end))).startsWith("!");
            }
        }
    }

    @Test
    void damagedBytesGiveAnEquationOrAReason() throws IOException {
        Random random = new Random(10);
        byte[] container = container("Equation Native", MATRIX_3);
        for (int i = 0; i < 2_000; i++) {
            for (Span span : List.of(
                    EquationObject.readNative(damaged(stream(i % 2 == 0 ? MATRIX_3 : POWER_5), random)),
                    Metafile.read(damaged(picture(POWER_5), random)),
                    EquationObject.read(damaged(container, random)))) {
                assertThat(span.kind()).isAnyOf(Span.Kind.EQUATION, Span.Kind.UNREADABLE);
            }
        }
    }

    private static byte[] damaged(byte[] whole, Random random) {
        byte[] copy = whole.clone();
        for (int i = 1 + copy.length / 200; i > 0; i--) {
            copy[random.nextInt(copy.length)] = (byte) random.nextInt(random.nextBoolean() ? 40 : 256);
        }
        return copy;
    }
}
