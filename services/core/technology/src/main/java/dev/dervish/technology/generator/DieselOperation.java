package dev.dervish.technology.generator;

import dev.dervish.finance.Economics;
import dev.dervish.finance.Investment;
import dev.dervish.finance.YearlyBill;
import dev.dervish.study.Messages;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.result.Inline;
import dev.dervish.technology.Audit;
import dev.dervish.technology.EngineOperation;
import dev.dervish.technology.GensetRun;
import dev.dervish.technology.Routing;
import java.util.List;
import java.util.Optional;

/** A generator as built and run. */
record DieselOperation(Diesel diesel, double newKw, GensetRun run) implements EngineOperation {
    record Figures(double annualEnergyProducedKwh, @Inline GensetRun.Uses electricity) {}

    record Totals(
            double sizeKw,
            double annualFuelConsumptionGal,
            double yearOneFuelCostBeforeTax,
            double yearOneFuelCostAfterTax,
            double lifecycleFuelCostAfterTax,
            double yearOneFixedOmCostBeforeTax,
            double lifecycleFixedOmCostAfterTax,
            double yearOneVariableOmCostBeforeTax,
            double lifecycleVariableOmCostAfterTax) {}

    @Override
    public List<Investment> investments() {
        return List.of(diesel.purchase(newKw), diesel.upkeep(), run.running());
    }

    @Override
    public void audit(Audit audit) {
        audit.size("the new generator", newKw, diesel.limits(), 0);
        run.audit(audit, "the generator");
        // As the steady power that would burn it, to which the tolerance applies.
        double galPerKw = diesel.curve().perKwh() * diesel.setting().axis().hours();
        audit.between(
                "the generator's fuel, in units of " + Words.rounded(galPerKw) + " gal,",
                Audit.YEAR,
                0,
                run.fuelUsed() / galPerKw,
                diesel.inputs().get(GeneratorInputs.FUEL_GAL) / galPerKw);
    }

    @Override
    public void advise(double annualLoadKwh, Messages messages) {
        Inputs inputs = diesel.inputs();
        double tankGal = inputs.get(GeneratorInputs.FUEL_GAL);
        if (run.sizeKw() > 0 && tankGal > 0 && run.fuelUsed() >= tankGal * (1 - 1e-5)) {
            messages.warn(
                    inputs.path(GeneratorInputs.FUEL_GAL),
                    "all " + Words.exact(tankGal) + " gallons are burnt; more might pay");
        }
        if (run.sizeKw() > 0
                && diesel.curve().turndown() > 0
                && diesel.setting().outage().isWindow()) {
            messages.note(
                    inputs.path(GeneratorInputs.TURNDOWN),
                    "as in REopt, it does not apply in the outage or its simulation");
        }
    }

    @Override
    public Record outputs(Routing routing) {
        return new Figures(run.axis().energyKwh(run.outputKw()), run.uses(routing));
    }

    @Override
    public Optional<Record> comparedOutputs() {
        Economics host = diesel.setting().economics();
        YearlyBill fuel = fuelBill();
        List<Investment> fixed = List.of(diesel.purchase(newKw), diesel.upkeep());
        Investment running = run.running();
        return Optional.of(new Totals(
                run.sizeKw(),
                run.fuelUsed(),
                fuel.yearOneCost(),
                host.afterTax(fuel.yearOneCost()),
                fuel.presentCost(host),
                fixed.stream().mapToDouble(Investment::yearOneOmCost).sum(),
                fixed.stream()
                        .mapToDouble(part -> part.forHost(host, part::presentOmCost))
                        .sum(),
                running.yearOneOmCost(),
                running.forHost(host, running::presentOmCost)));
    }
}
