package dev.spectable.core.read.doc;

import dev.spectable.core.read.word.ListCounters;
import dev.spectable.core.read.word.ListCounters.Level;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.Story;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.apache.poi.hwpf.model.ListData;
import org.apache.poi.hwpf.model.ListFormatOverrideLevel;
import org.apache.poi.hwpf.model.ListLevel;
import org.apache.poi.hwpf.model.ListTables;
import org.jspecify.annotations.Nullable;

/** The lists of a .doc. */
final class DocLists {
    private static final Map<Integer, String> STYLES = Map.of(
            0,
            "decimal",
            1,
            "upperRoman",
            2,
            "lowerRoman",
            3,
            "upperLetter",
            4,
            "lowerLetter",
            22,
            "decimalZero",
            23,
            "bullet",
            255,
            "none");
    private static final int NOTHING_FOLLOWS = 2;

    /** One use of a list, with what it overrides. */
    private record Use(String list, List<Level> levels, BitSet restarts) {}

    private final @Nullable ListTables tables;
    private final DocStyles styles;
    private final ListCounters counters = new ListCounters();
    private final Map<Integer, Optional<Use>> uses = new HashMap<>();

    DocLists(@Nullable ListTables tables, DocStyles styles) {
        this.tables = tables;
        this.styles = styles;
    }

    /** Prints the paragraph's number, if it has one. */
    void number(ParagraphMark paragraph, RunFormat mark, Story story) {
        int depth = paragraph.listLevel;
        if (paragraph.list > 0 && depth < ListCounters.LEVELS) {
            uses.computeIfAbsent(paragraph.list, this::read).ifPresent(use -> {
                if (use.restarts().get(depth)) {
                    counters.restartOnce(use.list(), String.valueOf(paragraph.list), depth);
                }
                counters.number(use.list(), use.levels(), depth, mark, story);
            });
        }
    }

    private Optional<Use> read(int number) {
        if (tables == null) {
            return Optional.empty();
        }
        try {
            ListData list = tables.getListData(tables.getLfo(number).getLsid());
            return list == null
                    ? Optional.empty()
                    : Optional.of(use(list, tables.getLfoData(number).getRgLfoLvl()));
        } catch (NoSuchElementException e) {
            // Word prints no number for a list that the file lacks.
            return Optional.empty();
        }
    }

    private Use use(ListData list, ListFormatOverrideLevel[] overrides) {
        List<Level> levels = new ArrayList<>();
        BitSet restarts = new BitSet();
        for (int depth = 0; depth < ListCounters.LEVELS; depth++) {
            ListLevel level = list.getLevels()[Math.min(depth, list.numLevels() - 1)];
            int start = level.getStartAt();
            for (ListFormatOverrideLevel override : overrides) {
                if (override.getLevelNum() == depth) {
                    level = override.isFormatting() ? override.getLevel() : level;
                    if (override.isStartAt()) {
                        start = override.isFormatting() ? level.getStartAt() : override.getIStartAt();
                        restarts.set(depth);
                    }
                }
            }
            levels.add(level(level, start, depth));
        }
        return new Use(String.valueOf(list.getLsid()), levels, restarts);
    }

    private Level level(ListLevel level, int start, int depth) {
        StringBuilder template = new StringBuilder();
        for (char c : level.getNumberText().toCharArray()) {
            template.append(c < ListCounters.LEVELS ? "%" + (c + 1) : String.valueOf(c));
        }
        template.append(level.getTypeOfCharFollowingTheNumber() == NOTHING_FOLLOWS ? "" : " ");
        // POI has no getter for these switches, which follow the start and the style.
        byte[] stored = level.toByteArray();
        boolean isAllDecimal = (stored[5] & 0x04) != 0;
        int restartedBy = (stored[5] & 0x08) != 0 ? stored[26] : depth;
        return new Level(
                start,
                STYLES.getOrDefault(level.getNumberFormat() & 0xFF, String.valueOf(level.getNumberFormat())),
                template.toString(),
                restartedBy,
                isAllDecimal,
                new CharacterProperties(Property.list(level.getGrpprlChpx(), 0), RunFormat.NONE, styles).format);
    }
}
