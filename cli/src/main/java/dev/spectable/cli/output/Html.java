package dev.spectable.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.UncheckedIOException;

/** The frame of a page that needs no other file and runs no script. */
public final class Html {
    private Html() {}

    public static String escape(String text) {
        return Terminal.inert(text)
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** An element that holds just text. The tag may have attributes. */
    public static String element(String tag, String text) {
        return "<" + tag + ">" + escape(text) + "</" + tag.replaceFirst(" .*", "") + ">";
    }

    public static void page(String title, PrintWriter out, Runnable body) {
        out.println("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">");
        out.println(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">");
        out.println("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">");
        out.println(element("title", title) + "\n<style>\n" + style() + "</style>\n</head>\n<body>");
        out.println(element("h1", title));
        body.run();
        out.println("</body>\n</html>");
    }

    private static String style() {
        try (InputStream in = requireNonNull(Html.class.getResourceAsStream("page.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
