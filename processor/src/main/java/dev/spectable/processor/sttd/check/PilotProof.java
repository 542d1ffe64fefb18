package dev.spectable.processor.sttd.check;

import static java.util.stream.Collectors.joining;

import dev.spectable.Channel;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Problems;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.processor.config.SttdRequest;
import dev.spectable.processor.sttd.model.PrintedPilots;
import dev.spectable.processor.sttd.model.PrintedPilots.Position;
import dev.spectable.processor.sttd.model.PrintedPilots.RowDamage;
import dev.spectable.processor.sttd.model.PrintedPilots.Symbol;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;

/**
 * Proves the two antennas' pilot tables against each other, cell by cell. Orthogonality needs no check of its own: it
 * follows from the {@link SymbolRule}s.
 */
public final class PilotProof {
    private final List<PrintedPilots> tables;
    private final List<Integer> slots;
    private final boolean encoded;
    private final Problems problems;
    private final PilotConsensus consensus;

    private PilotProof(List<PrintedPilots> tables, List<Integer> slots, boolean encoded, Problems problems) {
        this.tables = tables;
        this.slots = slots;
        this.encoded = encoded;
        this.problems = problems;
        this.consensus = new PilotConsensus(tables, slots, encoded);
    }

    public static void run(List<PrintedPilots> tables, Channel channel, List<Integer> slots, Problems problems) {
        PilotProof proof = new PilotProof(tables, slots, channel != Channel.PCCPCH, problems);
        // Well-formed wrong cells come first: they are the ones that a reader would never spot.
        tables.forEach(table ->
                slots.forEach(slot -> positions(table, slot).forEach(position -> proof.wrongValue(table, position))));
        proof.consensus
                .uncorrelated()
                .forEach(column ->
                        proof.error(tables.get(0).title() + ", symbol " + column.symbol() + ", bit " + column.bit()
                                + ": down the slots this is no frame synchronisation word, whose"
                                + " cyclic autocorrelation is -1 at every shift. Several of its slots"
                                + " are wrong: compare both antennas' tables with the source"));
        for (PrintedPilots table : tables) {
            proof.cutOff(table);
            Stream.concat(slots.stream(), table.damage().keySet().stream())
                    .distinct()
                    .forEach(slot -> proof.damagedRow(table, slot));
        }
    }

    private void wrongValue(PrintedPilots table, Position position) {
        Symbol symbol = table.symbols().get(position);
        if (symbol == null || symbol.value().isEmpty()) {
            return;
        }
        OptionalInt expected = expected(table, position);
        String found = symbol.place() + ", slot " + position.slot() + ", " + cell(position) + ": found " + symbol.text()
                + ", but ";
        if (expected.isEmpty()) {
            undecided(table, position, symbol, found);
        } else if (!expected.equals(symbol.value())) {
            error(found + authority(table, position) + " " + bits(expected.getAsInt()) + ". The antenna "
                    + table.antenna() + " table is at fault");
        }
    }

    /** Reports each disagreement once, at the later of its two cells. */
    private void undecided(PrintedPilots table, Position position, Symbol symbol, String found) {
        SymbolRule rule = rule(table, position);
        for (PrintedPilots other : tables) {
            for (Position earlier : positions(other, position.slot())) {
                if (other.antenna() == table.antenna() && earlier.equals(position)) {
                    return;
                }
                Symbol witness = other.symbols().get(earlier);
                if (witness != null
                        && witness.value().isPresent()
                        && rule(other, earlier).source() == rule.source()) {
                    int implied =
                            witness.value().getAsInt() ^ rule(other, earlier).inverted() ^ rule.inverted();
                    if (implied != symbol.value().getAsInt()) {
                        error(found
                                + (other.antenna() == table.antenna() ? "the shorter pattern" : method() + " antenna 1")
                                + " gives " + bits(implied) + ". No rule tells whether this cell is wrong or "
                                + witness.place() + ", " + cell(earlier) + ", which reads " + witness.text());
                    }
                    return;
                }
            }
        }
    }

    private String authority(PrintedPilots table, Position position) {
        boolean constant = rule(table, position).source() == SymbolRule.CONSTANT;
        if (table.antenna() == 1) {
            return constant ? "an even symbol of antenna 1 is always" : "antenna 2 and the pattern's invariants give";
        }
        return constant || agreesOnAntenna1(table, position)
                ? method() + " antenna 1 gives"
                : "the pattern's invariants give";
    }

    private boolean agreesOnAntenna1(PrintedPilots table, Position position) {
        PrintedPilots first = tables.get(0);
        return positions(first, position.slot()).stream()
                .filter(other ->
                        rule(first, other).source() == rule(table, position).source())
                .anyMatch(other -> Stream.ofNullable(first.symbols().get(other))
                        .anyMatch(symbol -> symbol.value().equals(expected(first, other))));
    }

    private String method() {
        return encoded ? "STTD of" : "the diversity pattern of";
    }

    /** One message for all of a row's unreadable cells, since a bad scan has dozens. */
    private void damagedRow(PrintedPilots table, int slot) {
        RowDamage damage = table.damage().get(slot);
        List<String> faults = new ArrayList<>();
        Place place = damage == null ? null : damage.place();
        for (Position position : positions(table, slot)) {
            Symbol symbol = table.symbols().get(position);
            if (symbol != null && symbol.value().isEmpty()) {
                place = place == null ? symbol.place() : place;
                OptionalInt expected = expected(table, position);
                String advice = expected.isPresent()
                        ? authority(table, position) + " " + bits(expected.getAsInt())
                        : "a symbol is two bits";
                faults.add(cell(position) + ": found " + Phrases.quote(symbol.text())
                        + (symbol.text().matches("[01]") ? " (one digit only; a spreadsheet drops leading zeros)" : "")
                        + ", but " + advice);
            }
        }
        if (damage != null) {
            faults.addAll(damage.faults());
            if (damage.lost()) {
                faults.add("STTD makes the row " + suggestion(table, positions(table, slot)));
            }
        }
        if (!faults.isEmpty()) {
            error(place + ", slot " + slot + ", " + String.join("; ", faults));
        }
    }

    private void cutOff(PrintedPilots table) {
        if (!table.lacking().isEmpty()) {
            String rows = slots.stream()
                    .map(slot -> "slot " + slot + ": "
                            + suggestion(
                                    table,
                                    table.lacking().stream()
                                            .filter(position -> position.slot() == slot)
                                            .toList()))
                    .collect(joining("; "));
            error(table.title() + " is cut off: the symbols from "
                    + cell(table.lacking().get(0)) + " on are missing. STTD makes them " + rows);
        }
    }

    private String suggestion(PrintedPilots table, List<Position> positions) {
        return positions.stream()
                .map(position -> expected(table, position))
                .map(value -> value.isPresent() ? bits(value.getAsInt()) : "??")
                .collect(joining(" "));
    }

    private OptionalInt expected(PrintedPilots table, Position position) {
        return consensus.expected(rule(table, position), position.slot());
    }

    private SymbolRule rule(PrintedPilots table, Position position) {
        return SymbolRule.of(table.antenna(), position.column(), position.symbol(), encoded);
    }

    private static List<Position> positions(PrintedPilots table, int slot) {
        return Position.inRow(slot, table.columns()).toList();
    }

    private static String cell(Position position) {
        return position.column() + ", symbol " + position.symbol();
    }

    private static String bits(int symbol) {
        return (symbol >>> 1) + "" + (symbol & 1);
    }

    private void error(String message) {
        problems.error(Tag.STTD, SttdRequest.SITE, message);
    }
}
