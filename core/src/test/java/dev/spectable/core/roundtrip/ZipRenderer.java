package dev.spectable.core.roundtrip;

import java.util.Map;
import java.util.Set;

/** A specification in an archive, beside a file that holds no table. */
final class ZipRenderer implements Renderer {
    private final Renderer inner = new DocxRenderer();

    @Override
    public String extension() {
        return "zip";
    }

    @Override
    public Set<Decoration> decorations() {
        return inner.decorations();
    }

    @Override
    public byte[] render(Paper paper) {
        return Renderer.zip(Map.of(
                paper.oneOf("wheels-a10.docx", "parts/Wheels.DOCX"),
                inner.render(paper),
                "readme.txt",
                Renderer.utf8(Paper.PROSE)));
    }
}
