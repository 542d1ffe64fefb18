package dev.spectable.processor;

import static com.google.common.truth.Truth.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class NameTest extends BuildTest {
    private static final String TABLE = "k,v\n1,2\n";

    @Test
    void constantsComeFromTheKeyAPrefixOrAName() {
        build.file("t.csv", "k,Title\n-1,class\n1.5,5G VN/LAN\n");
        String methods = " interface T { @Key double k(); %s String title(); }";
        assertThat(build.compile("@SpecTable(\"t.csv\")" + methods.replace("%s", ""))
                        .constants())
                .containsExactly("T_MINUS_1", "T_1_5");
        assertThat(build.compile("@SpecTable(value = \"t.csv\", prefix = \"BW\")" + methods.replace("%s", ""))
                        .constants())
                .containsExactly("BW_MINUS_1", "BW_1_5");
        assertThat(build.compile("@SpecTable(\"t.csv\")" + methods.replace("%s", "@Name"))
                        .constants())
                .containsExactly("CLASS", "T_5G_VN_LAN");
    }

    @Test
    void keysThatCollideAsNames() {
        assertThat(table("t.csv", "k,v\na-b,1\na b,2\n", "@Key String k();").onlyError())
                .startsWith("[name] t.csv:3, row a b: its constant would be T_A_B, the same as for t.csv:2, row a-b");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "ordinal", "values", "find", "contains"})
    void aColumnCannotHaveTheNameOfAGeneratedMethod(String name) {
        assertThat(table("t.csv", TABLE, "@Key int k(); @Column(\"v\") int " + name + "();")
                        .onlyError())
                .contains("Rename it and keep the heading: @Column(\"v\") " + name + "Value()");
    }

    @ParameterizedTest
    @ValueSource(strings = {"at", "stored", "found", "noV", "V", "a$b", "größe"})
    void aKeyMayHaveTheNameOfAGeneratedHelperOrVariable(String name) {
        assertThat(build.file("t.csv", "k,v\n1,2\n3,4\n")
                        .compile(
                                "@SpecTable(value = \"t.csv\", lookup = Lookup.PACKED) interface T { @Key @Column(\"k\") int "
                                        + name + "(); int v(); }")
                        .call("TTable.v", 3))
                .isEqualTo(4);
    }

    @Test
    void nestedInterfacesInTheDefaultPackageKeepTheirVisibility() {
        Outcome nested = build.file("t.csv", TABLE)
                .source(
                        "Outer",
                        "import dev.spectable.*; public class Outer { @SpecTable(\"t.csv\") public interface Open { @Key int k(); } @SpecTable(\"t.csv\") interface Shut { @Key int k(); } }")
                .compile();
        assertThat(nested.load("OpenRow").toGenericString()).startsWith("public");
        assertThat(nested.load("ShutTable").toGenericString()).startsWith("final");
    }

    @Test
    void aTypeThatAlreadyHasAGeneratedName() {
        build.file("t.csv", TABLE).source("p.TTable", "package p; class TTable {}");
        assertThat(build.compile("@SpecTable(\"t.csv\") interface T { @Key int k(); }")
                        .onlyError())
                .startsWith("[name] p.TTable cannot be generated: a type of that name is already among the sources");
        String inner = "@Sttd(channel = Channel.PCCPCH) interface Same {}";
        assertThat(build.compile("class T { class A { } interface B { " + inner + " } interface C { " + inner + " } }")
                        .onlyError())
                .contains("it is already generated for p.T.B.Same");
    }

    @Test
    void aUsersOwnStringDoesNotHideJavaLangs() {
        build.source("p.String", "package p; class String {}");
        assertThat(table("t.csv", TABLE, "@Key int k(); java.lang.String v();").rows("v"))
                .containsExactly("2");
    }

    @ParameterizedTest
    @ValueSource(strings = {"AssertionError", "IllegalArgumentException", "System"})
    void aUsersOwnTypeHidesNoneThatAnEncoderUses(String name) {
        assertThat(build.source("p." + name, "package p; class " + name + " {}")
                        .compile("@Sttd(channel = Channel.DPCH, formats = \"11\") interface T {}")
                        .errors())
                .isEmpty();
    }

    @Test
    void keysThatCollideBeyondWhatAMessageShowsOfThem() {
        String start = "x".repeat(120);
        assertThat(table("t.csv", "k,v\n" + start + "-b,1\n" + start + " b,2\n", "@Key String k();")
                        .onlyError())
                .startsWith("[name] t.csv:3");
    }

    @Test
    void anInterfaceMayDeclareItsPresenceMethod() {
        assertThat(table(
                                "t.csv",
                                TABLE,
                                "@Key int k(); @Column(absent = \"2\") int v(); boolean hasV(); default int twice() { return 2 * k(); }")
                        .rows("hasV"))
                .containsExactly("false");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "@SpecTable(\"t.csv\") class T {}|[declaration] @SpecTable goes on an interface, not on this class",
                "@Sttd(channel = Channel.DPCH) enum T {}|[declaration] @Sttd goes on an interface, not on this enum",
                "@SpecTable(\"t.csv\") interface T<X> { @Key int k(); }|[declaration] the generated enum cannot implement T",
                "@SpecTable(\"t.csv\") interface T { @Key int k(); float v(); }|[declaration] v returns float",
                "@SpecTable(\"t.csv\") interface T { @Key int k(); int v(long n); }|[declaration] v can take no parameter, or one int",
                "@SpecTable(\"t.csv\") interface T { @Key int k(); int v(int k); }|[name] the parameter k has the name of a column",
                "@SpecTable(\"t.csv\") interface T { @Key int k(); @Bits String v(); }|[declaration] @Bits needs v to return int",
                "@SpecTable(\"t.csv\") interface T { @Key int k(); int v(int n); }|[column] t.csv:1 does not give column 2",
                "@Rule(\"k > 0\") interface T {}|[declaration] @Rule, @Unique, @Index and @Correction have no effect without @SpecTable",
                "@SpecTable(\"u.csv\") interface T {}|[missing] \"u.csv\" was not found. Tried:",
                "@SpecTable(\"a/../../t.csv\") interface T {}|[file] \"a/../../t.csv\" must be a relative path",
                "@SpecTable(\"/t.csv\") interface T {}|[file] \"/t.csv\" must be a relative path"
            })
    void mistakesInTheDeclaration(String declaration, String message) {
        assertThat(build.file("t.csv", TABLE).compile(declaration).onlyError()).startsWith(message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "ordinal", "values", "of", "find"})
    void withoutTheEnumAColumnMayHaveTheNameOfItsMethods(String name) {
        Outcome outcome = build.file("t.csv", TABLE)
                .compile("@SpecTable(value = \"t.csv\", rowEnum = false) @Index(\"" + name
                        + "\") interface T { @Key int k(); @Column(\"v\") int " + name + "(); }");
        assertThat(outcome.call("TTable." + name, 1)).isEqualTo(2);
    }

    @Test
    void noHelperTakesTheNameOfAMember() {
        Outcome outcome = table(
                "t.csv",
                "k,Read,At,Copy,Count\n1,2,99999,2;3;4,4\n2,5,3,5,7\n3,9,77777,6,8\n".replace("2;3;4", "\"2,3,4\""),
                "@Key int k(); int read(); int at(); int[] copy(); int[] count();");
        assertThat(outcome.call("TTable.readAt", 1)).isEqualTo(5);
        assertThat(outcome.call("TTable.copyCount", 1)).isEqualTo(3);
    }

    @Test
    void noLiteralOfAHashTakesTheNameOfAConstant() {
        String rows =
                IntStream.range(1, 200).mapToObj(i -> i * i + ",n" + i + "\n").collect(Collectors.joining());
        Outcome outcome = build.file("t.csv", "k,Label\n2,Moves\n3,Owners\n5,Slots\n" + rows)
                .compile(
                        "@SpecTable(value = \"t.csv\", constants = true) interface T { @Key int k(); @Name String label();"
                                + " static int owners() { return TTable.OWNERS; } }");
        assertThat(outcome.call("T.owners")).isEqualTo(3);
    }

    @Test
    void aKeyHidesNoClassThatTheLookupsUse() {
        Outcome outcome = build.file("t.csv", "Math,Double\n1,0.25\n500,9\n900,4\n")
                .compile("@SpecTable(\"t.csv\") @Index(\"Double\")"
                        + " interface T { @Key(match = Match.FLOOR) int Math(); double Double(); }");
        assertThat(outcome.call("TTable.Double", 600)).isEqualTo(9.0);
    }

    @Test
    void aFractionWhoseDigitsNeverEndHasAShortName() {
        assertThat(table("t.csv", "Rate,v\n1/3,1\n-2/3,2\n1/2,3\n", "@Key double rate();")
                        .constants())
                .containsExactly("T_1_OVER_3", "T_MINUS_2_OVER_3", "T_0_5");
    }

    @Test
    void aRangeThatStartsAboveItsKeySaysSoOnce() {
        assertThat(table("t.csv", "k,v\nx < 0,1\n0,2\nx > 0,3\n", "@Key(match = Match.RANGE) double k();")
                        .constants())
                .containsExactly("T_BELOW_0", "T_0", "T_ABOVE_0");
    }

    @Test
    void anOpenRangeKeepsItsSign() {
        String key = "@Key(match = Match.RANGE) double k();";
        assertThat(table("t.csv", "k,v\nx < -5,1\n-5,2\n-5 < x <= 5,3\nx > 5,4\n", key)
                        .constants())
                .containsExactly("T_BELOW_MINUS_5", "T_MINUS_5", "T_ABOVE_MINUS_5", "T_ABOVE_5");
    }
}
