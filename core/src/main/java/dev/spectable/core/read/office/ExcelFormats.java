package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.model.document.Cell;
import dev.spectable.core.read.common.Xml;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Turns a stored number into text. Its format adds the zeros that the user sees, but never rounds a digit away. A date
 * or percentage stays one, so that it cannot pass for a plain number.
 */
final class ExcelFormats {
    /** Excel keeps 15 digits; any more in the file are binary rounding noise. */
    private static final MathContext EXCEL_PRECISION = new MathContext(15);

    private static final Pattern STORED =
            Pattern.compile("[-+]?\\d{0,40}+\\.?\\d{1,40}+(?:[eE][-+]?\\d{1,3})?|[-+]?\\d{1,40}(?:[eE][-+]?\\d{1,3})?");
    private static final Pattern PADDED = Pattern.compile("[#,]*+(0{1,64})(?:\\.(0{1,30}))?");
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*+\"|\\[[^]]*+]|[\\\\_*].|General");
    private static final Pattern BUILT_IN_DATE = Pattern.compile("1[4-9]|2[0-27-9]|3[0-6]|4[5-7]|5[0-8]");
    private static final Map<String, String> BUILT_IN = Map.of("2", "0.00", "4", "0.00", "9", "0%", "10", "0.00%");
    private static final int MAX_CODE_LENGTH = 255;

    private final Map<String, String> codesByStyle = new HashMap<>();

    static ExcelFormats read(Xml xml) {
        ExcelFormats formats = new ExcelFormats();
        Map<String, String> codes = new HashMap<>(BUILT_IN);
        xml.forEachChild(root -> xml.forEachChild(section -> {
            if (section.equals("numFmts")) {
                xml.forEach(
                        "numFmt",
                        () -> codes.put(xml.attribute("numFmtId"), withoutLiterals(xml.attribute("formatCode"))));
            } else if (section.equals("cellXfs")) {
                xml.forEach("xf", () -> {
                    Limit.DOCUMENT_CELLS.check(formats.codesByStyle.size(), "the workbook's list of styles");
                    String id = xml.attribute("numFmtId");
                    formats.codesByStyle.put(
                            String.valueOf(formats.codesByStyle.size()),
                            codes.getOrDefault(id, BUILT_IN_DATE.matcher(id).matches() ? "d" : ""));
                });
            }
        }));
        return formats;
    }

    private static String withoutLiterals(String code) {
        return LITERALS.matcher(code.substring(0, Math.min(code.length(), MAX_CODE_LENGTH)))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    String show(String stored, String style) {
        if (!STORED.matcher(stored).matches()) {
            return stored;
        }
        BigDecimal number = new BigDecimal(stored);
        number = (number.scale() > 0 ? number.round(EXCEL_PRECISION) : number).stripTrailingZeros();
        String code = codesByStyle.getOrDefault(style, "");
        if (code.chars().anyMatch(c -> "dmyhs".indexOf(c) >= 0)) {
            return Cell.OBJECT + "a date or time, stored as " + stored;
        }
        if (code.contains("%")) {
            return number.movePointRight(2).toPlainString() + "%";
        }
        Matcher padded = PADDED.matcher(code);
        if (!padded.matches()) {
            return number.toPlainString();
        }
        int decimals = padded.group(2) == null ? 0 : padded.group(2).length();
        String digits =
                number.abs().setScale(Math.max(decimals, number.scale())).toPlainString();
        int wholeDigits = digits.contains(".") ? digits.indexOf('.') : digits.length();
        return (number.signum() < 0 ? "-" : "")
                + "0".repeat(Math.max(0, padded.group(1).length() - wholeDigits))
                + digits;
    }
}
