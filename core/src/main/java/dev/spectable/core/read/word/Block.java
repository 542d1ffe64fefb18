package dev.spectable.core.read.word;

/** What a cell or a document is made of. */
public sealed interface Block permits Paragraph, StoredTable {}
