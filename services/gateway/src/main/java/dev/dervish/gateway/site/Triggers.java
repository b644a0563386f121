package dev.dervish.gateway.site;

import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.store.Projection;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.SiteChecks;
import dev.dervish.gateway.store.SiteModels;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.Daemon;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BiConsumer;
import org.jboss.logging.Logger;

/** Starts the runs that sites are due for, and records their ends. Any step may be repeated after a crash. */
@Singleton
class Triggers extends Daemon {
    private static final Logger LOG = Logger.getLogger(Triggers.class);
    private static final Duration PAUSE = Duration.ofMillis(250);
    private static final int AT_ONCE = 20;

    private final Projection projection;
    private final SiteChecks checks;
    private final SiteModels sites;
    private final ReadModels models;
    private final SiteLog log;
    private final RunDesk desk;

    Triggers(Projection projection, SiteChecks checks, SiteModels sites, ReadModels models, SiteLog log, RunDesk desk) {
        super("triggers");
        this.projection = projection;
        this.checks = checks;
        this.sites = sites;
        this.models = models;
        this.log = log;
        this.desk = desk;
    }

    @Override
    protected void session() {
        while (running() && projection.ready()) {
            becomeReady();
            int ended = each(checks.takeEnded(AT_ONCE), (held, site) -> desk.recordEnds(tenant(site), site));
            if (ended + each(checks.take(AT_ONCE), this::check) < AT_ONCE) {
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** A site that fails stays held for a while, and is then tried again. */
    private int each(List<SiteChecks.Held> taken, BiConsumer<SiteChecks.Held, SiteRow> work) {
        // What the last holder wrote must show before anything is decided.
        log.catchUp(taken.stream().map(SiteChecks.Held::siteId).toList());
        for (SiteChecks.Held held : taken) {
            try {
                sites.site(held.siteId()).ifPresent(site -> work.accept(held, site));
                checks.release(held);
            } catch (RuntimeException failure) {
                LOG.warnf(
                        "the run of site %s waits: %s",
                        held.siteId(), Refusal.of(failure).reason());
            }
        }
        return taken.size();
    }

    private Tenant tenant(SiteRow site) {
        return models.tenantWithId(site.tenant()).orElseThrow(Refusal::unavailable);
    }

    /** A site has one run at a time, beside its schedule, so that each builds on the last. */
    private void check(SiteChecks.Held held, SiteRow site) {
        SiteConfig config = sites.config(site);
        Runs runs = new Runs(sites.runs(site, false, Integer.MAX_VALUE));
        Trigger trigger = new Trigger(site, config, new Months(site, config, sites), runs);
        Optional<Trigger.Due> due =
                runs.busy() ? Optional.empty() : trigger.next(sites.monthsSince(site, held.settledOffset()));
        due.ifPresent(run ->
                desk.start(tenant(site), site, config, run, runs.newestFirst().size()));
        if (due.isEmpty() || !config.choosesSizes()) {
            trigger.schedule(sites.runs(site, true, 1).stream().findFirst())
                    .ifPresent(run -> desk.start(tenant(site), site, config, run, 0));
        }
        checks.checked(held, site, !runs.busy() && due.isEmpty());
    }
}
