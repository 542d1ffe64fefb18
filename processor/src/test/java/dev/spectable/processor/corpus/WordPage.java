package dev.spectable.processor.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import org.w3c.dom.Element;

/** A second opinion on the captioned tables of a Word file. It uses the JDK's DOM and nothing of Spectable. */
final class WordPage {
    private static final Pattern CAPTION = Pattern.compile("Table ?(?:[A-Z]\\.?)?\\d(?:[\\w.-]*\\w)?");

    record Table(String number, String caption, List<List<PageCell>> rows) {}

    private WordPage() {}

    static List<Table> tables(Path file) throws Exception {
        try (ZipFile zip = new ZipFile(file.toFile())) {
            Element root = DocumentBuilderFactory.newDefaultNSInstance()
                    .newDocumentBuilder()
                    .parse(zip.getInputStream(zip.getEntry("word/document.xml")))
                    .getDocumentElement();
            List<Table> tables = new ArrayList<>();
            String above = "";
            for (Element block : Dom.children(Dom.find(root, "body").orElseThrow())) {
                if (block.getLocalName().equals("tbl")) {
                    Matcher number = CAPTION.matcher(above);
                    if (number.lookingAt()) {
                        tables.add(new Table(number.group(), above, rows(block)));
                    }
                    above = "";
                } else if (block.getLocalName().equals("p")) {
                    String text = PageText.tidy(PageText.of(block));
                    above = text.isEmpty() ? above : text.replace('\n', ' ');
                }
            }
            return tables;
        }
    }

    private static List<List<PageCell>> rows(Element table) {
        List<Element> cellsOfTheOnlyRow = Dom.children(table, "tr").size() == 1
                ? Dom.children(Dom.children(table, "tr").get(0), "tc")
                : List.of();
        List<Element> framed = cellsOfTheOnlyRow.stream()
                .flatMap(cell -> Dom.children(cell, "tbl").stream())
                .toList();
        if (!framed.isEmpty()) {
            return framed.stream().flatMap(inner -> rows(inner).stream()).toList();
        }
        List<List<PageCell>> rows = new ArrayList<>();
        Map<Integer, PageCell> lastByColumn = new HashMap<>();
        Map<Integer, Boolean> openBelow = new HashMap<>();
        boolean ruledByTable = Dom.find(table, "tblPr/tblBorders/insideH")
                .map(WordPage::isLine)
                .orElse(Dom.find(table, "tblPr/tblStyle").isPresent());
        for (Element row : Dom.children(table, "tr")) {
            List<PageCell> cells = new ArrayList<>();
            int column = Integer.parseInt(Dom.value(row, "trPr/gridBefore").orElse("0"));
            for (Element element : Dom.children(row, "tc")) {
                PageCell cell = cell(element, column);
                PageCell up = lastByColumn.get(column);
                boolean merged = Dom.value(element, "tcPr/vMerge")
                        .filter(merge -> !merge.equals("restart"))
                        .isPresent();
                boolean unlined = openBelow.getOrDefault(column, false)
                        && isOpen(element, "top", ruledByTable)
                        && hasSideLines(table, element);
                if (up != null
                        && (merged
                                || (unlined && up.width == cell.width && (up.text.isEmpty() || cell.text.isEmpty())))) {
                    if (up.text.isEmpty()) {
                        up.text = cell.text;
                        up.styledAsHeading = cell.styledAsHeading;
                    }
                    cell = up;
                } else if (up != null) {
                    cell.above = up.text.isEmpty() ? up.above : up;
                    if (unlined) {
                        cell.box = up.box;
                        cell.box.add(cell);
                    }
                }
                lastByColumn.put(column, cell);
                openBelow.put(column, isOpen(element, "bottom", ruledByTable));
                cells.add(cell);
                column += cell.width;
            }
            rows.add(cells);
        }
        return rows;
    }

    private static PageCell cell(Element cell, int column) {
        boolean styled = Dom.children(cell, "p").stream()
                .filter(paragraph -> !PageText.of(paragraph).isBlank())
                .allMatch(WordPage::isHeading);
        return new PageCell(
                PageText.tidy(PageText.of(cell)),
                column,
                Integer.parseInt(Dom.value(cell, "tcPr/gridSpan").orElse("1")),
                styled);
    }

    /** TAH is 3GPP's style for headings, and is bold. */
    private static boolean isHeading(Element paragraph) {
        boolean boldStyle =
                Dom.value(paragraph, "pPr/pStyle").filter("TAH"::equals).isPresent();
        List<Element> runs = Dom.children(paragraph, "r").stream()
                .filter(run -> PageText.of(run).matches("(?s).*\\w.*"))
                .toList();
        return runs.isEmpty()
                ? boldStyle
                : runs.stream()
                        .allMatch(run -> Dom.find(run, "rPr/b").isPresent() ? Dom.isOn(run, "rPr/b") : boldStyle);
    }

    private static boolean isOpen(Element cell, String side, boolean ruledByTable) {
        return !Dom.find(cell, "tcPr/tcBorders/" + side).map(WordPage::isLine).orElse(ruledByTable);
    }

    private static boolean hasSideLines(Element table, Element cell) {
        return Stream.of(
                        Dom.find(table, "tblPr/tblBorders/insideV"),
                        Dom.find(table, "tblPr/tblStyle"),
                        Dom.find(cell, "tcPr/tcBorders/left"),
                        Dom.find(cell, "tcPr/tcBorders/right"))
                .flatMap(Optional::stream)
                .anyMatch(WordPage::isLine);
    }

    private static boolean isLine(Element border) {
        return !Dom.attribute(border, "val").matches("nil|none")
                && !Dom.attribute(border, "color").equals("FFFFFF");
    }
}
