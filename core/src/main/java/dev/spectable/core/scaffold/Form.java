package dev.spectable.core.scaffold;

import dev.spectable.Blank;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Superscript;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.model.request.ColumnRequest;
import dev.spectable.core.model.request.Reading;
import dev.spectable.core.model.request.ValueType;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * How one method reads its column: all of a declaration but its name and heading.
 *
 * @param suffix what the name ends in where several methods read one column, such as {@code Low}
 */
record Form(ValueType type, boolean bits, Reading reading, List<String> absent, String suffix) {
    static final Form INT = of(ValueType.Kind.INT);
    static final Form LONG = of(ValueType.Kind.LONG);
    static final Form DOUBLE = of(ValueType.Kind.DOUBLE);
    static final Form STRING = of(ValueType.Kind.STRING);

    static Form of(ValueType.Kind kind) {
        return new Form(ValueType.of(kind), false, Reading.PLAIN, List.of(), "");
    }

    Form dimensions(int count) {
        return new Form(type.withDimensions(count), bits, reading, absent, suffix);
    }

    Form kind(ValueType.Kind kind) {
        return new Form(ValueType.of(kind).withDimensions(type.dimensions()), bits, reading, absent, suffix);
    }

    Form asBits(boolean variable) {
        return new Form(type, true, change(draft -> draft.variableBits = variable).reading, absent, suffix);
    }

    Form absent(List<String> marks) {
        return new Form(type, bits, reading, marks, suffix);
    }

    Form suffix(String ending) {
        return new Form(type, bits, reading, absent, ending);
    }

    Form blank(Blank blank) {
        return change(draft -> draft.blank = blank);
    }

    Form radix(int radix) {
        return change(draft -> draft.radix = radix);
    }

    Form superscript(Superscript superscript) {
        return change(draft -> draft.superscript = superscript);
    }

    Form unit(String unit) {
        return change(draft -> draft.unit = unit);
    }

    Form part(Part part) {
        return change(draft -> draft.part = part);
    }

    Form pattern(String pattern) {
        return change(draft -> draft.pattern = pattern);
    }

    Form match(Match match) {
        return change(draft -> draft.match = match);
    }

    /** The request of a method. The heading is used when the position is 0. */
    ColumnRequest request(String name, String heading, int at, boolean group, boolean key) {
        Set<ColumnRequest.Trait> traits = EnumSet.noneOf(ColumnRequest.Trait.class);
        if (key) {
            traits.add(ColumnRequest.Trait.KEY);
        }
        if (bits) {
            traits.add(ColumnRequest.Trait.BITS);
        }
        return new ColumnRequest(
                name,
                Site.ofMethod(name),
                type,
                List.of(at == 0 ? heading : name),
                at,
                group ? MethodNames.PARAMETER : "",
                Set.copyOf(traits),
                0,
                absent,
                reading);
    }

    private Form change(Consumer<Draft> edit) {
        Draft draft = new Draft();
        edit.accept(draft);
        return new Form(type, bits, draft.over(reading), absent, suffix);
    }

    /** The attributes that one change sets. */
    private static final class Draft {
        @Nullable
        Blank blank;

        @Nullable
        Integer radix;

        @Nullable
        Superscript superscript;

        @Nullable
        String unit;

        @Nullable
        Part part;

        @Nullable
        String pattern;

        @Nullable
        Match match;

        @Nullable
        Boolean variableBits;

        Reading over(Reading old) {
            return new Reading(
                    Objects.requireNonNullElse(blank, old.blank()),
                    Objects.requireNonNullElse(radix, old.radix()),
                    Objects.requireNonNullElse(superscript, old.superscript()),
                    Objects.requireNonNullElse(unit, old.unit()),
                    Objects.requireNonNullElse(part, old.part()),
                    Objects.requireNonNullElse(pattern, old.pattern()),
                    Objects.requireNonNullElse(match, old.match()),
                    Objects.requireNonNullElse(variableBits, old.variableBits()));
        }
    }
}
