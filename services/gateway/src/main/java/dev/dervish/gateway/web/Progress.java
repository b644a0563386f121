package dev.dervish.gateway.web;

import dev.dervish.proto.v1.HistoryEntry;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How far a running study has come. */
public record Progress(String id, List<Step> stages, List<Step> months, String latest) {
    private static final List<String> STAGES = List.of(
            "DataResolved=Gathering data",
            "TechnologiesModeled=Pricing the technologies",
            "StudyOptimized=Finding the best plan",
            "OutagesSimulated=Simulating outages");

    /** Its state is "done", "now" or "waiting". */
    public record Step(String label, String state) {}

    static Progress of(String id, List<HistoryEntry> history) {
        Set<String> seen = history.stream().map(HistoryEntry::getEvent).collect(Collectors.toSet());
        List<Step> stages = new ArrayList<>();
        for (String stage : STAGES) {
            String[] parts = stage.split("=", 2);
            stages.add(new Step(
                    parts[1],
                    seen.contains(parts[0])
                            ? "done"
                            : stages.stream().allMatch(step -> step.state.equals("done")) ? "now" : "waiting"));
        }
        List<String> tasks = history.stream()
                .filter(entry -> entry.getEvent().equals("TaskSolved"))
                .map(HistoryEntry::getDetail)
                .toList();
        return new Progress(
                id,
                stages,
                Stream.of(Month.values())
                        .map(month -> new Step(
                                month.getDisplayName(TextStyle.SHORT, Locale.US),
                                tasks.stream().anyMatch(task -> task.startsWith("month " + month.getValue() + " "))
                                        ? "done"
                                        : "waiting"))
                        .toList(),
                seen.contains("CancelRequested")
                        ? "Stopping."
                        : history.stream()
                                .filter(entry -> entry.getEvent().equals("ProgressMade"))
                                .map(HistoryEntry::getDetail)
                                .reduce((earlier, later) -> later)
                                .orElse(tasks.isEmpty() ? "" : tasks.size() + " programs solved so far."));
    }
}
