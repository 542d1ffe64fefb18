package dev.spectable.core.roundtrip;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A position in a table: a cell and how far it reaches, or a place that another cell covers. */
record Slot(List<Piece> pieces, int down, int across, Cover cover) {
    enum Cover {
        NONE,
        FROM_LEFT,
        FROM_ABOVE
    }

    static Slot of(String text) {
        return of(text.isEmpty() ? List.of() : List.of(new Piece(Piece.Ink.PLAIN, text)));
    }

    static Slot of(List<Piece> pieces) {
        return new Slot(pieces, 1, 1, Cover.NONE);
    }

    static Slot covered(Cover cover) {
        return new Slot(List.of(), 1, 1, cover);
    }

    Slot reaching(int rows, int columns) {
        return new Slot(pieces, rows, columns, cover);
    }

    boolean isCovered() {
        return cover != Cover.NONE;
    }

    String written(Function<Piece, String> markup) {
        return pieces.stream().map(markup).collect(Collectors.joining());
    }

    String typed() {
        return written(Piece::typed);
    }

    List<String> lines() {
        return List.of(typed().split("\n", -1));
    }
}
