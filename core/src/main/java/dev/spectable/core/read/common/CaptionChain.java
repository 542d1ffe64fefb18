package dev.spectable.core.read.common;

import java.util.ArrayList;
import java.util.List;

/** Captions and tables that alternate with little between them, so that all captions stand on the same side. */
final class CaptionChain {
    private enum Side {
        ABOVE,
        BELOW,
        EITHER
    }

    /** A side is the document's custom if it is at least this many times as common as the other. */
    private static final int CUSTOM_RATIO = 3;

    private final List<String> captions = new ArrayList<>();
    private final List<PrintedTable> tables = new ArrayList<>();
    private boolean startsWithTable;
    private boolean endsWithTable;
    private boolean hasProseAboveATable;

    static void assign(List<CaptionChain> chains) {
        long above = chains.stream().filter(chain -> chain.fit() == Side.ABOVE).count();
        long below = chains.stream().filter(chain -> chain.fit() == Side.BELOW).count();
        Side custom = above > 0 && above >= CUSTOM_RATIO * below
                ? Side.ABOVE
                : below > 0 && below >= CUSTOM_RATIO * above ? Side.BELOW : Side.EITHER;
        chains.forEach(chain -> chain.assign(custom));
    }

    void addCaption(String caption) {
        captions.add(caption);
        endsWithTable = false;
    }

    void addTable(PrintedTable table, boolean isAfterProse) {
        startsWithTable |= captions.isEmpty();
        hasProseAboveATable |= isAfterProse && !captions.isEmpty();
        tables.add(table);
        endsWithTable = true;
    }

    boolean endsWithTable() {
        return endsWithTable;
    }

    boolean isOneCaption() {
        return tables.isEmpty() && !captions.isEmpty();
    }

    /** Each table so far has a caption after it. */
    boolean fitsBelow() {
        return fit() == Side.BELOW;
    }

    boolean hasPair() {
        return !tables.isEmpty() && !captions.isEmpty();
    }

    /** The side on which no caption and no table is left over. */
    private Side fit() {
        if (captions.size() != tables.size()) {
            return Side.EITHER;
        }
        return startsWithTable ? Side.BELOW : Side.ABOVE;
    }

    private void assign(Side custom) {
        Side fit = fit();
        boolean agree = fit == custom || fit == Side.EITHER || custom == Side.EITHER;
        Side known = fit == Side.EITHER ? custom : fit;
        if (agree && known != Side.EITHER) {
            pair(known, false);
        } else if (custom == Side.BELOW && hasProseAboveATable) {
            // The caption of a picture, then a sentence, then a table without a caption.
            pair(Side.BELOW, true);
        } else {
            // One caption directly above one table has no other owner, whatever the custom.
            pair(Side.ABOVE, captions.size() + tables.size() > 2);
        }
    }

    private void pair(Side side, boolean isDoubtful) {
        int shift = side == Side.ABOVE ? (startsWithTable ? 1 : 0) : (startsWithTable ? 0 : -1);
        for (int i = Math.max(0, -shift); i < captions.size() && i + shift < tables.size(); i++) {
            PrintedTable table = tables.get(i + shift);
            if (side == Side.ABOVE) {
                table.setCaption(captions.get(i));
            } else {
                table.setCaptionBelow(captions.get(i));
            }
            if (isDoubtful) {
                table.doubtCaption(side == Side.ABOVE ? "below" : "above");
            }
        }
    }
}
