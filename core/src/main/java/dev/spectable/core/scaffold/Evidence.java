package dev.spectable.core.scaffold;

import dev.spectable.core.model.document.Grid;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.value.Bounds;
import java.math.BigInteger;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What a field's cells and heading show, where two readings fit the same digits. */
final class Evidence {
    private static final String SLASHED = ".*\\d ?/ ?\\d.*";
    private static final Pattern FRACTION = Pattern.compile("-?([1-9]\\d{0,8})/([1-9]\\d{0,8})");
    private static final Pattern SLASHED_NUMBERS = Pattern.compile("(?<![√\\d.])[\\d.]++ ?/ ?[\\d.]++");

    private static final Pattern LABEL = Pattern.compile("([\\p{L} ]{1,30})# ?\\d++");

    private final Sample sample;
    private final String unit;

    Evidence(Sample sample) {
        this.sample = sample;
        this.unit = new Units(sample).only();
    }

    /** The one unit that follows the numbers, or empty. */
    String unit() {
        return unit;
    }

    /** Clause {@code 5.10} is not 5.1, and the code {@code 2E01} is not 20. */
    boolean labels() {
        boolean reference =
                sample.headingSays("^(?:table|figure|ref\\.?|reference|date)$") && sample.any(".*\\d-\\d.*");
        boolean countsPastNine = sample.any("\\d++\\.1") && sample.any("\\d++\\.9") && sample.any("\\d++\\.10");
        // 192.168.100.200 has no group such as 000, which only a number has.
        boolean dotted = sample.any("\\d++(?:\\.\\d++){2,}+") && !sample.any(".*\\.000\\b.*");
        return reference
                || countsPastNine
                || dotted
                || hasSeveralLabels()
                || (sample.headingSays("\\b(?:(?:sub)?(?:clause|section)|version|release)s?\\b")
                        && sample.any("\\d++\\.\\d++"))
                || (sample.any("\\d++[eE]\\d\\d++") && sample.all("\\p{XDigit}++"));
    }

    /** A number would not tell {@code Slot #5} from {@code Frame #5}. */
    private boolean hasSeveralLabels() {
        return sample.cells().stream()
                        .map(cell -> LABEL.matcher(cell.text()))
                        .filter(Matcher::matches)
                        .map(label -> label.group(1).strip().toLowerCase(Locale.ROOT))
                        .distinct()
                        .count()
                > 1;
    }

    /** {@code 2×4} may be the size of an array, even in an equation. */
    boolean sizes() {
        return sample.any("\\d++ ?× ?\\d++");
    }

    /** {@code 0x13,0x01} is one code where all have as many bytes, and else a list. */
    boolean unevenBytes() {
        return sample.all("\\{? ?0[xX].*")
                && sample.texts().stream()
                                .map(text -> text.split(",", -1).length)
                                .distinct()
                                .count()
                        > 1;
    }

    /** {@code 64 128} may be two numbers, unless a cell such as {@code 1 024} shows that spaces part thousands. */
    boolean mayBeSpacedList() {
        return sample.any(".*\\d \\d{3}\\b.*") && !sample.any(".*\\d 0\\d\\d.*|.*\\d \\d{3}[.,].*");
    }

    /** {@code 0,05}; {@code 12,5} under "Level (dB)"; or any comma in a file whose separator is the semicolon. */
    boolean decimalCommas() {
        boolean onePair = sample.all("[-+]?\\d++,\\d++(?: ?\\D++)?", ".*,.*");
        boolean noListItem = (sample.any(".*,0\\d++.*") && !thousandsBySize()) || sample.any("0,\\d{3,}");
        boolean measured =
                (sample.headingSays(" [(\\[] ?(?:dB\\w?|[kMG]?Hz|[mµμn]?s|%|[kcm]?m) ?[)\\]]") || !unit.isEmpty())
                        && sample.all(".*,\\d(?:\\D.*)?|.*,[27]5(?:\\D.*)?", ".*,.*");
        return onePair
                && (noListItem || measured || sample.sheet.layout().grid().separation() == Grid.Separation.SEMICOLONS);
    }

    /** {@code 1,024,000} has a group that no list would print; {@code 100,200,300} has none. */
    boolean thousands() {
        return sample.any(".*,0\\d\\d\\b.*|.*,\\d{3}\\..*")
                && sample.all("[-+]?[1-9]\\d{0,2}(?:,\\d{3})++(?:\\.\\d++)?", ".*,.*");
    }

    /** Beside {@code 512}, {@code 1,024} is no small fraction. */
    boolean thousandsBySize() {
        return thousands() && sample.any("[1-9]\\d\\d") && sample.all("[\\d,]++");
    }

    /** {@code 1,200} alone may be a list, a decimal number or a whole one. */
    boolean mayBeThousands() {
        String group = "[1-9]\\d{0,2},\\d{3}";
        return sample.any(group) && sample.all(group, ".*,.*");
    }

    /** Beside {@code 1-1}, which a range seldom prints, {@code 1-2} is a label too; but not among many wide ranges. */
    boolean dashedLabels() {
        return sample.any("(\\d++)-\\1") && !sample.any("\\d{2,}-\\d{3,}");
    }

    /**
     * {@code -j}, {@code 1+j} and {@code [1 j]} are complex; {@code j} and {@code 2j+1} may count from a
     * variable.
     */
    boolean imaginaryUnit() {
        boolean countsFromJ = sample.any("\\d*+j ?[-+] ?\\d++");
        return (!countsFromJ && sample.any(".*(?:[-+\\d(\\[{,;] ?|\\d )j.*"))
                || (sample.any(".*j.*") && sample.headingSays("complex|phase|symbol value"));
    }

    /** {@code 1-8} and {@code L > 8}, but not {@code Rank = 1} alone, nor {@code L < 4} above {@code K > 4}. */
    boolean rangesOfOneVariable() {
        Pattern notName = Pattern.compile("0[xX]\\p{XDigit}++|\\b(?:to|or|and|more|less)\\b|\\P{L}");
        long names = sample.texts().stream()
                .map(Bounds::withSigns)
                .filter(text -> text.matches("(?s).*[<>≤≥=].*"))
                .map(text -> notName.matcher(text.replace(unit, "")).replaceAll(""))
                .filter(name -> !name.isEmpty())
                .distinct()
                .count();
        boolean someRange = sample.any(".*(?:[<>≤≥~…,]|\\w ?-|\\.\\.| to | or |\\d\\+).*");
        boolean worded =
                sample.texts().stream().anyMatch(text -> !Bounds.withSigns(text).equals(text));
        return names <= 1 && (someRange || worded);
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
        boolean measuredRuns = !unit.isEmpty() && sample.any(".*\\w ?- ?\\d.*");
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
                || (slashed.stream()
                                .flatMap(text -> SLASHED_NUMBERS.matcher(text).results())
                                .allMatch(Evidence::isUsualFraction)
                        && !slashed.stream().allMatch(Evidence::isImproper));
    }

    /** {@code 5/2} and {@code 5/3} may as well be an octet and its bit. */
    private static boolean isImproper(String text) {
        Matcher fraction = FRACTION.matcher(text);
        return fraction.matches() && Integer.parseInt(fraction.group(1)) > Integer.parseInt(fraction.group(2));
    }

    /** Not {@code 7.5/15}, {@code 5 / 10} or {@code 01/31}. */
    private static boolean isUsualFraction(MatchResult slashed) {
        Matcher fraction = FRACTION.matcher(slashed.group().replace(" ", ""));
        if (!fraction.matches()) {
            return false;
        }
        BigInteger top = new BigInteger(fraction.group(1));
        BigInteger bottom = new BigInteger(fraction.group(2));
        boolean scaled = bottom.bitCount() == 1 && bottom.intValue() >= 64;
        return scaled || (top.gcd(bottom).equals(BigInteger.ONE) && bottom.intValue() > 1);
    }
}
