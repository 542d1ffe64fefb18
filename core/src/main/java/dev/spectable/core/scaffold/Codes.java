package dev.spectable.core.scaffold;

import dev.spectable.core.value.HeadingRadix;

/** What shows that the digits of a field are not decimal. */
final class Codes {
    private static final String BITS = "['‘“\"|]?[01]++(?: [01]{4,8}+|\\|[01]++)*+(?:['’]B?|[b”\"|])?";
    private static final int MANY = 8;

    private final Sample sample;

    Codes(Sample sample) {
        this.sample = sample;
    }

    /** {@code 00, 01, 10}: no decimal number starts with a zero. {@code 10, 11} needs a heading such as "Bit field". */
    boolean bits() {
        boolean leadingZero = sample.any("['‘“\"|]?0[01].*|.*B");
        boolean calledBits = sample.headingSays("binary|bit ?(?:field|pattern|map|string|sequence)|code ?word");
        boolean inStep = sample.hasOneWidth() || HeadingRadix.of(sample.heading()) == 2;
        // "0 0 1" under "Bits 3 2 1".
        boolean spacedOut = sample.headingSays("^bits?\\b") && sample.hasOneWidth() && sample.all("[01](?: [01]){1,7}");
        return spacedOut || (sample.all(BITS) && (leadingZero || (calledBits && inStep && sample.any("...*"))));
    }

    /** {@code 000-011}, or the list {@code 00, 01}. */
    boolean binaryParts(boolean decimalCommas) {
        boolean leadingZero = sample.any("(?:.*\\D)?0[01].*");
        return bits() || (leadingZero && sample.all("(?:[01'{}, \\n~…-]|to|\\.\\.)++") && !decimalCommas);
    }

    /** {@code 10, 11} without such evidence. */
    boolean mayBeBits() {
        boolean several = sample.texts().size() > (sample.hasOneWidth() ? 1 : 3);
        return sample.all("[01]++") && sample.any("...*") && (several || sample.any("(?=.{4})1.*1.*"));
    }

    /** The base of digits that have no prefix, or 0 where nothing shows that it is not ten. */
    int radix() {
        boolean octal = HeadingRadix.of(sample.heading()) == 8 && sample.all("[0-7]++(?: ?[-,] ?[0-7]++)*+");
        return octal ? 8 : hexadecimal() ? 16 : 0;
    }

    /** {@code 0710, 2E01} and {@code 1Fh}, but not the formats {@code A1, B4, C0}, nor {@code 0b01} or {@code 0101b}. */
    private boolean hexadecimal() {
        if (sample.all("0b[01 _]++|[01]{2,}+[bB]")) {
            return false;
        }
        String code = "\\p{XDigit}{2,16}";
        boolean padded = sample.any("0\\p{XDigit}.*")
                && sample.any(".*[A-Fa-f].*")
                && sample.all(code + "(?:(?:\\.\\.|-)" + code + ")?");
        // Many codes such as 1ff8 and 7fffd8, among which 1e10 would be one more.
        boolean mingled = sample.all("\\p{XDigit}{1,16}")
                && sample.texts().stream()
                                .filter(text -> text.matches(".*\\d[a-dfA-DF]\\p{XDigit}*\\d.*"))
                                .count()
                        >= MANY;
        // 12h and 24h are hours.
        boolean suffixed = sample.all("\\p{XDigit}{1,16}[hH](?: ?(?:-|to) ?\\p{XDigit}{1,16}[hH])?")
                && sample.any("0\\w[hH].*|.*[A-F].*.");
        boolean named = HeadingRadix.of(sample.heading()) == 16
                && sample.all("\\p{XDigit}{1,16}(?: ?(?:-|\\.\\.|,) ?\\p{XDigit}{1,16})*+");
        return padded || mingled || suffixed || named;
    }
}
