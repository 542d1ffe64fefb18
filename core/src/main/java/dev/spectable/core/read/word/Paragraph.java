package dev.spectable.core.read.word;

import java.util.List;

/** A paragraph that is not empty, with its list number and its fields' results among the runs. */
record Paragraph(List<Run> runs) implements Block {}
