package dev.spectable.core.read.office;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.word.ListCounters;
import dev.spectable.core.read.word.ListCounters.Level;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.Story;
import dev.spectable.core.read.word.SymbolFonts;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The lists of a .docx. */
final class WordNumbering {
    /** A level that the file does not define. Its style is one that cannot be spelled. */
    private static final Level UNDEFINED = new Level(1, "undefined", "", 0, false, RunFormat.NONE);

    /** An abstract list, or a use of one with what it overrides. */
    private static final class Definition {
        final Map<Integer, Level> levels = new HashMap<>(0);
        final Map<Integer, Integer> starts = new HashMap<>(0);
        final Map<String, Integer> depthsByStyle = new HashMap<>(0);
        String refersTo = "";
    }

    private final String file;
    private final SymbolFonts fonts;
    private final WordStyles styles;
    private final Map<String, Definition> lists = new HashMap<>();
    private final Map<String, Definition> uses = new HashMap<>();
    private final ListCounters counters = new ListCounters();

    WordNumbering(String file, SymbolFonts fonts, WordStyles styles) {
        this.file = file;
        this.fonts = fonts;
        this.styles = styles;
    }

    void read(Xml xml) {
        xml.forEachChild(root -> xml.forEachChild(name -> {
            Limit.DEFINITIONS.check((lists.size() + uses.size()) * (long) ListCounters.LEVELS, file);
            Definition definition = new Definition();
            if (name.equals("abstractNum")) {
                lists.put(xml.attribute("abstractNumId"), definition);
            } else if (name.equals("num")) {
                uses.put(xml.attribute("numId"), definition);
            }
            readDefinition(xml, definition, 0);
        }));
    }

    /** Prints the paragraph's number, if it has one. */
    void number(ParagraphProperties paragraph, RunFormat mark, Story story) {
        Definition use = paragraph.list == null ? null : uses.get(paragraph.list);
        if (paragraph.list == null || use == null) {
            return;
        }
        String listId = listOf(use);
        Definition list = lists.getOrDefault(listId, new Definition());
        int depth =
                paragraph.listLevel != null ? paragraph.listLevel : list.depthsByStyle.getOrDefault(paragraph.style, 0);
        if (!use.levels.containsKey(depth) && !list.levels.containsKey(depth)) {
            return;
        }
        List<Level> levels = new ArrayList<>();
        for (int i = 0; i < ListCounters.LEVELS; i++) {
            Level level = use.levels.getOrDefault(i, list.levels.getOrDefault(i, UNDEFINED));
            levels.add(new Level(
                    use.starts.getOrDefault(i, level.start()),
                    level.style(),
                    level.template(),
                    level.restartedBy(),
                    level.isAllDecimal(),
                    level.format()));
        }
        if (use.starts.containsKey(depth)) {
            counters.restartOnce(listId, paragraph.list, depth);
        }
        counters.number(listId, levels, depth, mark, story);
    }

    /** An abstract list may only point at a list style, which names the real one. */
    private String listOf(Definition use) {
        Definition list = lists.get(use.refersTo);
        String linked =
                list == null || list.refersTo.isEmpty() ? null : styles.get("numbering", list.refersTo).paragraph.list;
        return linked == null ? use.refersTo : uses.getOrDefault(linked, use).refersTo;
    }

    private void readDefinition(Xml xml, Definition definition, int overridden) {
        xml.forEachChild(name -> {
            int depth = Math.floorMod(WordMarkup.number(xml.attribute("ilvl"), overridden), ListCounters.LEVELS);
            switch (name) {
                case "abstractNumId", "numStyleLink" -> definition.refersTo = WordMarkup.value(xml);
                case "lvlOverride" -> readDefinition(xml, definition, depth);
                case "startOverride" -> definition.starts.put(depth, WordMarkup.number(WordMarkup.value(xml), 0));
                case "lvl" -> definition.levels.put(depth, readLevel(xml, definition, depth));
                default -> {}
            }
        });
    }

    private Level readLevel(Xml xml, Definition definition, int depth) {
        Map<String, String> values = new HashMap<>();
        RunFormat[] format = {RunFormat.NONE};
        xml.forEachChild(name -> {
            switch (name) {
                case "rPr" -> format[0] = RunProperties.read(xml, fonts).format;
                case "AlternateContent" -> values.put("numFmt", "custom");
                case "start", "numFmt", "lvlText", "suff", "lvlRestart", "isLgl", "pStyle" ->
                    values.put(name, WordMarkup.value(xml));
                default -> {}
            }
        });
        if (values.containsKey("pStyle")) {
            definition.depthsByStyle.put(values.get("pStyle"), depth);
        }
        return new Level(
                WordMarkup.number(values.getOrDefault("start", ""), 0),
                values.getOrDefault("numFmt", "decimal"),
                values.getOrDefault("lvlText", "") + ("nothing".equals(values.get("suff")) ? "" : " "),
                WordMarkup.number(values.getOrDefault("lvlRestart", ""), depth),
                !WordMarkup.isOff(values.getOrDefault("isLgl", "off")),
                format[0]);
    }
}
