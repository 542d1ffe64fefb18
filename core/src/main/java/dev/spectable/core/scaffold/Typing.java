package dev.spectable.core.scaffold;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.model.request.ValueType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the narrowest form that keeps all of a field. Each step gives way to the next, and the last is text. */
final class Typing {
    private static final String RELATION = "[<>≤≥]";
    private static final String STEPPED = ".*<\\d++>.*";

    private final Sample sample;
    private final Field field;
    private final Evidence evidence;
    private final Codes codes;

    /** An int with all that the field's numbers need: marks, unit, radix and superscripts. */
    private final Form number;

    Typing(Sample sample) {
        this.sample = sample;
        this.field = sample.field;
        this.evidence = new Evidence(sample);
        this.codes = new Codes(sample);
        this.number = Form.INT
                .absent(sample.marks)
                .unit(evidence.unit())
                .radix(codes.radix())
                .superscript(new RaisedText(sample).meaning());
    }

    Proposal propose() {
        return typed().orElseGet(this::text);
    }

    /** Empty where only text keeps everything. */
    Optional<Proposal> typed() {
        if (onlyLookLikeNumbers()) {
            return Optional.empty();
        }
        if (field.shape() == Field.Shape.JOINED) {
            return bits().or(this::range).or(this::list);
        }

        return truth().or(this::bits)
                .or(this::single)
                .or(() -> new Decorations(sample, number, this::narrowest).propose())
                .or(this::range)
                .or(this::inequalities)
                .or(this::list)
                .or(this::matrix);
    }

    /** The form of a list's items and of a range's ends. */
    private Form parts() {
        return codes.binaryParts(evidence.decimalCommas()) && codes.radix() == 0 ? number.radix(2) : number;
    }

    private boolean onlyLookLikeNumbers() {
        return sample.cells().isEmpty()
                || evidence.percentOnSome()
                || evidence.sizes()
                || (evidence.labels() && codes.radix() == 0)
                || (evidence.hasSlash() && !evidence.fractions());
    }

    /** The form of a key whose cells are ranges or inequalities. */
    Optional<Form> rangeKey() {
        Form key = parts().absent(List.of()).match(Match.RANGE);
        // "(2, 4)" is a pair, unless another cell such as "[4, 8)" shows that these are intervals.
        boolean pairs = sample.any("[(\\[].*[)\\]]") && !sample.any("\\[.*\\)|\\(.*]");
        // "0,1" is a list, unless another cell such as "9-12" or "≤3" shows that these are ranges.
        boolean lists = sample.any(".*,.*") && !sample.any(".*[-(\\[<>≤≥].*");
        return pairs || lists || onlyLookLikeNumbers() || evidence.dashedLabels() || !evidence.rangesOfOneVariable()
                ? Optional.empty()
                : narrowest(key);
    }

    Proposal text() {
        boolean isLetters = field.shape() == Field.Shape.GROUP
                && sample.marks.isEmpty()
                && sample.all("\\p{L}")
                && sample.cells().stream().allMatch(cell -> cell.text().length() == 1);
        Form text = (isLetters ? Form.of(ValueType.Kind.CHAR) : Form.STRING)
                .superscript(
                        number.reading().superscript() == Superscript.NOTE ? Superscript.NOTE : Superscript.UNDECLARED);
        if (sample.marks.contains("")) {
            // A cell that is only "(Note 2)" would match a blank mark, and be lost.
            text = sample.any("") ? text.blank(Blank.VALUE) : text.absent(List.of(""));
        }
        return Proposal.of(field, text).saying(OtherThanText.of(sample, evidence, number));
    }

    private Optional<Proposal> truth() {
        Form truth = Form.of(ValueType.Kind.BOOLEAN);
        boolean ticks = sample.all("[X✓✔]") && sample.marks.equals(List.of(""));
        if (ticks) {
            return proposal(truth.blank(Blank.VALUE));
        }
        // N alone may be a variable, and ✗ alone a tick.
        boolean pairs = (sample.all("[YN]") || sample.all("[✓✔✗✘]")) && sample.any("[Y✓✔]") && sample.any("[N✗✘]");
        return pairs || sample.all("(?i)yes|no|true|false") ? proposal(truth.absent(sample.marks)) : Optional.empty();
    }

    private Optional<Proposal> bits() {
        if (!codes.bits() || codes.radix() != 0) {
            return Optional.empty();
        }
        Form bits = Form.INT.absent(sample.marks);
        // 01, 10 and 11 are months too.
        boolean mayBeDecimal = sample.all("01|1[01]") && !sample.headingSays("bit");
        return narrowest(bits.asBits(false))
                .map(form -> Proposal.of(field, form)
                        .saying(mayBeDecimal ? "or radix = 10 without `@Bits`, if these are decimal" : ""))
                .or(() -> narrowest(bits.asBits(true))
                        .map(form ->
                                Proposal.of(field, form, bits.part(Part.LENGTH).suffix("Length"))))
                .or(() -> Optional.of(text()).filter(unused -> field.shape() != Field.Shape.JOINED));
    }

    private Optional<Proposal> single() {
        boolean commas = sample.any(".*\\d,\\d.*") && !sample.any("0[xX].*");
        if ((commas && !evidence.decimalCommas() && !evidence.thousands()) || evidence.unevenBytes()) {
            return Optional.empty();
        }
        boolean padded = number.reading().radix() == 0 && sample.any("0\\d{2,}");
        boolean settles = padded || (commas && (evidence.decimalCommas() || evidence.thousandsBySize()));
        return withParts(settles ? number.radix(10) : number)
                .map(found ->
                        found.saying(padded ? "or radix = 16 or 8, if these are not decimal" : otherThanNumber()));
    }

    private String otherThanNumber() {
        if (evidence.mayBeSpacedList()) {
            return "the spaces are read as parting thousands; a list needs commas, in a @Correction";
        }
        return codes.mayBeBits() && codes.radix() == 0 ? "or `@Bits`, if these are binary" : "";
    }

    private Optional<Proposal> range() {
        boolean dashed = sample.any("[^,{\\[(]*?(?:\\w ?[-~…]|\\.\\.| to ).*") || sample.any("[-~]|to");
        // Two methods cannot say which ends are open.
        boolean keepsAll = !sample.any(".*(?:" + RELATION + "|=).*|.*\\+|.* (?:or|and) .*") || sample.all(STEPPED);
        // "3 -3" is a pair, where "1920 -1980" reads as no list.
        boolean lists =
                (sample.all(".*\\d -\\d.*") && narrowest(parts().dimensions(1)).isPresent())
                        || sample.any("[(\\[].*")
                        || (sample.any(".*,.*") && !sample.all("0[xX].*") && !sample.all("\\d++,\\d++", ".*,.*"));
        if (!dashed || !keepsAll || lists || evidence.dashedLabels()) {
            return Optional.empty();
        }
        Form ends = parts();
        return narrowest(ends.part(Part.HIGH))
                .filter(high -> sample.reads(high.part(Part.LOW)))
                .map(high -> {
                    List<Form> forms =
                            new ArrayList<>(List.of(high.part(Part.LOW).suffix("Low"), high.suffix("High")));
                    if (sample.all(STEPPED)) {
                        forms.add(Form.INT
                                .absent(sample.marks)
                                .pattern(".*<(\\d+)>.*")
                                .suffix("Step"));
                    }
                    return new Proposal(field, forms, false, "");
                });
    }

    /** The ends of {@code 0 < x ≤ 10}, and the text, which alone says whether each is open. */
    private Optional<Proposal> inequalities() {
        boolean hasBothEnds = sample.any(".*" + RELATION + ".+" + RELATION + ".*")
                || (sample.any(".*[<≤].*") && sample.any(".*[>≥].*"));
        if (!hasBothEnds || !evidence.rangesOfOneVariable()) {
            return Optional.empty();
        }
        Form ends = number.absent(
                Stream.concat(sample.marks.stream(), Stream.of("")).distinct().toList());
        return narrowest(ends.part(Part.HIGH))
                .filter(high -> sample.reads(high.part(Part.LOW)))
                .map(high -> Proposal.of(
                        field,
                        needingBlank(high.part(Part.LOW)).suffix("Low"),
                        needingBlank(high).suffix("High"),
                        text().first().suffix("Text")));
    }

    private Form needingBlank(Form end) {
        return sample.reads(end.absent(sample.marks)) ? end.absent(sample.marks) : end;
    }

    private Optional<Proposal> list() {
        boolean listsInCells = field.shape() == Field.Shape.JOINED && sample.any(".*[,;].*");
        if (isMatrix()
                || listsInCells
                || evidence.unlikeLists()
                || evidence.mayBeThousands()
                || evidence.dashedLabels()) {
            return Optional.empty();
        }
        boolean mayBeDecimal = sample.any(".*,.*") && sample.all("[-+]?\\d++(?:,\\d++)?(?: ?\\D++)?");
        return withParts(parts().dimensions(1))
                .map(found -> found.saying(mayBeDecimal ? "or double, if the comma is a decimal mark" : ""));
    }

    private Optional<Proposal> matrix() {
        // (6) among single numbers is one that is optional, or a note.
        if (sample.any(".*[\\[({].*")
                && sample.any("[^\\[({]*+[\\[({].*\\S[,; \\n].*")
                && !sample.any("\\([-+]?[\\d.]++\\)")) {
            return withParts(number.dimensions(2));
        }
        return hasRowsOfItems()
                ? withParts(number.dimensions(2))
                        .map(found -> found.saying("or double[], if the commas are decimal marks"))
                : Optional.empty();
    }

    private boolean isMatrix() {
        return sample.any(".*[\\[(][^\\[(\\]);]*+;.*") || hasRowsOfItems();
    }

    /** {@code 1,2; 3,4}, where nothing such as {@code 0,05} shows decimals. */
    private boolean hasRowsOfItems() {
        return sample.any(".*;.*") && sample.any(".*\\d,\\d.*") && !sample.any(".*\\d,0\\d.*");
    }

    private Optional<Proposal> withParts(Form form) {
        return narrowest(form)
                .flatMap(this::proposal)
                .or(() -> Stream.of(ValueType.Kind.INT, ValueType.Kind.DOUBLE)
                        .map(form::kind)
                        .filter(each -> evidence.imaginaryUnit()
                                && sample.reads(each.part(Part.REAL))
                                && sample.reads(each.part(Part.IMAGINARY)))
                        .findFirst()
                        .map(each -> Proposal.of(
                                field,
                                each.part(Part.REAL).suffix("Real"),
                                each.part(Part.IMAGINARY).suffix("Imaginary"))));
    }

    /** What is printed with decimals is a double even where all of them are zeros. */
    Optional<Form> narrowest(Form form) {
        boolean whole =
                form.bits() || (form.reading().radix() != 0 && form.reading().radix() != 10);
        boolean decimals =
                !whole && (sample.any(".*\\d\\.\\d.*|.*%") || (sample.any(".*,.*") && evidence.decimalCommas()));
        // A double would round a whole number that is too long for a long.
        boolean tooLong = sample.any(".*(?:\\d{19}|0[xX]).*") && !decimals;
        return Stream.of(ValueType.Kind.INT, ValueType.Kind.LONG, ValueType.Kind.DOUBLE)
                .filter(kind -> kind == ValueType.Kind.DOUBLE ? !whole && !tooLong : !decimals)
                .map(form::kind)
                .filter(sample::reads)
                .findFirst();
    }

    private Optional<Proposal> proposal(Form form) {
        return Optional.of(Proposal.of(field, form)).filter(unused -> sample.reads(form));
    }
}
