package dev.spectable.core.read.math;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.text.Text;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OmmlTest {
    /** Text in braces is a run. */
    private static Span read(String content) {
        String source = "<oMath>" + content.replace("{", "<r><t>").replace("}", "</t></r>") + "</oMath>";
        Xml xml = new Xml("t.docx", source.getBytes(StandardCharsets.UTF_8));
        List<Span> spans = new ArrayList<>();
        xml.forEachChild(name -> spans.add(Omml.read(xml, "Bold"::equals)));
        return spans.get(0);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " => ", quoteCharacter = '`', textBlock = """
            <f><num>{1+j}</num><den>{2}</den></f> => (1+j)/2
            <f><fPr><type val="lin"/></fPr><num>{1+j}</num><den>{2}</den></f> => 1+j/2
            <sSup><e>{3*2}</e><sup>{10}</sup></sSup> => 3*2^10
            {1}<sSup><e>{0}</e><sup>{3}</sup></sSup> => 10^3
            {2}<sPre><sup>{3}</sup><e>{x}</e></sPre> => 2 ^3 x
            <d><e>{1}</e><e>{2}</e></d> => (1|2)
            <d><dPr><begChr val="⌊"/><endChr val="⌋"/></dPr><e>{K/5}</e></d> => floor(K/5)
            {0.}<acc><accPr><chr val="&#x305;"/></accPr><e>{3}</e></acc> => 0.bar(3)
            <nary><naryPr><chr val="∑"/></naryPr><sub>{i=0}</sub><sup>{N}</sup><e>{i}</e></nary> => sum_(i=0)^N(i)
            {[}<m><mr><e>{1}</e></mr><mr><e><m><mr><e>{2}</e></mr><mr><e>{3}</e></mr></m></e></mr></m>{]} => [1; 2; 3]
            <eqArr><e>{1&amp;2}</e><e>{3}</e></eqArr> => 1 2; 3
            {1}<del>{2}</del><ins>{3}</ins><r><rPr><vanish/></rPr><t>4</t></r> => 13
            {1}<d><dPr><ctrlPr><del/></ctrlPr></dPr><e><del>{2}</del></e></d> => 1
            <r><rPr><rFonts ascii="Symbol"/><rStyle val="Bold"/></rPr><t>m</t></r> => μ
            <r><rPr><strike/></rPr><t>1</t></r> => !an equation with struck-out text
            <r><rPr><rStyle val="Other"/></rPr><t>1</t></r> => !an equation with text in the style "Other"
            <r><rPr><position val="6"/></rPr><t>1</t></r> => !an equation with text that its format raises or lowers
            <borderBox><e>{1}</e></borderBox> => !an equation with the unknown element "borderBox"
            <f><num>{1}</num><num>{2}</num></f> => !an equation with the unknown element "num"
            <limUpp><e>{2}</e><lim>{3}</lim></limUpp> => !an equation with text set over or under another
            """)
    void reads(String content, String expected) {
        assertThat(Shown.of(read(content))).isEqualTo(expected);
    }

    @Test
    void refusesDeepNesting() {
        assertThat(Shown.of(read("<d><e>".repeat(80) + "</e></d>".repeat(80)))).contains("levels of nesting");
    }

    @Test
    void anyElementsKeepEveryDigitOrAreRefused() {
        Random random = new Random(10);
        int read = 0;
        for (int i = 0; i < 1_000; i++) {
            String content = structure(random, 3);
            Span span = read(content);
            if (span.equation() != null) {
                read++;
                assertWithMessage(content)
                        .that(span.text().replaceAll("\\D", "").length())
                        .isEqualTo(content.replaceAll("\\D", "").length());
            }
        }
        assertThat(read).isGreaterThan(100);
    }

    private static String structure(Random random, int depth) {
        List<String> shapes = List.of(
                "f num den",
                "rad deg e",
                "sSubSup e sub sup",
                "sPre sub e",
                "d e e",
                "nary sub e",
                "acc e",
                "eqArr e e",
                "func fName e",
                "m mr",
                "limLow e lim",
                "f e",
                "box e e");
        if (depth == 0 || random.nextInt(3) == 0) {
            return List.of("{7}", "{(7}", "{)}", "{x 7}", "").get(random.nextInt(5));
        }
        List<String> names = Text.words(shapes.get(random.nextInt(shapes.size())));
        return names.stream()
                .skip(1)
                .map(name -> "<" + name + ">" + structure(random, depth - 1) + structure(random, 0) + "</" + name + ">")
                .collect(Collectors.joining("", "<" + names.get(0) + ">", "</" + names.get(0) + ">"));
    }
}
