package dev.spectable.core.read.doc;

import dev.spectable.core.diagnostic.Refusal;
import dev.spectable.core.diagnostic.Tag;
import dev.spectable.core.model.document.Candidate;
import dev.spectable.core.model.document.Document;
import dev.spectable.core.read.archive.Signatures;
import dev.spectable.core.read.common.SourceFile;
import dev.spectable.core.read.office.DocxReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import org.apache.poi.EncryptedDocumentException;
import org.apache.poi.OldFileFormatException;
import org.apache.poi.hwpf.HWPFDocument;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;

/** The tables of a binary Word file, as Word 97 to 2003 write it. */
public final class DocReader {
    private DocReader() {}

    public static Document read(SourceFile file) {
        List<Candidate> tables = Signatures.isZip(file.bytes()) ? DocxReader.read(file) : Binary.tables(file);
        return () -> tables;
    }

    /** A class apart, so that POI is loaded only for a file that needs it. */
    private static final class Binary {
        private Binary() {}

        static List<Candidate> tables(SourceFile file) {
            if (!Signatures.isCompoundFile(file.bytes())) {
                throw unreadable(file, "it is in another format, such as RTF or HTML");
            }
            if (!Signatures.hasPlausibleSectors(file.bytes(), file.bytes().length)) {
                throw unreadable(file, "it is damaged");
            }
            try {
                POIFSFileSystem storage = new POIFSFileSystem(new ByteArrayInputStream(file.bytes()));
                if (storage.getRoot().hasEntryCaseInsensitive("EncryptedPackage")) {
                    throw unreadable(file, "it has a password");
                }
                return new DocText(file.name(), new HWPFDocument(storage)).tables();
            } catch (Refusal refusal) {
                throw refusal;
            } catch (EncryptedDocumentException e) {
                throw unreadable(file, "it has a password");
            } catch (OldFileFormatException e) {
                throw unreadable(file, "it is from Word 95 or earlier");
            } catch (IOException | RuntimeException | StackOverflowError e) {
                // POI reports damage with exceptions of many kinds, and follows nested records by recursion.
                throw unreadable(file, "it is damaged");
            } catch (OutOfMemoryError e) {
                // POI trusts the sizes that a file states. All that it took is free again here.
                throw unreadable(file, "it is damaged, or too large for this much memory");
            }
        }
    }

    private static Refusal unreadable(SourceFile file, String reason) {
        return new Refusal(
                Tag.FILE,
                file.name() + " is not a readable Word file: " + reason + ". Save it again as .docx, with no password,"
                        + " and keep Maven's resource filtering away from it");
    }
}
