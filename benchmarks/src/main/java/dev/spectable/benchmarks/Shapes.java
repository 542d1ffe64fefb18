package dev.spectable.benchmarks;

import dev.spectable.Index;
import dev.spectable.Key;
import dev.spectable.Match;
import dev.spectable.SpecTable;

/** A table of each shape of key. The numbers are made up; the fields of headers.csv are those of HPACK's static table. */
interface Shapes {
    @SpecTable("dense.csv")
    interface Dense {
        @Key
        int key();

        int value();
    }

    @SpecTable("sparse.csv")
    interface Sparse extends Dense {}

    @SpecTable(value = "words.csv", rowEnum = false)
    interface Words {
        @Key
        String key();

        int value();
    }

    @SpecTable("headers.csv")
    @Index("field")
    interface Headers {
        @Key
        int index();

        String field();
    }

    @SpecTable("ranges.csv")
    interface Ranges {
        @Key(match = Match.RANGE)
        int key();

        int value();
    }

    @SpecTable("ceilings.csv")
    interface Ceilings {
        @Key(match = Match.CEILING)
        int key();

        int value();
    }
}
