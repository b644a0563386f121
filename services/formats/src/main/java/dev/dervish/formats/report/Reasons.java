package dev.dervish.formats.report;

import dev.dervish.study.Message;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.util.List;
import java.util.Locale;

/** The parts of a report that say why the answer is as it is, how sure it is, and what it rests on. */
record Reasons(Result result) {
    Block why() {
        Block block = new Block("why", "Why this answer");
        Value own = result.outputs().at("Explanation");
        if (own.isBlank()) {
            return result.outputs().at("Financial").isBlank()
                    ? block
                    : block.say("The request did not ask why. Run it with Settings.explain set to true.");
        }
        List<Value> limits = own.at("binding_limits").elements();
        block.say(
                limits.isEmpty()
                        ? "No limit holds the plan back: at these prices, more or less of anything would cost more."
                        : "These limits hold the plan back. Each saving is in today's dollars over the project, and holds for a small change.");
        block.with(Block.Table.of(
                        List.of("Limit", "Now", "What easing it saves"),
                        limits.stream()
                                .map(limit -> List.of(
                                        Build.input(limit.at("input").text()),
                                        (String.format(
                                                                        Locale.ROOT,
                                                                        "%,.4f",
                                                                        limit.at("value")
                                                                                .number())
                                                                .replaceFirst("\\.?0*$", "")
                                                        + " " + limit.at("unit").text())
                                                .strip(),
                                        saving(limit))))
                .ofWords());
        return block.with(Block.Table.of(
                        List.of("Left out", "When it would be built"),
                        own.at("left_out").elements().stream()
                                .map(left -> List.of(
                                        Build.plain(left.at("technology").text()), breakEven(left))))
                .ofWords());
    }

    private static String saving(Value limit) {
        String unit = limit.at("unit").text();
        double perStep = limit.at("lcc_saving_per_unit").number() * (unit.isEmpty() ? 0.001 : 1);
        return (perStep >= 100 ? Words.dollars(perStep) : String.format(Locale.ROOT, "$%.2f", perStep)) + " for each "
                + (unit.isEmpty() ? "0.001" : unit.replaceFirst("acres", "acre"))
                + (limit.at("ease_by").text().equals("raising") ? " more" : " less");
    }

    private static String breakEven(Value left) {
        if (!(left.at("break_even_inputs") instanceof Value.Members costs)
                || left.at("cost_cut_fraction").isBlank()) {
            return "Not even if it were all but free.";
        }
        return "If it cost "
                + (int) Math.ceil(100 * left.at("cost_cut_fraction").number()) + "% less"
                + costs.values().entrySet().stream()
                        .filter(cost -> !cost.getValue().isList())
                        .map(cost -> Words.dollars(cost.getValue().number())
                                + cost.getKey()
                                        .replaceFirst(".*installed_cost", "")
                                        .replace("_constant", " fixed")
                                        .replace('_', ' ')
                                        .replace("kw", "kW"))
                        .reduce((first, next) -> first + ", " + next)
                        .map(prices -> ": " + prices)
                        .orElse("")
                + ".";
    }

    Block proof() {
        Value solver = result.outputs().at("Solver");
        double gap = solver.at("gap_fraction").number();
        return new Block("proof", "How sure it is")
                .say("No plan has a whole cost below "
                        + Words.dollars(solver.at("lower_bound").number()) + ", so this one is within "
                        + (gap < 1e-5 ? "0.001%" : Words.percent(gap))
                        + " of the best there is for these inputs. Every energy balance and the bill were checked apart from the solver. The plan knows the whole year ahead, which a real controller does not."
                        + (result.status() == Status.OPTIMAL
                                ? ""
                                : " The search ended short of the tolerance that was asked for."));
    }

    static boolean isRemedy(Message note) {
        return note.path().equals("Infeasibility");
    }

    Block warnings() {
        return new Block("warnings", "Warnings").list(result.messages(Message.Level.WARNING));
    }

    Block assumptions() {
        return new Block("assumptions", "Assumptions and sources")
                .list(result.messages(Message.Level.NOTE).stream()
                        .filter(note -> !isRemedy(note))
                        .toList())
                .list(result.messages(Message.Level.SOURCE))
                .with(Block.Table.of(
                                List.of("Input", "Value"),
                                Report.inputs(result).entrySet().stream()
                                        .map(input -> List.of(input.getKey(), input.getValue())))
                        .ofWords()
                        .folded("Every input, with the defaults"));
    }
}
