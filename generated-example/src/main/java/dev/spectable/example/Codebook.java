package dev.spectable.example;

import dev.spectable.Column;
import dev.spectable.Key;
import dev.spectable.Match;
import dev.spectable.Part;
import dev.spectable.Rule;
import dev.spectable.SpecTable;
import dev.spectable.Unique;

/** Precoders from the equations of a Word table. A port sends at half power, and only the first two leave one silent. */
@SpecTable(value = "tables/codebook.docx#Table 1", rows = 6)
@Rule("ROUND(SUM(item(re, 0))^2 + SUM(item(im, 0))^2, 9) == IF(tpmi == 1, 0, 0.5)")
@Rule("ROUND(SUM(item(re, 1))^2 + SUM(item(im, 1))^2, 9) == IF(tpmi == 0, 0, 0.5)")
@Unique({"re", "im"})
interface Codebook {
    @Key(match = Match.EACH)
    @Column("TPMI index")
    int tpmi();

    @Column(value = "Precoder", part = Part.REAL)
    double[][] re();

    @Column(value = "Precoder", part = Part.IMAGINARY)
    double[][] im();
}
