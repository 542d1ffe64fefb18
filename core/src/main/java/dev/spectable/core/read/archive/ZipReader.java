package dev.spectable.core.read.archive;

import dev.spectable.core.diagnostic.Limit;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.common.SourceFile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** An archive that holds a specification, in one file or in several parts. Nothing is ever written to disk. */
public final class ZipReader {
    private static final Limit PARTS =
            new Limit(100, "parts", "documents in an archive", "Name the one you need, as in a.zip!/part2.doc");
    private static final Pattern NESTED = Pattern.compile("(?i).*\\.(?:zip|7z|rar|tar|tgz|gz|jar)");
    private static final Pattern DIGITS = Pattern.compile("\\d{1,9}+");

    /**
     * The specification is the files of the first kind that the archive has. The rest come with it: a PDF of the same
     * text, a spreadsheet of examples, the sources of an annex.
     */
    private static final List<Pattern> KINDS = Stream.of(
                    "docx?|docm",
                    "pdf",
                    "xlsx|xlsm|csv|tsv|tab|txt|text|md|markdown|x?html?|xml|json|ya?ml|adoc|asciidoc|tex")
            .map(extensions -> Pattern.compile("(?i).*\\.(?:" + extensions + ")"))
            .toList();

    private ZipReader() {}

    public static Document read(SourceFile file, Function<SourceFile, Document> reader) {
        Zip zip = open(file);
        List<Zip.Entry> parts = specification(file, zip);
        PARTS.check(parts.size(), file.name());
        parts.forEach(part -> Limit.FILE_SIZE.check(part.size(), name(file, part)));
        Limit.UNPACKED_SIZE.check(parts.stream().mapToLong(Zip.Entry::size).sum(), file.name());
        List<Document> documents = parts.stream()
                .map(part -> reader.apply(unpack(file, zip, part)))
                .toList();
        return documents.size() == 1 ? documents.get(0) : new Parts(documents);
    }

    /** The file that {@code archive.zip!/name} names. */
    public static SourceFile entry(SourceFile archive, String name) {
        if (NESTED.matcher(name).matches() || name.contains("!/")) {
            throw nested(archive, name);
        }
        Zip zip = open(archive);
        List<Zip.Entry> named =
                files(zip).stream().filter(entry -> entry.name().equals(name)).toList();
        if (named.size() > 1) {
            throw unreadable(archive, "it holds " + Phrases.quote(name) + " twice");
        }
        if (named.isEmpty()) {
            throw new Refusal(
                    Tag.MISSING, archive.name() + " has no file " + Phrases.quote(name) + ". " + contents(zip));
        }
        return unpack(archive, zip, named.get(0));
    }

    private static List<Zip.Entry> specification(SourceFile file, Zip zip) {
        List<Zip.Entry> files = files(zip);
        for (Pattern kind : KINDS) {
            List<Zip.Entry> parts = files.stream()
                    .filter(entry -> kind.matcher(entry.name()).matches() && entry.size() > 0)
                    .map(entry -> Map.entry(sortKey(entry.name()), entry))
                    .sorted(Map.Entry.comparingByKey())
                    .map(Map.Entry::getValue)
                    .toList();
            if (!parts.isEmpty()) {
                return parts;
            }
        }
        for (Zip.Entry entry : files) {
            if (NESTED.matcher(entry.name()).matches()) {
                throw nested(file, entry.name());
            }
        }
        throw new Refusal(Tag.FILE, file.name() + " holds no file in a format that can be read. " + contents(zip));
    }

    /** Puts part 2 before part 10. */
    private static String sortKey(String name) {
        return DIGITS.matcher(name.toLowerCase(Locale.ROOT))
                .replaceAll(number -> "0".repeat(9 - number.group().length()) + number.group());
    }

    private static Zip open(SourceFile file) {
        return new Zip(file, reason -> unreadable(file, reason));
    }

    private static List<Zip.Entry> files(Zip zip) {
        return zip.entries().stream().filter(entry -> !isLitter(entry.name())).toList();
    }

    /** Folders, and what macOS and Word leave beside a file. */
    private static boolean isLitter(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.isEmpty() || name.startsWith(".") || name.startsWith("~$") || path.startsWith("__MACOSX/");
    }

    private static SourceFile unpack(SourceFile archive, Zip zip, Zip.Entry entry) {
        Limit.FILE_SIZE.check(entry.size(), name(archive, entry));
        return archive.inside(name(archive, entry), zip.unpack(entry));
    }

    private static String name(SourceFile archive, Zip.Entry entry) {
        return archive.name() + "!/" + entry.name().replaceAll("\\p{C}", "?");
    }

    private static String contents(Zip zip) {
        List<String> names = files(zip).stream().map(Zip.Entry::name).toList();
        return names.isEmpty() ? "It is empty" : "It holds " + Phrases.quoteAll(names);
    }

    private static Refusal nested(SourceFile archive, String inner) {
        return new Refusal(
                Tag.FILE,
                archive.name() + " holds the archive " + Phrases.quote(inner)
                        + ", and an archive inside another is not opened. Unpack the outer one");
    }

    private static Refusal unreadable(SourceFile file, String reason) {
        return new Refusal(
                Tag.FILE,
                file.name() + " is not a readable archive: " + reason + ". Unpack it yourself or download it again,"
                        + " and keep Maven's resource filtering away from it");
    }

    /** The tables of all parts, in the order of the parts' names. */
    private record Parts(List<Document> parts) implements Document {
        @Override
        public List<Candidate> tables() {
            return all(Document::tables);
        }

        @Override
        public List<Candidate> tablesNear(String caption) {
            return all(part -> part.tablesNear(caption));
        }

        @Override
        public List<Candidate> tablesWithoutCaption() {
            return all(Document::tablesWithoutCaption);
        }

        private List<Candidate> all(Function<Document, List<Candidate>> tables) {
            return parts.stream().flatMap(part -> tables.apply(part).stream()).toList();
        }
    }
}
