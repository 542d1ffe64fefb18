package dev.spectable.benchmarks;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * A source file to compile, and the table beside it.
 *
 * @param baseline the name of the input that this one is compared with
 * @param csv the text of {@code t.csv}, or empty where the table is a published file
 */
record CompileInput(String name, String baseline, String declaration, String csv) {
    static final String UNICODE_DATA = "UnicodeData.txt";
    static final String SPECIFICATION = "38214-i10.docx";
    static final String NO_TABLE = "no table";

    private static final List<String> CAPTIONS = List.of("""
            5.1.3.1-1 5.1.2.1-1 5.1.2.1.1-2 5.1.2.1.1-5 5.1.3.1-4 5.2.1.4-1 5.2.1.5.2-1 5.2.2.1-3
            5.2.2.2.1-1 5.2.2.2.1-6 5.2.2.2.1-10 5.2.2.2.2-1 5.2.2.2.2-6 5.2.2.2.3-3 5.2.2.2.4-1 5.2.2.2.5-4
            5.2.2.2.6-1 5.2.2.2.7-3 5.2.2.2.8-3 5.2.2.2.9-3 5.3-1 5.4-1 6.1.2.1-2 6.1.2.1.1-2
            6.1.2.2.1-1 6.1.4.1-4 6.2.3.1-1 6.2.3.2-2 8.1.3.1-1 8.1.4-2""".split("\\s", -1));

    static List<CompileInput> all() {
        return List.of(
                new CompileInput(NO_TABLE, NO_TABLE, "interface T {}", ""),
                new CompileInput("49 slot formats", NO_TABLE, "@Sttd(channel = Channel.DPCH) interface T {}", ""),
                rows(20, NO_TABLE),
                rows(20_000, NO_TABLE),
                rows(200_000, "20000 rows"),
                ports(),
                unicode(),
                word(1, NO_TABLE),
                word(30, "1 of a Word file's tables"));
    }

    private static CompileInput rows(int rows, String baseline) {
        Random random = new Random(1);
        return new CompileInput(
                rows + " rows",
                baseline,
                "@SpecTable(\"t.csv\") @Rule(\"size(n) > size(n - 1)\") interface T { @Key int index(); int size(int n); }",
                IntStream.range(0, rows)
                        .mapToObj(row -> row + "," + random.nextInt(50_000) + "," + random.nextInt(50_000, 100_000))
                        .collect(joining("\n", "Index,Size,\n,1,2\n", "\n")));
    }

    /** Made up, with the size and the twelve columns of IANA's registry of service names and ports. */
    private static CompileInput ports() {
        String header = "Service Name,Port Number,Transport Protocol,Description,Assignee,Contact,Registration Date,"
                + "Modification Date,Reference,Service Code,Unauthorized Use Reported,Assignment Notes\n";
        String texts = IntStream.rangeClosed(4, 12)
                .mapToObj(at -> "@Column(at = " + at + ", absent = \"\") String text" + at + "();")
                .collect(joining(" "));
        return new CompileInput(
                "14500 ports (made up)",
                NO_TABLE,
                "@SpecTable(\"t.csv\") @Index(\"service\") @Index({\"port\", \"transport\"}) interface T {"
                        + " @Column(at = 1) String service(); int port(); String transport(); " + texts + " }",
                IntStream.range(0, 14_500).mapToObj(CompileInput::port).collect(joining("\n", header, "\n")));
    }

    private static String port(int row) {
        Random random = new Random(row / 2);
        String service = Long.toString(random.nextLong(1L << 30, 1L << 45), 36);
        String person = "[Person_" + random.nextInt(5_000) + "]";
        return String.join(
                ",",
                service,
                String.valueOf(row / 2 * 6 + random.nextInt(6)),
                row % 2 == 0 ? "tcp" : "udp",
                "The control protocol of " + service,
                person,
                person,
                random.nextInt(2000, 2025) + "-0" + random.nextInt(1, 10),
                row % 9 == 0 ? "2017-06-05" : "",
                row % 7 == 0 ? "[RFC" + random.nextInt(9_000) + "]" : "",
                row % 999 == 0 ? "1145656131" : "",
                row % 200 == 0 ? "Unauthorized use known" : "",
                row % 10 == 0 ? "Defined TXT keys: " + service + "=<name of the host>" : "");
    }

    private static CompileInput unicode() {
        return new CompileInput("Unicode, 15 fields", NO_TABLE, """
                @SpecTable(value = "UnicodeData.txt", headerRows = 0) @Index("label") interface T {
                  @Key @Column(at = 1, radix = 16) int code();
                  @Column(at = 2) String label();
                  @Column(at = 3) String category();
                  @Column(at = 4) int combining();
                  @Column(at = 5) String bidi();
                  @Column(at = 6, absent = "") String decomposition();
                  @Column(at = 7, absent = "") int decimal();
                  @Column(at = 8, absent = "") int digit();
                  @Column(at = 9, absent = "") double numeric();
                  @Column(at = 10) boolean mirrored();
                  @Column(at = 11, absent = "") String oldLabel();
                  @Column(at = 12, absent = "") String comment();
                  @Column(at = 13, radix = 16, absent = "") int upper();
                  @Column(at = 14, radix = 16, absent = "") int lower();
                  @Column(at = 15, radix = 16, absent = "") int title();
                }""", "");
    }

    private static CompileInput word(int tables, String baseline) {
        return new CompileInput(
                tables + " of a Word file's tables",
                baseline,
                IntStream.range(0, tables)
                        .mapToObj(i -> "@SpecTable(\"" + SPECIFICATION + "#Table " + CAPTIONS.get(i) + "\") interface T"
                                + i + " { @Column(at = 1) String first(); @Column(at = 2) String second(); }")
                        .collect(joining("\n", "interface T {\n", "\n}")),
                "");
    }
}
