package dev.spectable.processor.sttd.bind;

import dev.spectable.processor.sttd.model.PilotColumn;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Works out a scanned pilot table's columns. OCR garbles the headings, but the symbol numbers or the width tell. */
final class ScannedLayout {
    private ScannedLayout() {}

    /**
     * @param header the tokens of each line above the rows
     * @param width the number of symbols in most rows
     * @param printed the columns that the specification has for this antenna
     */
    static Optional<List<PilotColumn>> find(List<List<String>> header, int width, List<PilotColumn> printed) {
        // The symbol numbers come first, since only they show that the rows are cut off.
        return header.stream()
                .map(ScannedLayout::bySymbolNumbers)
                .filter(columns -> symbols(columns) >= width)
                .findFirst()
                .or(() -> byWidth(width, printed))
                .or(() -> byWidth(width, List.of(PilotColumn.values())));
    }

    static int symbols(List<PilotColumn> columns) {
        return columns.stream().mapToInt(PilotColumn::symbols).sum();
    }

    /** Each column counts its symbols from 0. */
    private static List<PilotColumn> bySymbolNumbers(List<String> line) {
        List<String> numbers = line.stream()
                .map(token -> token.replaceFirst("^[Oo]$", "0"))
                .dropWhile(token -> !token.equals("0"))
                .toList();
        List<PilotColumn> columns = new ArrayList<>();
        for (int start = 0, count; start < numbers.size(); start += count) {
            count = 0;
            while (start + count < numbers.size() && numbers.get(start + count).equals(String.valueOf(count))) {
                count++;
            }
            PilotColumn column = PilotColumn.ofBits(2 * count)
                    .map(found -> found == PilotColumn.FOUR && columns.contains(found) ? PilotColumn.FOUR_2B_3B : found)
                    .orElse(null);
            if (column == null || columns.contains(column)) {
                return List.of();
            }
            columns.add(column);
        }
        return columns;
    }

    /** The columns are 1, 2, 4 and 8 symbols wide, so a total has one reading but for the 2B/3B column, tried last. */
    private static Optional<List<PilotColumn>> byWidth(int width, List<PilotColumn> printed) {
        return IntStream.range(1, 1 << printed.size())
                .mapToObj(subset -> IntStream.range(0, printed.size())
                        .filter(i -> (subset >>> i & 1) == 1)
                        .mapToObj(printed::get)
                        .toList())
                .filter(columns -> symbols(columns) == width)
                .findFirst();
    }
}
