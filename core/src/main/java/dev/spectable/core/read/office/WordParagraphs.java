package dev.spectable.core.read.office;

import dev.spectable.core.model.document.Span;
import dev.spectable.core.read.common.Xml;
import dev.spectable.core.read.math.Omml;
import dev.spectable.core.read.math.SymbolFont;
import dev.spectable.core.read.word.RunFormat;
import dev.spectable.core.read.word.Story;
import dev.spectable.core.read.word.SymbolFonts;
import dev.spectable.core.read.word.WordLimits;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Pattern;

/** Reads the paragraphs of a .docx as they print once every tracked change is accepted. */
final class WordParagraphs {
    private static final Pattern CHARACTER_CODE = Pattern.compile("\\p{XDigit}{1,4}");

    private final Xml xml;
    private final SymbolFonts fonts;
    private final WordStyles styles;
    private final WordNumbering numbering;
    private final WordObjects objects;
    private final WordLimits limits;
    private final Shared<RunFormat> formats = new Shared<>();
    private final Map<String, Integer> notesByKind = new HashMap<>();

    WordParagraphs(
            Xml xml,
            SymbolFonts fonts,
            WordStyles styles,
            WordNumbering numbering,
            WordObjects objects,
            WordLimits limits) {
        this.limits = limits;
        this.xml = xml;
        this.fonts = fonts;
        this.styles = styles;
        this.numbering = numbering;
        this.objects = objects;
    }

    /** Reads the current paragraph into the story, and says whether it is the heading of a section. */
    boolean read(Story story, Runnable textBox) {
        Reading paragraph = new Reading(story, textBox);
        WordMarkup.forEachContent(xml, paragraph::content);
        paragraph.start();
        // Without its mark, a paragraph runs on into the next.
        if (!paragraph.properties.mark.isDeleted) {
            story.endParagraph();
        }
        return Boolean.TRUE.equals(paragraph.properties.isHeading);
    }

    /** One paragraph, and the run that is being read in it. */
    private final class Reading {
        private final Story story;
        private final Runnable textBox;
        private ParagraphProperties properties = new ParagraphProperties();
        private RunFormat base = RunFormat.NONE;
        private RunFormat run = RunFormat.NONE;
        private boolean isStarted;
        private boolean customMarkFollows;

        Reading(Story story, Runnable textBox) {
            this.story = story;
            this.textBox = textBox;
        }

        void content(String name) {
            if (name.equals("pPr") && !isStarted) {
                properties = ParagraphProperties.read(xml, fonts);
                return;
            }
            start();
            switch (name) {
                case "r" -> {
                    run = base;
                    WordMarkup.forEachContent(xml, this::inRun);
                }
                case "oMath" -> story.span(base, equation());
                case "oMathPara" ->
                    WordMarkup.forEachContent(xml, line -> {
                        content(line);
                        story.text(base, "\n");
                    });
                case "fldSimple" -> {
                    run = base;
                    story.startField();
                    story.instruction(xml.attribute("instr"));
                    story.startResult();
                    WordMarkup.forEachContent(xml, this::content);
                    story.endField(run);
                }
                case "pPr" -> {}
                default -> story.unreadable(WordMarkup.unknown(name));
            }
        }

        void start() {
            if (!isStarted) {
                isStarted = true;
                WordStyles.Style style = styles.get("paragraph", properties.style);
                properties.inherit(style.paragraph);
                base = properties.format.over(style.format);
                if (properties.list != null && !properties.mark.isDeleted) {
                    numbering.number(properties, format(properties.mark), story);
                }
            }
        }

        private RunFormat format(RunProperties own) {
            return own.format.over(
                    own.style.isEmpty()
                            ? base
                            : styles.get("character", own.style).format.toggling(base));
        }

        private void inRun(String name) {
            switch (name) {
                case "rPr" -> run = formats.of(format(RunProperties.read(xml, fonts)));
                case "t" -> print(Span.of(Span.Kind.TEXT, xml.text().replace('\n', ' ')), false);
                case "tab", "ptab" -> story.text(run, "\t");
                case "br", "cr" -> story.text(run, "\n");
                case "noBreakHyphen" -> story.span(run, Span.of(Span.Kind.TEXT, "-"));
                case "sym" -> print(symbol(), true);
                case "instrText" -> story.instruction(xml.text());
                case "fldChar" -> fieldMark(xml.attribute("fldCharType"));
                case "footnoteReference", "endnoteReference" -> noteReference(name);
                case "object", "pict", "drawing" -> story.object(run, objects.read(xml, textBox));
                case "oMath" -> story.span(run, equation());
                default -> story.span(run, Span.unreadable(WordMarkup.unknown(name)));
            }
        }

        private void print(Span span, boolean isFontApplied) {
            if (customMarkFollows) {
                customMarkFollows = false;
                story.span(run, Span.of(Span.Kind.NOTE_MARK, span.kind() == Span.Kind.TEXT ? span.text() : "*"));
            } else if (story.isInInstruction()) {
                story.instruction(span.text());
            } else if (isFontApplied) {
                story.span(run, span);
            } else {
                story.text(run, span.text());
            }
        }

        private Span equation() {
            Span equation = Omml.read(xml, styles::isPlain);
            limits.countEquation(equation);
            return equation;
        }

        private Span symbol() {
            String code = xml.attribute("char");
            return CHARACTER_CODE.matcher(code).matches()
                    ? SymbolFont.read(xml.attribute("font"), Character.toString(Integer.parseInt(code, 16)))
                    : Span.unreadable("a symbol without a code");
        }

        private void fieldMark(String type) {
            switch (type) {
                case "begin" -> story.startField();
                case "separate" -> story.startResult();
                default -> story.endField(run);
            }
        }

        private void noteReference(String kind) {
            String isCustom = xml.attribute("customMarkFollows");
            customMarkFollows = !isCustom.isEmpty() && !WordMarkup.isOff(isCustom);
            if (!customMarkFollows) {
                story.span(run, Span.of(Span.Kind.NOTE_MARK, String.valueOf(notesByKind.merge(kind, 1, Integer::sum))));
            }
        }
    }
}
