package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.dervish.barrier.Workers;
import dev.dervish.formats.DispatchCsv;
import dev.dervish.formats.proforma.ProForma;
import dev.dervish.study.result.Result;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The workbook, recalculated by Apache POI. */
class ProFormaTest {
    private static final String HOSTILE = "=HYPERLINK(\"x\")<&";

    @TempDir
    Path folder;

    private static Cell cell(Workbook book, String sheet, String label) {
        for (org.apache.poi.ss.usermodel.Row row : book.getSheet(sheet)) {
            if (row.getCell(0) != null && row.getCell(0).getStringCellValue().equals(label)) {
                return row.getCell(1);
            }
        }
        throw new AssertionError("no row " + label);
    }

    static double npv(Workbook book) {
        Cell npv = cell(book, "Summary", "Net present value");
        assertThat(npv.getCellType()).isEqualTo(CellType.FORMULA);
        return book.getCreationHelper().createFormulaEvaluator().evaluate(npv).getNumberValue();
    }

    private Result study(boolean thirdParty, int years, double discountRate) throws IOException {
        ObjectNode request = MadeRequests.everyDollar();
        ((ObjectNode) request.at("/PV/0")).put("name", HOSTILE);
        request.withObjectProperty("Financial")
                .put("third_party_ownership", thirdParty)
                .put("analysis_years", years)
                .put("offtaker_discount_rate_fraction", discountRate);
        for (JsonNode array : request.get("PV")) {
            ((ObjectNode) array).set("min_kw", array.get("max_kw"));
        }
        // With the sizes fixed and no fading, nothing but the money depends on the discount rate.
        request.get("PV")
                .forEach(array -> ((ObjectNode) array).put("degradation_fraction", discountRate == 0.06 ? 0.005 : 0));
        request.withObjectProperty("Settings").put("include_climate_in_objective", discountRate == 0.06);
        return InProcess.run(request.toString(), folder, Workers.SERIAL);
    }

    private static Workbook workbook(Result result) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ProForma.write(result, bytes);
        return new XSSFWorkbook(new java.io.ByteArrayInputStream(bytes.toByteArray()));
    }

    private static double npv(Result result) {
        return result.outputs().at("Financial", "npv").number();
    }

    @ParameterizedTest
    @CsvSource({"false, 25", "true, 25", "false, 4", "true, 1"})
    void itsNpvIsTheResults(boolean thirdParty, int years) throws IOException {
        Result result = study(thirdParty, years, 0.06);
        try (Workbook book = workbook(result)) {
            assertThat(npv(book)).as("%s", result.messages()).isCloseTo(npv(result), within(0.01));
        }
    }

    @Test
    void fuelOutagesAndOffGridCostsAreInIt() throws IOException {
        Result backedUp = InProcess.run(MadeRequests.backedUp().toString(), folder, Workers.SERIAL);
        assertThat(Stream.of(
                        "lifecycle_fuel_costs_after_tax",
                        "lifecycle_outage_cost",
                        "lifecycle_MG_upgrade_and_fuel_cost"))
                .allMatch(field -> backedUp.outputs().at("Financial", field).number() > 1);
        try (Workbook book = workbook(backedUp)) {
            assertThat(npv(book)).isCloseTo(npv(backedUp), within(0.01));
        }
        Result heated = InProcess.run(
                MadeRequests.heated("\"doe_reference_name\": \"FlatLoad\", \"annual_mmbtu\": 5000"),
                folder,
                Workers.SERIAL);
        try (Workbook book = workbook(heated)) {
            assertThat(npv(book)).isCloseTo(npv(heated), within(0.01));
        }
        Result offGrid = InProcess.run(MadeRequests.flat(10, """
    , "Settings": {"off_grid_flag": true}, "Generator": {},
    "Financial": {"offgrid_other_capital_costs": 5000, "offgrid_other_annual_costs": 70, "third_party_ownership": true}"""), folder, Workers.SERIAL);
        try (Workbook book = workbook(offGrid)) {
            assertThat(book.getCreationHelper()
                            .createFormulaEvaluator()
                            .evaluate(cell(book, "Summary", "Life-cycle cost"))
                            .getNumberValue())
                    .isCloseTo(offGrid.outputs().at("Financial", "lcc").number(), within(0.01));
        }
    }

    @Test
    void aChangedRateFlowsThroughAndUsersTextStaysText() throws IOException {
        Result result = study(true, 25, 0.04);
        try (Workbook book = workbook(result)) {
            cell(book, "Inputs", "Host's discount rate").setCellValue(0.09);
            assertThat(npv(book)).isCloseTo(npv(study(true, 25, 0.09)), within(1.0));
            assertThat(book.getSheet("Cash flow"))
                    .anyMatch(row -> row.getCell(0) != null
                            && row.getCell(0).getCellType() == CellType.STRING
                            && row.getCell(0).getStringCellValue().equals(HOSTILE));
        }
        ByteArrayOutputStream csv = new ByteArrayOutputStream();
        DispatchCsv.write(result, csv);
        assertThat(csv.toString(StandardCharsets.UTF_8))
                .contains("PV[1].electric_to_grid_series_kw", "2024-11-03 01:00-07:00", "2024-11-03 01:00-08:00")
                .doesNotContain("HYPERLINK");
    }
}
