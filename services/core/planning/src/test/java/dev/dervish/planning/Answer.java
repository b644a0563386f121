package dev.dervish.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.outage.PlannedSystem;
import dev.dervish.outage.Simulations;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.util.List;

/** A result, read in the domain's words. */
record Answer(Result result) {
    static final org.assertj.core.data.Offset<Double> KILOWATT = within(2e-3);
    static final org.assertj.core.data.Offset<Double> DOLLAR = within(0.1);

    /** Runs a request that must reach its optimum on the barrier alone. */
    static Answer optimal(Requests request) {
        Answer answer = new Answer(request.run());
        assertThat(answer.result.status()).as("%s", answer.result.messages()).isEqualTo(Status.OPTIMAL);
        assertThat(answer.at("Solver.engine")).isEqualTo(new Value.Text("barrier"));
        return answer;
    }

    Value at(String path) {
        return result.outputs().at(path.split("\\.", -1));
    }

    double number(String path) {
        return at(path).number();
    }

    Series series(String path) {
        return ((Value.Numbers) at(path)).values();
    }

    /** One list of an array by duration and start. */
    Series series(String path, int index) {
        return ((Value.Numbers) at(path).elements().get(index)).values();
    }

    Simulations simulated() {
        return PlannedSystem.read(result.toValue(), new Messages())
                .orElseThrow()
                .simulate();
    }

    Series hoursSurvived() {
        return simulated().byMode().get(0).getValue().hoursByStep();
    }

    List<String> paths(Message.Level level) {
        return result.messages(level).stream().map(Message::path).toList();
    }

    /** The outputs but for the time that they took. */
    Value repeatable() {
        return result.outputs().with("Solver", ((Value.Members) at("Solver")).with("seconds", new Value.Null()));
    }
}
