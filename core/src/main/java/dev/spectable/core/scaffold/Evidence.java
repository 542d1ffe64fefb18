package dev.spectable.core.scaffold;

import dev.spectable.Superscript;
import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.text.Text;
import java.math.BigInteger;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a field's cells and heading show, where two readings fit the same digits. */
final class Evidence {
    private static final String BITS = "['\"|]?[01]++(?: [01]{4,8}+|\\|[01]++)*+['\"|]?";
    private static final int MANY = 8;
    private static final String SLASHED = ".*\\d ?/ ?\\d.*";
    private static final Pattern FRACTION = Pattern.compile("-?(\\d{1,9})/(\\d{1,9})");
    private static final Pattern RAISED =
            Pattern.compile("(?<!\\w)(\\w*+)[)\\]]? ?(?:\\^(\\(?-?[\\w,]++)|([⁰¹²³⁴-⁹⁻]++))");
    private static final Pattern UNIT = Pattern.compile("(?<=[\\d\\]}])(\\s?)([\\p{L}°][\\p{L}°/]{0,11})$");
    private static final Pattern USUAL_UNIT =
            Pattern.compile("[kMGT]?(?:Hz|bps|bit/s|cps)|dB[mciW]?(?:/[kM]?Hz)?|[mµμnp]s|[kcmµμn]m|km/h|m/s"
                    + "|[kmµμ][WVA]|[kKMG]i?B|ppm|°C?");

    private final Sample sample;

    Evidence(Sample sample) {
        this.sample = sample;
    }

    /** {@code 00, 01, 10}: no decimal number starts with a zero. {@code 10, 11} needs a heading such as "Bit field". */
    boolean bits() {
        boolean leadingZero = sample.any("['\"|]?0[01].*");
        boolean calledBits = sample.headingSays("binary|bit ?(?:field|pattern|map|string|sequence)|code ?word");
        return sample.all(BITS) && (leadingZero || (calledBits && sample.hasOneWidth() && sample.any("...*")));
    }

    /** {@code 000-011}, or the list {@code 00, 01}. */
    boolean binaryParts() {
        boolean leadingZero = sample.any("(?:.*\\D)?0[01].*");
        return bits() || (leadingZero && sample.all("(?:[01'{}, \\n~…-]|to|\\.\\.)++") && !decimalCommas());
    }

    /** {@code 10, 11} without such evidence. */
    boolean mayBeBits() {
        return sample.all("[01]++") && sample.any("...*") && sample.texts().size() > (sample.hasOneWidth() ? 1 : 3);
    }

    /** {@code 0710, 2E01}, but not the formats {@code A1, B4, C0}. */
    boolean hexadecimal() {
        String code = "\\p{XDigit}{2,16}";
        boolean padded = sample.any("0\\p{XDigit}.*")
                && sample.any(".*[A-Fa-f].*")
                && sample.all(code + "(?:(?:\\.\\.|-)" + code + ")?");
        // Many codes such as 1ff8 and 7fffd8, among which 1e10 would be one more.
        boolean mingled = sample.all("\\p{XDigit}{1,16}")
                && sample.texts().stream()
                                .filter(text -> text.matches(".*\\d[a-dfA-DF]\\p{XDigit}*\\d.*"))
                                .count()
                        >= MANY;
        return padded || mingled || (sample.headingSays("\\bhex") && sample.all("\\p{XDigit}{1,16}"));
    }

    /** Clause {@code 5.10} is not 5.1, and the code {@code 2E01} is not 20. */
    boolean labels() {
        boolean reference =
                sample.headingSays("^(?:table|figure|ref\\.?|reference|date)$") && sample.any(".*\\d-\\d.*");
        return reference
                || (sample.headingSays("\\b(?:(?:sub)?(?:clause|section)|version|release)s?\\b")
                        && sample.any("\\d++\\.\\d++"))
                || (sample.any("\\d++[eE]\\d\\d++") && sample.all("\\p{XDigit}++"));
    }

    /** {@code 0,05}; {@code 12,5} under "Level (dB)"; or any comma in a file whose separator is the semicolon. */
    boolean decimalCommas() {
        boolean onePair = sample.all("[-+]?\\d++,\\d++(?: ?\\D++)?", ".*,.*");
        boolean noListItem = sample.any(".*,0\\d++.*") || sample.any("0,\\d{3,}");
        boolean measured =
                (sample.headingSays(" [(\\[] ?(?:dB\\w?|[kMG]?Hz|[mµμn]?s|%|[kcm]?m) ?[)\\]]") || !unit().isEmpty())
                        && sample.all(".*,\\d(?:\\D.*)?|.*,[27]5(?:\\D.*)?", ".*,.*");
        return onePair
                && (noListItem || measured || sample.sheet.layout().grid().separation() == Grid.Separation.SEMICOLONS);
    }

    /** {@code 1,024,000} has a group that no list would print; {@code 100,200,300} has none. */
    boolean thousands() {
        return sample.any(".*,0\\d\\d\\b.*") && sample.all("[-+]?[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d++)?", ".*,.*");
    }

    /** {@code 1,200} alone may be a list, a decimal number or a whole one. */
    boolean mayBeThousands() {
        String group = "[1-9]\\d{0,2},\\d{3}";
        return sample.any(group) && sample.all(group, ".*,.*");
    }

    /** Beside {@code 1-1}, which no range would print, {@code 1-2} is a label too. */
    boolean dashedLabels() {
        return sample.any("(\\d++)-\\1");
    }

    /**
     * {@code -j}, {@code 1+j} and {@code [1 j]} are complex; {@code j} and {@code j+1} alone may count from a
     * variable.
     */
    boolean imaginaryUnit() {
        return sample.any(".*(?:[-+\\d(\\[{,;] ?|\\d )j.*")
                || (sample.any(".*j.*") && sample.headingSays("complex|phase|symbol value"));
    }

    /** {@code 1-8} and {@code L > 8}, but not {@code Rank = 1} alone, nor {@code L < 4} above {@code K > 4}. */
    boolean rangesOfOneVariable() {
        Pattern notName = Pattern.compile("0[xX]\\p{XDigit}++|\\b(?:to|or|and|more|less)\\b|\\P{L}");
        String unit = unit();
        long names = sample.texts().stream()
                .filter(text -> text.matches("(?s).*[<>≤≥=].*"))
                .map(text -> notName.matcher(text.replace(unit, "")).replaceAll(""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        boolean someRange = sample.any(".*(?:[<>≤≥~…,]|\\w ?-|\\.\\.| to | or |\\d\\+).*");
        return names <= 1 && someRange;
    }

    /**
     * {@code -10. 8} among single numbers is a slip, {@code 0,2.3} among lists too, and {@code 10 - 90 MHz} is no
     * list.
     */
    boolean unlikeLists() {
        long spaced = sample.texts().stream()
                .filter(text -> text.matches("[^\\[({,;]*[\\d.] ++[-+]?\\d[^,;]*"))
                .count();
        boolean strayPoint = sample.any(".*\\d,\\d.*") && sample.any(".*\\d\\.\\d.*") && !sample.any("[\\[({].*");
        boolean measuredRuns = !unit().isEmpty() && sample.any(".*\\w ?- ?\\d.*");
        return sample.any("\\([-+]?[\\d.]++\\)")
                || (spaced > 0 && spaced * 2 <= sample.texts().size())
                || strayPoint
                || measuredRuns;
    }

    /** In {@code 50 %} above {@code 100}, the second may be a percentage too. */
    boolean percentOnSome() {
        return sample.any(".*%") && !sample.all(".*%|0") && sample.any("[-+]?(?:[2-9]|\\d\\d)[\\d.]*+");
    }

    boolean hasSlash() {
        return sample.cells().stream()
                .anyMatch(cell -> !cell.has(Span.Kind.EQUATION) && cell.text().matches(SLASHED));
    }

    /** {@code 3/4}, {@code 658/1024}, or any slash under "Code rate"; but not the choice {@code 15/30}. */
    boolean fractions() {
        List<String> slashed =
                sample.texts().stream().filter(text -> text.matches(SLASHED)).toList();
        return sample.headingSays("\\b(?:(?:code)?rate|ratio|fraction|density|factor|share|probability)s?\\b")
                || (slashed.stream().allMatch(Evidence::isUsualFraction)
                        && !slashed.stream().allMatch(Evidence::isImproper));
    }

    /** {@code 5/2} and {@code 5/3} may as well be an octet and its bit. */
    private static boolean isImproper(String text) {
        Matcher fraction = FRACTION.matcher(text);
        return fraction.matches() && Integer.parseInt(fraction.group(1)) > Integer.parseInt(fraction.group(2));
    }

    private static boolean isUsualFraction(String text) {
        Matcher fraction = FRACTION.matcher(text);
        if (!fraction.matches()) {
            return !text.matches("[\\d /]++");
        }
        BigInteger top = new BigInteger(fraction.group(1));
        BigInteger bottom = new BigInteger(fraction.group(2));
        boolean scaled = bottom.bitCount() == 1 && bottom.intValue() >= 64;
        return scaled || (top.gcd(bottom).equals(BigInteger.ONE) && bottom.intValue() > 1);
    }

    /** The one unit that follows the numbers: a usual one, or any word that all of them have after a space. */
    String unit() {
        List<String> units = units();
        boolean single = units.size() == 1 && !units.get(0).equals("j");
        return single
                        && (isUsual(units.get(0))
                                || (!units.get(0).matches("[A-Z]++")
                                        && sample.all(".* " + Pattern.quote(units.get(0)))))
                ? units.get(0)
                : "";
    }

    /** {@code 100 kHz} above {@code 1 MHz}. */
    boolean severalUnits() {
        return units().size() > 1 && units().stream().allMatch(Evidence::isUsual);
    }

    private List<String> units() {
        return sample.texts().stream()
                .map(UNIT::matcher)
                .filter(Matcher::find)
                .map(unit -> unit.group(2))
                .distinct()
                .toList();
    }

    private static boolean isUsual(String unit) {
        return USUAL_UNIT.matcher(unit).matches();
    }

    boolean hasRaisedText() {
        return !raised().isEmpty();
    }

    /** A note, where the table has notes of just those numbers; a power, on a 2 or a 10 where it has not. */
    Superscript superscript() {
        List<MatchResult> raised = raised();
        Predicate<MatchResult> namesNotes =
                mark -> Arrays.stream(exponent(mark).split(",", -1)).allMatch(sample.sheet::hasNote);
        Predicate<MatchResult> onUsualBase = mark -> mark.group(1).matches("(?:.*[x])?(?:2|10)");
        Predicate<MatchResult> onSymbol = mark -> mark.group(1).matches("\\p{L}{0,2}");
        if (raised.isEmpty()) {
            return Superscript.UNDECLARED;
        } else if (raised.stream().allMatch(namesNotes)
                && raised.stream().noneMatch(onSymbol)
                && !raised.stream().allMatch(onUsualBase)) {
            return Superscript.NOTE;
        }
        return raised.stream().allMatch(onUsualBase.and(namesNotes.negate()))
                ? Superscript.POWER
                : Superscript.UNDECLARED;
    }

    private List<MatchResult> raised() {
        return sample.cells().stream()
                .filter(cell -> cell.has(Span.Kind.RAISED) || !(cell.has(Span.Kind.EQUATION) || cell.isVerbatim()))
                .flatMap(cell -> RAISED.matcher(Text.narrow(cell.text())).results())
                .toList();
    }

    private static String exponent(MatchResult mark) {
        return mark.group(2) != null ? mark.group(2) : Normalizer.normalize(mark.group(3), Normalizer.Form.NFKC);
    }
}
