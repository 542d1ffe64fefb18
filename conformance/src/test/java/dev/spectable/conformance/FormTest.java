package dev.spectable.conformance;

import static com.google.common.truth.Truth.assertThat;

import org.junit.jupiter.api.Test;

final class FormTest {
    @Test
    void everyFormOfLookupGivesWhatTheTablesFormulasDo() {
        assertThat(FormCheck.mismatches()).isEmpty();
    }
}
