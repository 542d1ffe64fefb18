package dev.spectable.core.roundtrip;

import java.util.stream.Collectors;

/** A stretch of a cell that is printed in one way. */
record Piece(Ink ink, String text) {
    enum Ink {
        PLAIN,
        STYLED,
        RAISED,
        LOWERED,
        STRUCK,
        HIDDEN,
        NEW_LINE,
        STRANGE
    }

    /** As a format without markup has to type it. */
    String typed() {
        return switch (ink) {
            case RAISED -> inDigits("⁰¹²³⁴⁵⁶⁷⁸⁹");
            case LOWERED -> inDigits("₀₁₂₃₄₅₆₇₈₉");
            case NEW_LINE -> "\n" + text;
            default -> text;
        };
    }

    private String inDigits(String digits) {
        return text.chars()
                .mapToObj(c -> String.valueOf(digits.charAt(c - '0')))
                .collect(Collectors.joining());
    }
}
