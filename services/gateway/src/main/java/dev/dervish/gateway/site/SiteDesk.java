package dev.dervish.gateway.site;

import dev.dervish.gateway.FileDesk;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.Watchers;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.RunRow;
import dev.dervish.gateway.store.SiteModels;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.planning.Request;
import dev.dervish.planning.Spelling;
import dev.dervish.planning.sweep.SweepInputs;
import dev.dervish.platform.Settings;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.RunRequested;
import dev.dervish.proto.v1.SiteConfigured;
import dev.dervish.proto.v1.SiteDeleted;
import dev.dervish.proto.v1.SiteEvent;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a tenant may ask of its sites. Another tenant's site is not found, like one that never was. */
@Singleton
public class SiteDesk {
    private static final Pattern NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,79}");

    /** A site as it stands after it was stored. */
    public record Stored(boolean isNew, Value.Members page) {}

    private final int mostSites = Settings.number("sites.per-tenant", 10_000);
    private final SiteLog log;
    private final SiteModels sites;
    private final ReadModels models;
    private final FileDesk files;
    private final StudyDesk studies;
    private final Watchers watchers;

    SiteDesk(SiteLog log, SiteModels sites, ReadModels models, FileDesk files, StudyDesk studies, Watchers watchers) {
        this.log = log;
        this.sites = sites;
        this.models = models;
        this.files = files;
        this.studies = studies;
        this.watchers = watchers;
    }

    /** Another gateway may have acknowledged the site a moment ago. */
    Optional<SiteRow> lookUp(String tenantId, String name) {
        String id = SiteRow.idOf(tenantId, name);
        return sites.site(id).or(() -> {
            log.catchUp(List.of(id));
            return sites.site(id);
        });
    }

    public SiteRow find(Tenant tenant, String name) {
        return lookUp(tenant.id(), name).orElseThrow(() -> new Refusal(Refusal.Kind.NOT_FOUND, notFound(name)));
    }

    static String notFound(String name) {
        return "No site has the id " + new Value.Text(name).brief()
                + ". Store its request first, with PUT /v3/sites/{id}.";
    }

    public Stored put(Tenant tenant, String name, Value.Members given, Messages messages) {
        if (!NAME.matcher(name).matches()) {
            throw new Refusal(
                    Refusal.Kind.INVALID,
                    "A site's id has up to 80 letters, digits, points, dashes and underscores, and begins with a letter or a digit.");
        }
        SiteConfig config = new SiteConfig(Request.withoutClientFields(Spelling.mend(given, messages)));
        config.feed(messages);
        if (!(config.whole().at(SweepInputs.SECTION.name()) instanceof Value.Null)) {
            messages.error(
                    SweepInputs.SECTION.name(),
                    "has no place in a site",
                    "Leave it out, and send the sweep to /v3/sweep");
        }
        Messages checking = new Messages();
        files.attachments(tenant, config.checkable(), checking);
        Refusal.requireSound(Stream.concat(messages.list().stream(), checking.list().stream())
                .toList());

        Optional<SiteRow> earlier = lookUp(tenant.id(), name);
        if (earlier.filter(site -> site.newestMinute() > 0 && !site.zone().equals(config.zone()))
                .isPresent()) {
            throw new Refusal(
                    Refusal.Kind.CONFLICT,
                    "Site.time_zone cannot change once readings have been placed by it. Use another id, or delete the site, and send the readings again.");
        } else if (earlier.isEmpty() && sites.count(tenant) >= mostSites) {
            throw new Refusal(Refusal.Kind.TOO_LARGE, "This tenant may have " + mostSites + " sites. Delete some.");
        }
        log.openTopics(tenant.id());
        if (earlier.filter(site -> sites.config(site).equals(config)).isEmpty()) {
            log.await(List.of(log.send(
                    tenant.id(),
                    name,
                    SiteEvent.newBuilder()
                            .setSiteConfigured(SiteConfigured.newBuilder().setRequest(Wire.encode(config.whole()))))));
        }
        return new Stored(
                earlier.isEmpty(), page(find(tenant, name)).with("messages", Result.grouped(messages.list())));
    }

    public Value.Members page(SiteRow site) {
        SiteConfig config = sites.config(site);
        return SitePage.of(site, config, new Months(site, config, sites), sites);
    }

    public List<SiteRow> list(Tenant tenant) {
        return sites.sites(tenant);
    }

    public void requestRun(SiteRow site) {
        log.write(site, SiteEvent.newBuilder().setRunRequested(RunRequested.getDefaultInstance()));
    }

    /** Its studies hold its readings too, and go first so that a retry finds any that are left. */
    public void delete(Tenant tenant, SiteRow site) {
        sites.runsAfter(site, -1).forEach(run -> deleteStudy(tenant, run));
        log.write(site, SiteEvent.newBuilder().setSiteDeleted(SiteDeleted.getDefaultInstance()));
    }

    void deleteStudy(Tenant tenant, RunRow run) {
        models.study(tenant, run.studyId()).filter(study -> !study.deleted()).ifPresent(studies::delete);
    }

    public Multi<RunRow> watch(SiteRow site, long afterSequence) {
        return watchers.follow(
                afterSequence,
                last -> sites.runsAfter(site, last),
                RunRow::sequence,
                () -> sites.site(site.id()).isEmpty());
    }
}
