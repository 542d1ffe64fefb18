package dev.spectable.core.read.math;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.model.equation.Equation;
import dev.spectable.core.model.equation.MathMlText;
import dev.spectable.core.text.Text;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** LaTeX, AsciiMath and MathML. */
class TypedNotationsTest {
    private static Span mathMl(String content) {
        return MathMl.read(Jsoup.parse("<math>" + content + "</math>").expectFirst("math"));
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '"', textBlock = """
            \\frac{1+j}{2} => (1+j)/2
            \\frac12 => 1/2
            3\\cdot 2^{10} => 3⋅2^10
            2^10 => 2^1 0
            1.5^2 => 1.5^2
            (1+j)^2 => (1+j)^2
            N_{\\rm RB}^{\\text{max}} => N_RB^max
            \\left\\lfloor \\frac{K}{5} \\right\\rfloor => floor(K/5)
            \\lceil \\log_2 N \\rceil => ceil(log_2 N)
            \\sqrt[3]{8} => root(3, 8)
            1\\,000 => 1 000
            n \\bmod 2 => n mod 2
            \\{0, 1\\} => {0,1}
            0.\\overline{3} => 0.bar(3)
            k^{\\prime} => k'
            90^\\circ => 90°
            \\frac{1}{2}\\begin{bmatrix}1 & -1\\\\[2pt] j & 0\\\\\\end{bmatrix} => (1/2)[1 -1; j 0]
            \\left[\\begin{array}{cc}1&2\\\\3\\end{array}\\right] => [1 2; 3]
            \\cancel{2} => !an equation with the unknown command "\\cancel"
            50% => !an equation with a misplaced "%"
            \\frac{1}{2 => !an equation with its end missing
            1 & 2 => !an equation with a misplaced "&"
            """)
    void readsLatex(String source, String expected) {
        assertThat(Shown.of(LatexMath.read(source))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            2^10 => 2^10
            2^-3 => 2^(-3)
            (1+j)/sqrt(2) => (1+j)/sqrt(2)
            1+2/3 => 1+2/3
            3 xx 2^(n-1) => 3×2^(n-1)
            1 2 => 1 2
            [[1,2],[3,4]] => !an equation with a matrix in AsciiMath
            cancel(2) => !an equation with the unknown symbol "cancel"
            """)
    void readsAsciiMath(String source, String expected) {
        assertThat(Shown.of(AsciiMath.read(source))).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", textBlock = """
            <mn>1</mn><mn>2</mn> => 1 2
            <mn>2</mn><msup><mn>3</mn><mn>2</mn></msup> => 2 3^2
            <mo>&minus;</mo><mroot><mn>8</mn><mn>3</mn></mroot> => -root(3, 8)
            <mfenced open="{" close="}"><mn>1</mn><mn>2</mn></mfenced> => {1,2}
            <mfrac linethickness="0"><mn>1</mn><mn>2</mn></mfrac> => 1; 2
            <mover><mi>k</mi><mo>¯</mo></mover> => bar(k)
            <mn>1</mn><mphantom><mn>0</mn></mphantom> => 1
            <semantics><mn>1</mn><annotation>2</annotation></semantics> => 1
            <mover><mn>2</mn><mn>3</mn></mover> => !an equation with text set over or under another
            <menclose><mn>1</mn></menclose> => !an equation with the unknown element "menclose"
            <mn style="display:none">1</mn> => !an equation with the unknown style "display:none"
            <msup><mn>1</mn></msup> => !an equation with 1 part in "msup"
            """)
    void readsMathMl(String source, String expected) {
        assertThat(Shown.of(mathMl(source))).isEqualTo(expected);
    }

    @Test
    void writtenMathMlReadsBackAsTheSameTree() {
        for (String source : List.of(
                "\\frac{1}{2\\sqrt2}\\begin{pmatrix}1&-j\\\\0&1\\end{pmatrix}",
                "\\lfloor\\hat{k}_0^{2}\\rfloor<\\sqrt[3]{1.5}", "\\underline{x}\\text{for all}")) {
            Equation equation = LatexMath.read(source).equation();
            assertThat(mathMl(MathMlText.of(equation)).equation()).isEqualTo(equation);
        }
    }

    @Test
    void writtenTextStaysText() {
        assertThat(MathMlText.of(new Equation.Words("<b>&"))).contains("<mtext>&lt;b&gt;&amp;</mtext>");
    }

    @Test
    void refusesWhatIsTooDeepOrTooLong() {
        for (Span span : List.of(
                LatexMath.read("{".repeat(5_000)),
                LatexMath.read("\\sqrt".repeat(3_000)),
                LatexMath.read("(".repeat(5_000) + "1" + ")".repeat(5_000)),
                LatexMath.read("2" + "^2".repeat(5_000)),
                LatexMath.read("1".repeat(20_000)),
                AsciiMath.read("(".repeat(5_000)),
                mathMl("<mrow>".repeat(200)))) {
            assertThat(Shown.of(span)).startsWith("!an equation past the limit");
        }
    }

    @Test
    void anyTokensGiveAnEquationOrAReasonAndLoseNoDigit() {
        List<String> tokens = Text.words("""
                1 2 7 x j + - , . / ^ _ { } { } ( ) [ ] & ' \\\\ \\frac \\sqrt \\left( \\right) \\bar \\, \\rm \\log
                \\begin{bmatrix} \\end{bmatrix} \\text{a} \\lfloor \\rfloor sqrt frac " \\
                """);
        Random random = new Random(10);
        int read = 0;
        for (int i = 0; i < 5_000; i++) {
            String source = random.ints(1 + random.nextInt(8), 0, tokens.size())
                    .mapToObj(tokens::get)
                    .collect(Collectors.joining(" "));
            for (Span span : List.of(LatexMath.read(source), AsciiMath.read(source))) {
                if (span.equation() != null) {
                    read++;
                    assertWithMessage(source).that(digits(span.text())).isEqualTo(digits(source));
                }
            }
        }
        assertThat(read).isGreaterThan(1_000);
    }

    private static int[] digits(String text) {
        return text.chars().filter(Character::isDigit).sorted().toArray();
    }
}
