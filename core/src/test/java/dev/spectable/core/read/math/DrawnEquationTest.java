package dev.spectable.core.read.math;

import static com.google.common.truth.Truth.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Pictures laid out as Equation Editor does, with a full size of 320 units and a script size of 200. */
class DrawnEquationTest {
    private static final String TIMES = "Times New Roman";
    private static final String SYMBOL = "Symbol";

    private static final class Picture {
        private final ByteBuffer bytes = ByteBuffer.allocate(2_000).order(ByteOrder.LITTLE_ENDIAN);

        Picture() {
            bytes.put(HexFormat.of().parseHex("010009000003" + "00".repeat(12)));
            record(0x0626, "MathType\0\0", 15, 10).record(0x012E, "", 24);
        }

        Picture record(int function, String text, int... words) {
            byte[] tail = (text.length() % 2 == 0 ? text : text + "\0").getBytes(StandardCharsets.ISO_8859_1);
            bytes.putInt(3 + words.length + tail.length / 2).putShort((short) function);
            Arrays.stream(words).forEach(word -> bytes.putShort((short) word));
            bytes.put(tail);
            return this;
        }

        Picture text(String font, int size, String text, int x, int y) {
            return record(0x02FB, font + "\0", -size, 0, 0, 0, 400, 0, 0, 0, 0)
                    .record(0x012D, "", 0)
                    .record(0x0A32, text, y, x, text.length(), 0)
                    .record(0x01F0, "", 0);
        }

        Picture text(String text, int x, int y) {
            return text(TIMES, 320, text, x, y);
        }

        Picture stroke(int x1, int y1, int x2, int y2) {
            return record(0x0214, "", y1, x1).record(0x0213, "", y2, x2);
        }

        Picture tallBrackets(int left, int right) {
            return text(SYMBOL, 320, "é", left, 360)
                    .text(SYMBOL, 320, "ë", left, 900)
                    .text(SYMBOL, 320, "ù", right, 360)
                    .text(SYMBOL, 320, "û", right, 900);
        }

        String read() {
            return Shown.of(Metafile.read(bytes.array()));
        }
    }

    private static Picture codeword() {
        return new Picture()
                .text("1", 200, 370)
                .stroke(60, 500, 520, 500)
                .stroke(100, 790, 140, 770)
                .stroke(140, 775, 200, 880)
                .stroke(205, 880, 290, 550)
                .stroke(290, 550, 480, 550)
                .text("2", 310, 870)
                .tallBrackets(580, 1_100)
                .text("1", 820, 340)
                .text(SYMBOL, 320, "-", 720, 820)
                .text("j", 960, 820);
    }

    @Test
    void readsAFactorAndAMatrix() {
        assertThat(codeword().read()).isEqualTo("(1/sqrt(2))[1; -j]");
    }

    @Test
    void readsScripts() {
        assertThat(new Picture()
                        .text("2", 0, 400)
                        .text(TIMES, 200, "10", 170, 250)
                        .read())
                .isEqualTo("2^10");
        assertThat(new Picture()
                        .text("f", 0, 400)
                        .text(TIMES, 200, "1", 110, 480)
                        .read())
                .isEqualTo("f_1");
    }

    @Test
    void numbersThatStandApartStayApart() {
        assertThat(new Picture().text("1", 0, 400).text("2", 210, 400).read()).isEqualTo("1 2");
        assertThat(new Picture()
                        .text("1", 0, 400)
                        .text(SYMBOL, 320, "-", 270, 400)
                        .text("1", 450, 400)
                        .read())
                .isEqualTo("1 -1");
    }

    @Test
    void anythingElseStaysAPicture() {
        for (Picture picture : List.of(
                new Picture().text("1", 0, 400).text("2", 160, 250),
                new Picture().text("1", 0, 400).text(TIMES, 200, "2", 160, 400),
                new Picture().text("1", 0, 400).text("/", 10, 400),
                new Picture().text("1", 0, 400).stroke(0, 300, 160, 300),
                new Picture().text("1", 0, 400).stroke(0, 400, 160, 200),
                new Picture().record(0x0209, "", 0xFFFF, 0xFF).text("1", 0, 400),
                new Picture().text("1", 0, 400).record(0x041B, "", 0, 0, 500, 500),
                new Picture().text("Wingdings", 320, "1", 0, 400),
                new Picture()
                        .tallBrackets(0, 1_000)
                        .text("1", 150, 340)
                        .text("2", 700, 340)
                        .text("3", 150, 820))) {
            assertThat(picture.read()).isEqualTo("!a picture");
        }
    }

    @Test
    void damagedBytesGiveAnEquationOrAPicture() {
        Random random = new Random(10);
        for (int i = 0; i < 2_000; i++) {
            Picture picture = codeword();
            picture.bytes.put(random.nextInt(picture.bytes.position()), (byte) random.nextInt(256));
            assertThat(picture.read()).matches("!a picture|[^!].*|");
        }
    }
}
