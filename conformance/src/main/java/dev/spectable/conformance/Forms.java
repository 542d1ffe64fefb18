package dev.spectable.conformance;

import dev.spectable.Column;
import dev.spectable.Index;
import dev.spectable.Key;
import dev.spectable.Match;
import dev.spectable.SpecTable;

/** One table under a key for each form that the default lookup takes. {@link FormCheck} has the cells' formulas. */
interface Forms {
    @SpecTable(value = "forms.csv", rowEnum = false, constants = true)
    interface Narrow {
        @Key
        int narrow();

        long wide();
    }

    @SpecTable(value = "forms.csv", rowEnum = false)
    @Index(value = "wide", match = Match.FLOOR)
    interface Wide {
        @Key
        long wide();

        int narrow();
    }

    @SpecTable(value = "forms.csv", rowEnum = false)
    @Index(value = "gain", match = Match.CEILING)
    interface Words {
        @Key
        String word();

        double gain();

        int[] ports();

        int[][] grid();
    }

    @SpecTable(value = "forms.csv", rowEnum = false)
    interface Bands {
        @Key(match = Match.RANGE)
        int band();
    }

    @SpecTable(value = "forms.csv", rowEnum = false)
    interface Mixed {
        @Key
        double gain();

        @Key(match = Match.RANGE)
        int band();
    }

    @SpecTable(value = "forms.csv", where = "code < 200")
    @Index("code")
    interface Keyless {
        @Column("Narrow")
        int code();
    }
}
