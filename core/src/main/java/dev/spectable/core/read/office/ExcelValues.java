package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What a workbook knows that turns a stored cell into a printed one. */
final class ExcelValues {
    private static final Pattern INDEX = Pattern.compile("\\d{1,9}");

    private final SymbolFonts fonts = new SymbolFonts();
    private final ExcelStyles styles = new ExcelStyles();
    private final List<ExcelText> sharedStrings = new ArrayList<>();
    private long pieceCount;
    private boolean awaitsCalculation;

    /** The parts of a {@code c} element. */
    private static final class Stored {
        String value = "";

        @Nullable
        String formula;

        @Nullable
        ExcelText inline;
    }

    ExcelValues(String file, OfficeArchive archive, OfficeArchive.Relations relations) {
        archive.ifPresent(relations.ofType("styles", "xl/styles.xml"), xml -> styles.read(xml, file, fonts));
        archive.ifPresent(
                relations.ofType("sharedStrings", "xl/sharedStrings.xml"),
                xml -> xml.forEach("si", () -> {
                    ExcelText text = ExcelText.read(xml, fonts);
                    sharedStrings.add(text);
                    pieceCount += Math.max(1, text.pieces().size());
                    Limit.DOCUMENT_CELLS.check(pieceCount, file);
                }));
    }

    /** Programs that write workbooks without calculating them ask for it to be done on opening. */
    void readCalculation(Xml xml) {
        awaitsCalculation = isOn(xml.attribute("fullCalcOnLoad"))
                || (xml.attribute("calcMode").equals("manual") && WordMarkup.isOff(xml.attribute("calcOnSave")));
    }

    static boolean isOn(String attribute) {
        return attribute.equals("1") || attribute.equals("true");
    }

    int borders(String style) {
        return styles.get(style).borders();
    }

    /** Reads the current {@code c}. {@code stale} is told if its formula's saved result may be out of date. */
    Cell read(Xml xml, Place place, Consumer<Place> stale) {
        String type = xml.attribute("t");
        ExcelStyles.Style style = styles.get(xml.attribute("s"));
        Stored stored = new Stored();
        xml.forEachChild(part -> {
            switch (part) {
                case "v" -> stored.value = xml.text();
                case "f" -> stored.formula = xml.text();
                case "is" -> stored.inline = ExcelText.read(xml, fonts);
                default -> {}
            }
        });
        String value = stored.value;
        if (stored.formula != null) {
            boolean hasNoResult = value.isEmpty() && stored.inline == null && !type.equals("str");
            if (hasNoResult || (awaitsCalculation && (value.equals("0") || value.isEmpty()))) {
                return Cell.unreadable("a formula that was never calculated (open and save the workbook)", place);
            }
            if (awaitsCalculation) {
                stale.accept(place);
            }
        }
        boolean isText = stored.inline != null || (!value.isEmpty() && (type.equals("s") || type.equals("str")));
        Optional<String> disguise = isText ? style.format().whyTextDiffers() : Optional.empty();
        if (disguise.isPresent()) {
            return Cell.unreadable(disguise.get(), place);
        }
        if (stored.inline != null && (type.equals("inlineStr") || value.isEmpty())) {
            return stored.inline.cell(style.font(), place);
        }
        if (value.isEmpty()) {
            return Cell.of("", place);
        }
        Span shown = shown(type, value, style);
        if (shown.kind() == Span.Kind.UNREADABLE) {
            return Cell.unreadable(shown.text(), place);
        }
        return (type.equals("s") ? sharedString(value, place) : ExcelText.of(shown.text())).cell(style.font(), place);
    }

    private static Span shown(String type, String value, ExcelStyles.Style style) {
        return switch (type) {
            case "", "n" -> style.format().show(value.strip());
            case "s", "str", "inlineStr", "d" -> Span.of(Span.Kind.TEXT, value);
            case "e" -> Span.unreadable("the formula error " + Phrases.show(value));
            case "b" ->
                switch (value.strip().toLowerCase(Locale.ROOT)) {
                    case "0", "false" -> Span.of(Span.Kind.TEXT, "FALSE");
                    case "1", "true" -> Span.of(Span.Kind.TEXT, "TRUE");
                    default -> Span.unreadable(Phrases.quote(value) + " in place of TRUE or FALSE");
                };
            default -> Span.unreadable("a value of the unknown type " + Phrases.quote(type));
        };
    }

    private ExcelText sharedString(String index, Place place) {
        if (!INDEX.matcher(index).matches() || Integer.parseInt(index) >= sharedStrings.size()) {
            throw new Refusal(Tag.FILE, place + " refers to text that the workbook lacks. Save it again from Excel");
        }
        return sharedStrings.get(Integer.parseInt(index));
    }
}
