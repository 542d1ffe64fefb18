package dev.spectable.conformance;

import java.util.ArrayList;
import java.util.List;

/** Holds every form of lookup to the formulas behind its table. It needs no test library, so small runtimes can run it. */
final class FormCheck {
    private static final int ROWS = 460;

    private final List<String> mismatches = new ArrayList<>();

    private FormCheck() {}

    static List<String> mismatches() {
        FormCheck check = new FormCheck();
        for (int row = 0; row < ROWS; row++) {
            check.row(row);
        }
        check.expect(NarrowTable.NARROW_62 == 62 && NarrowTable.rowCount() == ROWS, "constants", 1);
        check.expect(KeylessRow.findByCode(126) == KeylessRow.of(2) && KeylessTable.code(1) == 62, "no key", 2);
        check.expect(!WordsTable.contains("C#"), "unknown text", -1);
        check.expect(AutomaticTable.mode("low", 3) == Kinds.Modulation.QAM16, "composite key", 1);
        check.expect(AutomaticTable.big("high", 3) == Long.MAX_VALUE, "widest value", 2);
        check.expect(SwitchedTable.gain("low", 3, 4) == 41 && PackedTable.gain("low", 3, 4) == 41, "group", 1);
        return check.mismatches;
    }

    private void row(int n) {
        int narrow = n * 61 + n * n % 53;
        long wide = 41L * n * n * n;
        String word = n == 0 ? "Aa" : n == 1 ? "BB" : "w" + n;
        int low = 3 * n * n;
        double gain = (n % 7) / 3.0;
        expect(NarrowTable.wide(narrow) == wide && NarrowTable.wideAt(n) == wide, "narrow hash", n);
        expect(NarrowTable.row(narrow) == n && !NarrowTable.contains(narrow + 1), "narrow row", n);
        expect(WideTable.narrow(wide) == narrow && !WideTable.contains(wide + 1), "displaced hash", n);
        expect(WideTable.rowByWide(wide + 40) == n && WideTable.rowByWide(wide - 1) == n - 1, "floor", n);
        expect(WordsTable.row(word) == n && WordsTable.wordAt(n).equals(word), "chained hash", n);
        expect(WordsTable.gain(word) == gain && WordsTable.rowByGain(gain - 0.1) == n % 7, "ceiling", n);
        expect(WordsTable.nextRowByGain(n) == (n + 7 < ROWS ? n + 7 : -1), "next row", n);
        expect(WordsTable.ports(word)[40] == n + 40 && WordsTable.ports(word, 1) == n + 1, "list", n);
        expect(WordsTable.grid(word)[0][0] == n && WordsTable.grid(word)[1][0] == 2, "matrix", n);
        expect(BandsTable.row(low + n) == n && BandsTable.row(low + n + 1) == -1, "range", n);
        expect(MixedTable.row(gain, low) == n && MixedTable.row(gain + 9, low) == -1, "range in a group", n);
    }

    private void expect(boolean holds, String form, int row) {
        if (!holds) {
            mismatches.add(form + " in row " + row);
        }
    }
}
