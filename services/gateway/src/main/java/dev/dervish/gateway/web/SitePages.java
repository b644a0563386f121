package dev.dervish.gateway.web;

import dev.dervish.formats.report.Block;
import dev.dervish.gateway.Refusal;
import dev.dervish.gateway.StudyDesk;
import dev.dervish.gateway.site.FeedDesk;
import dev.dervish.gateway.site.SiteDesk;
import dev.dervish.gateway.store.SiteRow;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.platform.wire.Wire;
import dev.dervish.proto.v1.FeedReceipt;
import dev.dervish.study.Messages;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import io.smallrye.common.annotation.Blocking;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Sites, with their feeds and runs. */
@Path("/app/sites")
@Blocking
public class SitePages {

    private final Visit visit;
    private final SiteDesk sites;
    private final FeedDesk feeds;
    private final StudyDesk desk;

    SitePages(Visit visit, SiteDesk sites, FeedDesk feeds, StudyDesk desk) {
        this.visit = visit;
        this.sites = sites;
        this.feeds = feeds;
        this.desk = desk;
    }

    @GET
    public Response list() {
        List<List<Block.Cell>> rows = sites.list(visit.tenant()).stream()
                .map(site -> List.of(
                        new Block.Cell(site.name(), Pages.HOME + "/sites/" + site.name()),
                        new Block.Cell(
                                site.newestMinute() > 0
                                        ? site.stamp(site.newestMinute()).replace('T', ' ')
                                        : "None yet",
                                ""),
                        new Block.Cell(String.valueOf(site.setAsideCount()), "")))
                .toList();
        return Pages.show(
                200,
                "plain",
                new Pages.Plain(
                        "Sites",
                        List.of(new Block("sites", rows.isEmpty() ? "No sites yet" : "Your sites")
                                .say(
                                        "A site takes meter readings, and runs its study again as each month completes. To make one, open a study and choose “Follow it as a site”.")
                                .with(new Block.Table(
                                        List.of("Site", "Newest reading", "Readings set aside"), rows, false, "")))));
    }

    @POST
    public Response create(InputStream body) throws IOException {
        Tenant tenant = visit.tenant();
        Visit.Form form = visit.form(body, tenant.limits().getMaxBodyBytes());
        Value.Members request = desk.request(desk.find(tenant, form.one("study")));
        if (sites.list(tenant).stream().anyMatch(site -> site.name().equals(form.one("site")))) {
            throw new Refusal(Refusal.Kind.CONFLICT, "A site has that name already. Choose another.");
        }
        sites.put(tenant, form.one("site"), request, new Messages());
        return Pages.goTo("/sites/" + form.one("site")).build();
    }

    @GET
    @Path("{id}")
    public Response site(@PathParam("id") String name) {
        return show(sites.find(visit.tenant(), name), List.of());
    }

    @POST
    @Path("{id}")
    public Response readings(@PathParam("id") String name, InputStream body) throws IOException {
        Tenant tenant = visit.tenant();
        SiteRow site = sites.find(tenant, name);
        FeedReceipt receipt = feeds.receive(
                site, visit.form(body, tenant.limits().getMaxBodyBytes()).file(), option -> Optional.empty());
        return show(
                sites.find(tenant, name),
                List.of(new Block("receipt", "Readings received")
                        .say(receipt.getAccepted() + " were taken, and " + receipt.getSetAsideCount()
                                + " set aside. A month that they complete runs in a few seconds.")
                        .list(Wire.messages(receipt.getRemarksList()))));
    }

    private Response show(SiteRow site, List<Block> first) {
        Value page = sites.page(site);
        Block coverage = new Block("coverage", "Readings by month");
        Value year = page.at("last_year");
        if (!year.isBlank()) {
            coverage.show(
                            "Saving",
                            Pages.dollars(year.at("saving")),
                            "at best, over " + year.at("months").elements().size() + " metered month(s)")
                    .show(
                            "Bill",
                            Pages.dollars(year.at("bill")),
                            Pages.dollars(year.at("bill_without_system")) + " without the system");
        } else if (page.at("coverage", "months").isBlank()) {
            coverage.say("None yet.");
        }
        coverage.with(Block.Table.of(
                List.of("Month", "Covered", "kWh", "Peak kW", "Bill", "Saving"),
                page.at("coverage", "months").elements().stream()
                        .map(month -> List.of(
                                month.at("month").text(),
                                (int) (100 * month.at("covered_fraction").number()) + "%",
                                Words.amount(month.at("kwh").number()),
                                Words.amount(month.at("peak_kw").number()),
                                Pages.dollars(month.at("bill")),
                                Pages.dollars(month.at("saving"))))));
        List<Value> runs = new ArrayList<>(page.at("runs").elements());
        Collections.reverse(runs);
        Block history = new Block("runs", runs.isEmpty() ? "No runs yet" : "Runs")
                .with(new Block.Table(
                        List.of("Started", "Why", "Status"),
                        runs.stream()
                                .map(run -> List.of(
                                        new Block.Cell(
                                                Pages.when(Instant.parse(
                                                        run.at("created").text())),
                                                Pages.HOME + "/studies/"
                                                        + run.at("run_uuid").text()),
                                        new Block.Cell(run.at("detail").text(), ""),
                                        new Block.Cell(
                                                run.at("status").text() + " "
                                                        + run.at("reason").text(),
                                                "")))
                                .toList(),
                        false,
                        ""));
        Block feed = new Block("feed", "The feed")
                .say("A meter can post to /v3/sites/" + site.name() + "/readings, or write to the Kafka topic "
                        + page.at("feed_topic").text() + ".")
                .with(Block.Table.of(
                                List.of("Reading set aside", "Why"),
                                page.at("set_aside").elements().stream()
                                        .map(aside -> List.of(
                                                aside.at("reading").text(),
                                                aside.at("reason").text())))
                        .ofWords());
        return Pages.show(
                200,
                "site",
                new Pages.Plain(
                        site.name(),
                        Stream.concat(first.stream(), Stream.of(coverage, history, feed))
                                .toList()));
    }
}
