package dev.dervish.technology;

import dev.dervish.outage.Equipment;
import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.result.Outputs;
import dev.dervish.technology.model.SiteModel;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/** A constraint with its numbers settled. Business as usual is exempt. */
public interface Rule {
    /** Writes its rows, once every asset has written its own. */
    void formulate(SiteModel model);

    /** Checks a plan, with no use of those rows. */
    void audit(Plant plant, Audit audit);

    void report(Plant plant, Outputs outputs, Messages messages);

    /** All the devices of a plan, and the load that they and the grid meet. */
    record Plant(TimeAxis axis, List<Equipment> equipment, Series servedKw) {
        public Series total(ToDoubleBiFunction<Equipment, Integer> atStep) {
            return Series.of(
                    axis.steps(),
                    step -> equipment.stream()
                            .mapToDouble(one -> atStep.applyAsDouble(one, step))
                            .sum());
        }
    }
}
