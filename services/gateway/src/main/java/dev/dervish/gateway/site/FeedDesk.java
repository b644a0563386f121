package dev.dervish.gateway.site;

import com.google.protobuf.TextFormat;
import dev.dervish.formats.meter.FeedBatch;
import dev.dervish.formats.meter.FeedMessages;
import dev.dervish.formats.meter.MeterOptions;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.store.ReadingWire;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.FeedReceipt;
import dev.dervish.proto.v1.MeterReading;
import dev.dervish.proto.v1.ReadingsReceived;
import dev.dervish.proto.v1.SetAside;
import dev.dervish.proto.v1.SiteEvent;
import dev.dervish.proto.v1.SiteReadings;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.site.SiteInputs;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.clients.producer.RecordMetadata;

/** Accepts readings. One that is acknowledged is in the log. */
@Singleton
public class FeedDesk {
    /** Keeps an event well within a message. */
    private static final int READINGS_AN_EVENT = 50_000;

    private static final int ASIDES_AN_EVENT = 5_000;
    private static final int LONGEST_ASIDE = 300;

    private final SiteDesk sites;
    private final SiteLog log;
    private final MeterRegistry metrics;

    FeedDesk(SiteDesk sites, SiteLog log, MeterRegistry metrics) {
        this.metrics = metrics;
        this.sites = sites;
        this.log = log;
    }

    private static FeedBatch.Rules rules(SiteRow site) {
        return new FeedBatch.Rules(site.zone(), site.generates(), Instant.now());
    }

    /** Takes one message, with what its sender says of a file under each option's name. */
    public FeedReceipt receive(SiteRow site, byte[] message, Function<String, Optional<String>> option) {
        Messages messages = new Messages();
        Optional<FeedBatch> batch = read(site, message, option, messages);
        Refusal.requireSound(messages.list());
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        FeedReceipt receipt = send(site, batch.orElseThrow(), messages, sent);
        log.await(sent);
        return receipt;
    }

    private static Optional<FeedBatch> read(
            SiteRow site, byte[] message, Function<String, Optional<String>> option, Messages messages) {
        return FeedMessages.read(
                message,
                rules(site),
                new MeterOptions(
                        site.zone(),
                        option.apply("unit"),
                        option.apply("date_order"),
                        option.apply("stamps"),
                        option.apply("column"),
                        Optional.empty(),
                        name -> name == MeterOptions.Option.TIME_ZONE
                                ? SiteInputs.TIME_ZONE.path()
                                : "the parameter " + name.name().toLowerCase(Locale.ROOT)),
                messages);
    }

    /** Starts to record a message from a topic, where no sender waits to hear that it is unreadable. */
    FeedReceipt relay(
            String tenantId,
            String name,
            byte[] message,
            Function<String, Optional<String>> option,
            List<Future<RecordMetadata>> sent) {
        Optional<SiteRow> site = sites.lookUp(tenantId, name);
        Messages messages = new Messages();
        Optional<FeedBatch> batch = site.flatMap(known -> {
            try {
                return read(known, message, option, messages);
            } catch (RuntimeException fault) {
                // It would come again, and hold up every message behind it.
                messages.error("body", "cannot be read. " + Refusal.of(fault).reason(), "Send it in another form");
                return Optional.empty();
            }
        });
        if (batch.isPresent()) {
            return send(site.orElseThrow(), batch.get(), messages, sent);
        }
        SetAside whole = aside(
                new String(message, 0, Math.min(message.length, LONGEST_ASIDE), StandardCharsets.UTF_8),
                site.isEmpty()
                        ? SiteDesk.notFound(name)
                        : messages.list().stream()
                                .filter(said -> said.level() == Message.Level.ERROR)
                                .map(Message::toString)
                                .collect(Collectors.joining(" ")));
        site.ifPresent(
                known -> sent.add(send(known, ReadingsReceived.newBuilder().addSetAside(whole))));
        return FeedReceipt.newBuilder().setSiteId(name).addSetAside(whole).build();
    }

    public List<FeedReceipt> receive(Tenant tenant, List<SiteReadings> given) {
        List<Future<RecordMetadata>> sent = new ArrayList<>();
        List<FeedReceipt> receipts = new ArrayList<>();
        for (SiteReadings own : given) {
            receipts.add(sites.lookUp(tenant.id(), own.getSiteId())
                    .map(site -> {
                        Messages messages = new Messages();
                        FeedBatch batch = new FeedBatch(rules(site), messages);
                        own.getReadingsList()
                                .forEach(reading -> batch.add(
                                        reading.getStartUnixSeconds(),
                                        values(reading),
                                        () -> TextFormat.printer()
                                                .emittingSingleLine(true)
                                                .printToString(reading)));
                        return send(site, batch.closed(), messages, sent);
                    })
                    .orElseGet(() -> FeedReceipt.newBuilder()
                            .setSiteId(own.getSiteId())
                            .addSetAside(aside("all " + own.getReadingsCount(), SiteDesk.notFound(own.getSiteId())))
                            .build()));
        }
        log.await(sent);
        return receipts;
    }

    private static FeedBatch.Values values(MeterReading reading) {
        return new FeedBatch.Values(
                reading.hasKw() ? reading.getKw() : Double.NaN,
                reading.hasMinutes() ? reading.getMinutes() : Double.NaN,
                reading.hasKvar() ? reading.getKvar() : Double.NaN,
                reading.hasGridKw() ? reading.getGridKw() : Double.NaN,
                reading.hasSocFraction() ? reading.getSocFraction() : Double.NaN,
                (double) reading.getRevision());
    }

    private static SetAside aside(String written, String reason) {
        return SetAside.newBuilder()
                .setReading(written.substring(0, Math.min(written.length(), LONGEST_ASIDE)))
                .setReason(reason)
                .build();
    }

    private FeedReceipt send(SiteRow site, FeedBatch batch, Messages messages, List<Future<RecordMetadata>> sent) {
        List<SetAside> asides = batch.asides().stream()
                .map(aside -> aside(aside.reading(), aside.reason()))
                .toList();
        metrics.counter("dervish.readings", "outcome", "accepted")
                .increment(batch.readings().size());
        metrics.counter("dervish.readings", "outcome", "set_aside").increment(asides.size());
        parts(batch.readings(), READINGS_AN_EVENT)
                .forEach(part ->
                        sent.add(send(site, ReadingsReceived.newBuilder().setReadings(ReadingWire.encode(part)))));
        parts(asides, ASIDES_AN_EVENT)
                .forEach(part ->
                        sent.add(send(site, ReadingsReceived.newBuilder().addAllSetAside(part))));
        return FeedReceipt.newBuilder()
                .setSiteId(site.name())
                .setAccepted(batch.readings().size())
                .addAllSetAside(asides)
                .addAllRemarks(Wire.remarks(messages.list()))
                .build();
    }

    private Future<RecordMetadata> send(SiteRow site, ReadingsReceived.Builder readings) {
        return log.send(site.tenant(), site.name(), SiteEvent.newBuilder().setReadingsReceived(readings));
    }

    private static <T> List<List<T>> parts(List<T> all, int size) {
        return IntStream.iterate(0, from -> from < all.size(), from -> from + size)
                .mapToObj(from -> all.subList(from, Math.min(all.size(), from + size)))
                .toList();
    }
}
