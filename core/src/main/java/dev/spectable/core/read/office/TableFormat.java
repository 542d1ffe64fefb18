package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.common.Xml;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** The properties of one table in a .docx: its grid, and the look that it and its style give to each cell. */
final class TableFormat {
    /** For the columns of a file that gives no widths. */
    private static final int ANY_WIDTH = 1_000;

    private static final List<String> SWITCHES =
            List.of("firstRow", "lastRow", "firstColumn", "lastColumn", "noHBand", "noVBand");
    private static final int FIRST_SWITCH = 0x20;
    private static final Pattern MASK = Pattern.compile("\\p{XDigit}{1,4}");

    private final WordStyles styles;
    private final List<Long> edges = new ArrayList<>(List.of(0L));
    private final Set<String> switchedOn = new HashSet<>(List.of("firstRow", "firstColumn", "noVBand"));
    private WordStyles.Style style;
    private TableLook own = TableLook.NONE;

    TableFormat(WordStyles styles) {
        this.styles = styles;
        this.style = styles.get("table", "");
    }

    void readProperties(Xml xml) {
        xml.forEachChild(name -> {
            switch (name) {
                case "tblStyle" -> style = styles.get("table", WordMarkup.value(xml));
                case "tblLook" -> readSwitches(xml);
                default -> own = own.with(name, xml);
            }
        });
    }

    void readGrid(Xml xml) {
        xml.forEachChild(name -> {
            if (name.equals("gridCol") && edges.size() <= Limit.COLUMNS.max()) {
                edges.add(edges.get(edges.size() - 1) + Math.max(1, WordMarkup.number(xml.attribute("w"), ANY_WIDTH)));
            }
        });
    }

    /** Where a column of the grid starts. */
    long edge(long column) {
        int known = (int) Math.min(column, edges.size() - 1);
        return edges.get(known) + (column - known) * ANY_WIDTH;
    }

    /** {@code exceptions} is what the row says in place of the table. */
    TableLook look(TableLook exceptions, int row, int rows, int cell, int cells) {
        boolean top = row == 0;
        boolean left = cell == 0;
        boolean bottom = row == rows - 1;
        boolean right = cell == cells - 1;
        TableLook look = style.region(WordStyles.WHOLE_TABLE)
                .with(style.format.over(styles.defaults()))
                .inCell(top, left, bottom, right);
        if (style.regions.size() > 1 || !style.regions.containsKey(WordStyles.WHOLE_TABLE)) {
            for (String region : regions(row, rows, cell, cells)) {
                boolean isColumn = region.endsWith("Col") || region.endsWith("Vert");
                boolean isRow = region.endsWith("Row") || region.endsWith("Horz");
                look = style.region(region)
                        .inCell(top || !isColumn, left || !isRow, bottom || !isColumn, right || !isRow)
                        .over(look);
            }
        }
        return exceptions.over(own).inCell(top, left, bottom, right).over(look);
    }

    /** The regions of the style that a cell lies in, the weakest first. */
    private List<String> regions(int row, int rows, int cell, int cells) {
        int headRows = switchedOn.contains("firstRow") ? 1 : 0;
        int headColumns = switchedOn.contains("firstColumn") ? 1 : 0;
        boolean north = row < headRows;
        boolean west = cell < headColumns;
        boolean south = row == rows - 1 && switchedOn.contains("lastRow");
        boolean east = cell == cells - 1 && switchedOn.contains("lastColumn");
        List<String> regions = new ArrayList<>();
        if (!switchedOn.contains("noVBand") && !west && !east) {
            regions.add((cell - headColumns) % 2 == 0 ? "band1Vert" : "band2Vert");
        }
        if (!switchedOn.contains("noHBand") && !north && !south) {
            regions.add((row - headRows) % 2 == 0 ? "band1Horz" : "band2Horz");
        }
        if (west || east) {
            regions.add(west ? "firstCol" : "lastCol");
        }
        if (north || south) {
            regions.add(north ? "firstRow" : "lastRow");
        }
        if ((north || south) && (west || east)) {
            regions.add((north ? "n" : "s") + (west ? "wCell" : "eCell"));
        }
        return regions;
    }

    private void readSwitches(Xml xml) {
        String value = WordMarkup.value(xml);
        int mask = MASK.matcher(value).matches() ? Integer.parseInt(value, 16) : 0;
        switchedOn.clear();
        for (int i = 0; i < SWITCHES.size(); i++) {
            String stated = xml.attribute(SWITCHES.get(i));
            if (stated.isEmpty() ? (mask & (FIRST_SWITCH << i)) != 0 : !WordMarkup.isOff(stated)) {
                switchedOn.add(SWITCHES.get(i));
            }
        }
    }
}
