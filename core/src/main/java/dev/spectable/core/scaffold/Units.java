package dev.spectable.core.scaffold;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The units that follow a field's numbers. */
final class Units {
    private static final Pattern UNIT = Pattern.compile("(?<=[\\d\\]}])\\s?([\\p{L}°][\\p{L}°/]{0,11})$");
    private static final Pattern USUAL =
            Pattern.compile("[kMGT]?(?:Hz|bps|bit/s|cps)|dB[mciW]?(?:/[kM]?Hz)?|[mµμnp]s|[kcmµμn]m|km/h|m/s"
                    + "|[kmµμ][WVA]|[kKMG]i?B|ppm|°C?");
    /** Beside a usual unit, as in "5 ms" and "1 s", a bare letter is one too. */
    private static final Pattern BASE = Pattern.compile("[smWVAB]|us");
    /** A constant that times are counted in, as in {@code 2192·Ts} and {@code 3168κ}. */
    private static final Pattern MULTIPLE = Pattern.compile("\\d++ ?(?:[·⋅∙] ?(T_?[a-z])|[·⋅∙]? ?(κ))");

    private final Sample sample;
    private final List<String> units;

    Units(Sample sample) {
        this.sample = sample;
        List<String> printed = sample.texts().stream()
                .map(UNIT::matcher)
                .filter(Matcher::find)
                .map(unit -> unit.group(1))
                .distinct()
                .toList();
        this.units = printed.stream()
                .filter(unit -> unit.length() < 3 || !printed.contains(unit + "s"))
                .toList();
    }

    /** The one unit: a usual one, or any word that all of the numbers have after a space. Otherwise empty. */
    String only() {
        if (units.size() == 1 && !units.get(0).equals("j")) {
            String unit = units.get(0);
            String stem = Pattern.quote(unit.replaceFirst("(?<=...)s$", ""));
            if (isUsual(unit) || (!unit.matches("[A-Z]++") && sample.all(".* " + stem + "s?"))) {
                return unit;
            }
        }
        List<String> constants = sample.texts().stream()
                .map(MULTIPLE::matcher)
                .map(times -> times.matches() ? times.group(times.start(1) < 0 ? 2 : 1) : "")
                .distinct()
                .toList();
        return constants.size() == 1 ? constants.get(0) : "";
    }

    /** {@code 100 kHz} above {@code 1 MHz}. */
    boolean areSeveral() {
        return units.size() > 1
                && units.stream().anyMatch(Units::isUsual)
                && units.stream()
                        .allMatch(unit -> isUsual(unit) || BASE.matcher(unit).matches());
    }

    private static boolean isUsual(String unit) {
        return USUAL.matcher(unit).matches();
    }
}
