package dev.spectable.core.model.request;

import dev.spectable.Match;
import dev.spectable.core.diagnostic.Phrases;
import dev.spectable.core.diagnostic.Site;
import dev.spectable.core.diagnostic.Suggestions;
import java.util.List;

/**
 * Everything that is asked of one table.
 *
 * @param where the condition that a row must meet to be kept, or empty
 * @param rows the number of rows it must have, or -1
 * @param prefix the start of the constants' names, or empty for the default
 */
public record TableRequest(
        Site site,
        List<ColumnRequest> columns,
        List<RuleRequest> rules,
        List<UniqueRequest> uniques,
        List<CorrectionRequest> corrections,
        List<IndexRequest> indices,
        LayoutOptions layout,
        String where,
        List<String> skip,
        int rows,
        String prefix) {
    /** A {@code @Rule}. */
    public record RuleRequest(Site site, String expression, List<String> except) {}

    /** A {@code @Unique}. */
    public record UniqueRequest(Site site, List<String> columns, boolean prefixFree) {}

    /** An {@code @Index}. The match is that of its last column. */
    public record IndexRequest(Site site, List<String> columns, Match match) {}

    /** A {@code @Correction}. */
    public record CorrectionRequest(Site site, String key, String column, String was, String is, String because) {}

    public static TableRequest of(Site site, List<ColumnRequest> columns, List<RuleRequest> rules) {
        return new TableRequest(
                site, columns, rules, List.of(), List.of(), List.of(), LayoutOptions.NONE, "", List.of(), -1, "");
    }

    public List<String> columnNames() {
        return columns.stream().map(ColumnRequest::name).toList();
    }

    /** The message for an annotation that names a method which the interface lacks. */
    public String noSuchColumn(String wanted) {
        return "there is no column " + Phrases.quote(wanted) + "." + Suggestions.didYouMean(wanted, columnNames())
                + " The methods: " + Phrases.list(columnNames());
    }
}
