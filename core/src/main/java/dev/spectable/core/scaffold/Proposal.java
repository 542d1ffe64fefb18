package dev.spectable.core.scaffold;

import dev.spectable.Blank;
import dev.spectable.core.model.request.ValueType;
import java.util.List;
import java.util.stream.Stream;

/**
 * The methods that together keep all of one field.
 *
 * @param comment the other reading that fits, or what the user must still do; or empty
 */
record Proposal(Field field, List<Form> forms, boolean key, String comment) {
    static Proposal of(Field field, Form... forms) {
        return new Proposal(field, List.of(forms), false, "");
    }

    Form first() {
        return forms.get(0);
    }

    Proposal saying(String remark) {
        return remark.isEmpty()
                ? this
                : new Proposal(field, forms, key, comment.isEmpty() ? remark : comment + "; " + remark);
    }

    Proposal asKey(Form form) {
        return new Proposal(field, List.of(form), true, comment);
    }

    Proposal allowingBlanks() {
        List<Form> allowing = forms.stream()
                .map(form -> form.blank(Blank.UNDECLARED)
                        .absent(Stream.concat(form.absent().stream(), Stream.of(""))
                                .distinct()
                                .toList()))
                .toList();
        return new Proposal(field, allowing, key, comment);
    }

    boolean isText() {
        return first().type().kind() == ValueType.Kind.STRING;
    }
}
