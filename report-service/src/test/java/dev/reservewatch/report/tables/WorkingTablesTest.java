package dev.reservewatch.report.tables;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.reservewatch.formats.json.Json;
import dev.reservewatch.formats.writing.Sheet;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class WorkingTablesTest {
    private static List<Sheet> sheets(String method, String steps) {
        return WorkingTables.sheets(method, Json.read(steps, JsonNode.class));
    }

    @Test
    void aSmallStandardErrorIsStillAnAmount() {
        Sheet origins = sheets("paid-mack", "{\"origins\":[{\"origin\":\"2010\",\"stdError\":12.5}]}")
                .get(1);

        assertThat(origins.id()).isEqualTo("origins");
        assertThat(origins.columns())
                .containsExactly(
                        new Sheet.Column("origin", Sheet.Kind.TEXT, "Origin"),
                        new Sheet.Column("std_error", Sheet.Kind.AMOUNT, "Standard error"));
    }

    @Test
    void singleFiguresAreWordedForPeopleAndNamedForPrograms() {
        Sheet figures =
                sheets("paid-cape-cod", "{\"decay\":0.75,\"trend\":0.03}").get(0);

        assertThat(figures.text()).containsPattern("Decay +0.750").containsPattern("Yearly trend +3.00%");
        assertThat(figures.csv().lines()).containsExactly("name,value", "decay,0.750", "trend,0.030");
        assertThat(figures.items()).contains(Map.of("name", "trend", "value", "0.030"));
    }

    @Test
    void aListInsideARowIsATableOfItsOwn() {
        Sheet parts = sheets("selected", "{\"origins\":[{\"origin\":\"2010\",\"parts\":[{\"weight\":0.5}]}]}")
                .get(2);

        assertThat(parts.id()).isEqualTo("origins-parts");
        assertThat(parts.columns()).extracting(Sheet.Column::kind).containsExactly(Sheet.Kind.TEXT, Sheet.Kind.PERCENT);
        assertThat(parts.csv().lines()).containsExactly("origin,weight", "2010,0.5");
    }

    @Test
    void aFigureThatTodaysMethodDoesNotKnowIsShownAsItWasStored() {
        Sheet origins =
                sheets("withdrawn", "{\"origins\":[{\"oldFactor\":1.23456}]}").get(1);

        assertThat(origins.columns()).containsExactly(new Sheet.Column("old_factor", Sheet.Kind.TEXT, "Old factor"));
        assertThat(origins.text()).contains("1.23456");
    }
}
