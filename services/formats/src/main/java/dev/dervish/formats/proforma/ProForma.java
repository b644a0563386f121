package dev.dervish.formats.proforma;

import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.result.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;

/** Writes the workbook of a result that has a plan. Its inputs are numbers, and all else is worked out from them by formulas. */
public final class ProForma {
    public static final String MEDIA_TYPE = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

    private final Result result;
    private final Value money;
    private final int years;
    private final Sheet summary;
    private final Sheet inputs;
    private final Sheet cash;
    private final Terms host;
    private final Optional<Terms> developer;
    private final String billEscalation;

    /** The host's flow and life-cycle cost in one case, and a third party's flow with its yearly payment. */
    private record Case(Flow host, String lifeCycleCost, Optional<Flow> developer, Optional<String> payment) {}

    private ProForma(Result result, Workbook book) {
        this.result = result;
        money = result.outputs().at("Financial");
        years = (int) rate("analysis_years");
        summary = new Sheet(book, "Summary", 2);
        inputs = new Sheet(book, "Inputs", 8);
        cash = new Sheet(book, "Cash flow", years + 1);
        inputs.heading("Inputs are blue. The plan and its bills stay as solved.");
        billEscalation = rate("Escalation of the bill", "elec_cost_escalation_rate_fraction");
        String omEscalation = rate("Escalation of upkeep", "om_cost_escalation_rate_fraction");
        host = new Terms(
                years,
                rate("Host's discount rate", "offtaker_discount_rate_fraction"),
                rate("Host's tax rate", "offtaker_tax_rate_fraction"),
                omEscalation);
        developer = result.inputs().at("Financial", "third_party_ownership").hasNonZero()
                ? Optional.of(new Terms(
                        years,
                        rate("Third party's discount rate", "owner_discount_rate_fraction"),
                        rate("Third party's tax rate", "owner_tax_rate_fraction"),
                        omEscalation))
                : Optional.empty();
    }

    /** Whether a result has the figures that the workbook is made from. */
    public static boolean canWrite(Result result) {
        return result.outputs().at("Financial", "investments").isList();
    }

    public static void write(Result result, OutputStream target) throws IOException {
        Workbook book = new Workbook(target, "Dervish", null);
        new ProForma(result, book).fill();
        book.finish();
    }

    private double rate(String field) {
        return result.inputs().at("Financial", field).number();
    }

    private String rate(String label, String field) {
        return inputs.row(label).input(1, rate(field), Sheet.PERCENT);
    }

    private void fill() {
        cash.heading("Year");
        IntStream.rangeClosed(0, years).forEach(year -> cash.number(year + 1, year, Sheet.WHOLE));
        Case plan = writeCase("with the project", "");
        summary.heading("Pro forma, after tax, over " + years + " years", "This workbook", "The study");
        // A site off the grid has no business as usual.
        if (money.at("lcc_bau").isBlank()) {
            line("Life-cycle cost", plan.lifeCycleCost, "lcc", Sheet.DOLLARS);
        } else {
            compare(plan, writeCase("business as usual", Outputs.BAU));
        }
        plan.payment.ifPresent(payment -> line(
                "Yearly payment to the third party, before tax",
                payment,
                "annualized_payment_to_third_party",
                Sheet.DOLLARS));
        if (result.inputs().at("Meta", "description") instanceof Value.Text description) {
            summary.heading("Description").row(Words.printable(description.value()));
        }
    }

    private void compare(Case plan, Case usual) {
        cash.heading("The project's effect on the host");
        Flow saving = Flow.write(cash, "Saving", years, year -> plan.host.at(year) + "-" + usual.host.at(year));
        Flow.write(
                cash,
                "Running total",
                years,
                year -> "SUM(" + saving.at(0) + ":" + saving.at(year).replaceFirst(".*!", "") + ")");

        String before = line("Life-cycle cost, business as usual", usual.lifeCycleCost, "lcc_bau", Sheet.DOLLARS);
        String after = line("Life-cycle cost with the project", plan.lifeCycleCost, "lcc", Sheet.DOLLARS);
        line("Net present value", before + "-" + after, "npv", Sheet.DOLLARS);
        line(
                developer.isPresent() ? "Third party's internal rate of return" : "Internal rate of return",
                "IFERROR(IRR(" + plan.developer.orElse(saving).from(0) + "),0)",
                "internal_rate_of_return",
                Sheet.PERCENT);
    }

    private String line(String label, String formula, String field, String format) {
        String cell = summary.row(label).formula(1, formula, format);
        summary.number(2, money.at(field).number(), format);
        return cell;
    }

    private Case writeCase(String title, String suffix) {
        List<Flow> hosts = new ArrayList<>();
        List<Flow> developers = new ArrayList<>();
        for (Value line : money.at("investments" + suffix).elements()) {
            boolean existing = line.at("existing").hasNonZero();
            Optional<Terms> owner = developer.filter(third -> !existing);
            (owner.isPresent() ? developers : hosts)
                    .add(new InvestmentCells(inputs, line, existing ? ", existing, " + title : "")
                            .flow(cash, owner.orElse(host)));
        }
        Optional<Flow> developersFlow = Optional.empty();
        Optional<String> payment = Optional.empty();
        if (developer.isPresent() && suffix.isEmpty()) {
            Terms third = developer.get();
            cash.heading("The third party");
            Flow costs = Flow.sum(cash, "Its equipment", years, developers);
            String level = cash.row("The payment that earns its discount rate")
                    .formula(
                            1,
                            "-" + costs.presentValue(third.discountRate()) + "/("
                                    + third.afterTax("PV(" + third.discountRate() + "," + years + ",-1)") + ")",
                            Sheet.DOLLARS);
            developersFlow = Optional.of(Flow.sum(
                    cash, "Net", years, List.of(costs, yearly("Payments, after tax", year -> third.afterTax(level)))));
            payment = Optional.of(level);
        }
        inputs.heading("The host, " + title);
        cash.heading("The host, " + title);
        List<Flow> parts = new ArrayList<>(List.of(
                Flow.sum(cash, "Its equipment", years, hosts),
                escalated("Electricity bill", "-", "year_one_bill_before_tax" + suffix),
                escalated("Export credits", "", "year_one_export_benefit_before_tax" + suffix)));
        money.at("fuels" + suffix).elements().forEach(fuel -> parts.add(fuel(fuel)));
        payment.ifPresent(level ->
                parts.add(yearly("Payments to the third party, after tax", year -> "-" + host.afterTax(level))));
        Flow net = Flow.sum(cash, "Net", years, parts);
        return new Case(
                net,
                "-" + net.presentValue(host.discountRate()) + emissions("climate", suffix)
                        + emissions("health", suffix)
                        + beyondCash("Present cost of load lost in outages", "lifecycle_outage_cost" + suffix)
                        + beyondCash("Expected cost of fuel for outages", "lifecycle_outage_fuel_cost" + suffix),
                developersFlow,
                payment);
    }

    private Flow escalated(String label, String sign, String field) {
        String amount = inputs.row(label + " a year, at today's prices")
                .input(1, result.outputs().at("ElectricTariff", field).number(), Sheet.DOLLARS);
        return yearly(
                label + ", after tax", year -> sign + host.afterTax(amount) + "*(1+" + billEscalation + ")^" + year);
    }

    private Flow fuel(Value bill) {
        String label = InvestmentCells.text(bill.at("name"));
        String amount = inputs.row(label + " a year, and its escalation")
                .input(1, bill.at("year_one_cost").number(), Sheet.DOLLARS);
        String escalation = inputs.input(2, bill.at("escalation").number(), Sheet.PERCENT);
        return yearly(label + ", after tax", year -> "-" + host.afterTax(amount) + "*(1+" + escalation + ")^" + year);
    }

    private Flow yearly(String label, IntFunction<String> formula) {
        return Flow.write(cash, label, years, year -> year == 0 ? "0" : formula.apply(year));
    }

    /** No cash, but part of the life-cycle cost if the request says so. */
    private String emissions(String kind, String suffix) {
        return result.inputs()
                        .at("Settings", "include_" + kind + "_in_objective")
                        .hasNonZero()
                ? beyondCash("Present " + kind + " cost of emissions", "lifecycle_emissions_cost_" + kind + suffix)
                : "";
    }

    private String beyondCash(String label, String field) {
        return money.at(field).hasNonZero()
                ? "+" + inputs.row(label).input(1, money.at(field).number(), Sheet.DOLLARS)
                : "";
    }
}
