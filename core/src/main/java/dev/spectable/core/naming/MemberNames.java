package dev.spectable.core.naming;

import static java.util.stream.Collectors.joining;

import java.util.List;

/** What the members that are generated beside a table's columns are called. */
public final class MemberNames {
    public static final String TABLE_SUFFIX = "Table";
    public static final String ROW_SUFFIX = "Row";
    public static final String ROW = "row";
    public static final String ROW_COUNT = "rowCount";

    private MemberNames() {}

    /** The member that takes a row's number where this one takes its key. */
    public static String at(String member) {
        return member + "At";
    }

    public static String count(String list) {
        return list + "Count";
    }

    public static String rowBy(List<String> columns) {
        return "row" + by(columns);
    }

    public static String nextRowBy(List<String> columns) {
        return "nextRow" + by(columns);
    }

    public static String findBy(List<String> columns) {
        return "find" + by(columns);
    }

    public static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    private static String by(List<String> columns) {
        return columns.stream().map(MemberNames::capitalised).collect(joining("And", "By", ""));
    }
}
