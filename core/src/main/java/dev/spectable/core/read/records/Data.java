package dev.spectable.core.read.records;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Place;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** A value of an XML, JSON or YAML file, with the line on which it starts. */
sealed interface Data {
    Limit COUNT = new Limit(
            1_000_000,
            "values",
            "values in an XML, JSON or YAML file, with aliases and entities written out",
            "Save just the list you need in a file of its own, or as CSV");

    int line();

    /** Text as it was typed. It is empty for a null. */
    record Scalar(String text, int line) implements Data {}

    /** The reason follows "which holds". */
    record Unreadable(String reason, int line) implements Data {}

    record Items(List<Data> items, int line) implements Data {}

    /** Fields in the order of the file. The one without a name is the text of an element that also has attributes. */
    record Fields(List<Field> fields, int line) implements Data {
        /** Refuses a name that is there twice, of which other programs would keep either value. */
        static Fields distinct(List<Field> fields, Place place) {
            Set<String> names = new HashSet<>();
            for (Field field : fields) {
                if (!names.add(field.name())) {
                    throw new Refusal(
                            Tag.FILE,
                            new Place(place.prefix(), field.value().line()) + " has the key "
                                    + Phrases.quote(field.name()) + " a second time. Remove or rename one of them");
                }
            }
            return new Fields(List.copyOf(fields), place.number());
        }
    }

    record Field(String name, Data value) {}
}
