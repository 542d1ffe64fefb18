package dev.spectable.core.roundtrip;

import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** A document to print, with the chance that picks among a format's ways of writing one thing. */
record Paper(List<Specimen> tables, Specimen wanted, boolean captionsBelow, Random random) {
    static final String PROSE = "The sender shall use the values that are given here.";
    private static final String LEGEND = "All values are in steps of one millimetre.";

    String oneOf(String... choices) {
        return choices[random.nextInt(choices.length)];
    }

    boolean toss() {
        return random.nextBoolean();
    }

    /** Each table with its caption, and now and then a paragraph before the two, or a legend between them. */
    String flow(UnaryOperator<String> paragraph, Function<Specimen, String> caption, Function<Specimen, String> body) {
        boolean hasLegends = random.nextInt(8) == 0;
        StringBuilder text = new StringBuilder();
        for (Specimen table : tables) {
            text.append(toss() ? paragraph.apply(PROSE) : "");
            text.append(captionsBelow ? body.apply(table) : caption.apply(table));
            // Pandoc gives a caption that is marked with a colon to the table that it touches.
            text.append(hasLegends && !caption.apply(table).startsWith(":") ? paragraph.apply(LEGEND) : "");
            text.append(captionsBelow ? caption.apply(table) : body.apply(table));
        }
        return text.toString();
    }
}
