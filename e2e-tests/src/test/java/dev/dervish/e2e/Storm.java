package dev.dervish.e2e;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** Seeded rounds of faults. Those of one round strike at once, and last longer than any lease or session. */
record Storm(Cluster cluster, List<List<Fault>> rounds) {
    private static final Duration ROUND = Duration.ofSeconds(8);

    private interface Step {
        void run() throws Exception;
    }

    record Fault(String target, String what, Step begin, Step end) {
        @Override
        public String toString() {
            return target + " " + what;
        }
    }

    private static List<Fault> faultsOf(Part part) {
        return List.of(
                new Fault(part.name(), "killed", part::kill, () -> {}),
                new Fault(part.name(), "paused", part::pause, part::resume),
                new Fault(part.name(), "restarted", part::stop, () -> {}));
    }

    /** Every fault of every part, two at a time; then all brokers are killed, and the small disk is filled. */
    static Storm whole(Cluster cluster, Random random) {
        List<Fault> deck = new ArrayList<>();
        cluster.parts().forEach(part -> deck.addAll(faultsOf(part)));
        Collections.shuffle(deck, random);
        List<List<Fault>> rounds = new ArrayList<>();
        while (!deck.isEmpty()) {
            Fault first = deck.remove(0);
            Optional<Fault> second = deck.stream()
                    .filter(other -> !other.target.equals(first.target))
                    .findFirst();
            second.ifPresent(deck::remove);
            rounds.add(Stream.concat(Stream.of(first), second.stream()).toList());
        }
        rounds.add(cluster.infrastructure.brokers().stream()
                .map(broker -> faultsOf(broker).get(0))
                .toList());
        SmallDisk.given().ifPresent(disk -> rounds.add(List.of(new Fault("disk", "filled", disk::fill, disk::free))));
        return new Storm(cluster, rounds);
    }

    /** One round, in which a broker, the database, a worker, optimization and the gateway are each killed or paused. */
    static Storm brief(Cluster cluster, Random random) {
        List<? extends Part> brokers = cluster.infrastructure.brokers();
        Stream<Part> parts = Stream.concat(
                Stream.of(brokers.get(random.nextInt(brokers.size())), cluster.infrastructure.database()),
                Stream.of("solver-a", "optimization", "gateway")
                        .map(name -> cluster.service(name).process()));
        return new Storm(
                cluster,
                List.of(parts.map(part -> faultsOf(part).get(random.nextInt(2))).toList()));
    }

    /** @param begin sets a round's work going, and returns once some of it is under way */
    void blow(IntConsumer begin) throws Exception {
        for (int index = 0; index < rounds.size(); index++) {
            begin.accept(index);
            System.out.println(java.time.Instant.now() + " round " + (index + 1) + ": " + rounds.get(index));
            try {
                for (Fault fault : rounds.get(index)) {
                    fault.begin.run();
                }
                Thread.sleep(ROUND.toMillis());
            } finally {
                for (Fault fault : rounds.get(index)) {
                    fault.end.run();
                }
                cluster.startAll();
            }
        }
    }
}
