package dev.dervish.gateway.site;

import dev.dervish.gateway.FileDesk;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.Submissions;
import dev.dervish.gateway.access.Ids;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.RunRow;
import dev.dervish.gateway.store.SiteModels;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.RunEnded;
import dev.dervish.proto.v1.RunKind;
import dev.dervish.proto.v1.RunTriggered;
import dev.dervish.proto.v1.SiteEvent;
import dev.dervish.proto.v1.StudySubmitted;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.Sha256;
import dev.dervish.study.Value;
import io.micrometer.core.instrument.MeterRegistry;
import jakarta.inject.Singleton;
import java.util.Optional;

/** Submits a site's runs as studies, and tells of their ends. */
@Singleton
class RunDesk {
    /** An older schedule's study is deleted, since each holds a year's series. */
    static final int SCHEDULES_KEPT = 24;

    private final SiteLog log;
    private final SiteModels sites;
    private final SiteDesk siteDesk;
    private final ReadModels models;
    private final Submissions submissions;
    private final StudyDesk studies;
    private final FileDesk files;
    private final MeterRegistry metrics;

    RunDesk(
            SiteLog log,
            SiteModels sites,
            SiteDesk siteDesk,
            ReadModels models,
            Submissions submissions,
            StudyDesk studies,
            FileDesk files,
            MeterRegistry metrics) {
        this.log = log;
        this.sites = sites;
        this.siteDesk = siteDesk;
        this.models = models;
        this.submissions = submissions;
        this.studies = studies;
        this.files = files;
        this.metrics = metrics;
    }

    /** The study's id follows from the run, so a second attempt finds the first. */
    void start(Tenant tenant, SiteRow site, SiteConfig config, Trigger.Due due, int earlierRuns) {
        RunTriggered event = due.event().build();
        String id = Ids.from(site.id(), site.createdMillis() + "/" + earlierRuns, Sha256.of(event.toByteArray()));
        Messages cause = new Messages();
        cause.add(
                new Message(Message.Level.NOTE, "Site", "a run of the site " + site.name() + ". " + event.getDetail()));
        submissions.submitOnce(
                tenant,
                id,
                StudySubmitted.newBuilder()
                        .setRequest(Wire.encode(config.request()))
                        .setSiteRun(due.work())
                        .addAllFiles(files.attachments(tenant, config.checkable(), new Messages()))
                        .addAllRemarks(Wire.remarks(cause.list()))
                        .build());
        log.write(site, SiteEvent.newBuilder().setRunTriggered(due.event().setStudyId(id)));
        metrics.counter("dervish.site.runs", "cause", SitePage.word(event.getCause()))
                .increment();
        if (event.getKind() == RunKind.RUN_KIND_SCHEDULE) {
            sites.runs(site, true, 2 * SCHEDULES_KEPT).stream()
                    .skip(SCHEDULES_KEPT)
                    .forEach(old -> siteDesk.deleteStudy(tenant, old));
        }
    }

    /** The topic hears first, so it may hear twice but never not at all. */
    void recordEnds(Tenant tenant, SiteRow site) {
        for (RunRow run : sites.unended(site)) {
            models.study(tenant, run.studyId()).flatMap(studies::result).ifPresent(result -> {
                RunEnded end = RunOutcome.of(run.trigger(), result);
                Value.Members news = SitePage.news(
                        site, new RunRow(run.trigger(), run.triggeredMillis(), Optional.of(end), run.sequence()));
                log.publish(
                        tenant.id(),
                        site.name(),
                        run.trigger().getKind() == RunKind.RUN_KIND_SCHEDULE
                                ? news.with("outputs", result.outputs())
                                : news);
                log.write(site, SiteEvent.newBuilder().setRunEnded(end));
            });
        }
    }
}
