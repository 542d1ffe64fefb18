package dev.spectable.core.model.document;

import java.util.List;

/** The tables of one file. */
public interface Document {
    /** All of them, in the order in which they are printed. */
    List<Candidate> tables();

    /** At least those that this caption could pick. A format in which finding tables is costly looks no further. */
    default List<Candidate> tablesNear(String caption) {
        return tables();
    }

    /** Those among which a reference without a caption chooses. A format may offer its whole file as one table. */
    default List<Candidate> tablesWithoutCaption() {
        return tables();
    }
}
