package dev.dervish.standalone;

import dev.dervish.gateway.access.Tenants;
import dev.dervish.gateway.store.Projection;
import dev.dervish.gateway.store.ReadModels;
import dev.dervish.gateway.store.Tenant;
import dev.dervish.gateway.web.Sessions;
import dev.dervish.platform.Daemon;
import dev.dervish.platform.Settings;
import dev.dervish.study.Sha256;
import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Makes the key in the data folder work, as that of a tenant named "default", and then says where the server is. */
@Singleton
class FirstTenant extends Daemon {
    private static final String NAME = "default";

    private final Tenants tenants;
    private final Sessions sessions;
    private final ReadModels models;
    private final Projection projection;

    FirstTenant(Tenants tenants, ReadModels models, Projection projection, Sessions sessions) {
        super("first-tenant");
        this.sessions = sessions;
        this.tenants = tenants;
        this.models = models;
        this.projection = projection;
    }

    @Override
    protected void session() throws IOException, InterruptedException {
        while (running() && !projection.ready()) {
            Thread.sleep(20);
        }
        Path keyFile = Path.of(Settings.require("first-key-file"));
        String key = Files.readString(keyFile).strip();
        Tenant tenant =
                models.tenantWithId(Tenants.idOf(NAME)).orElseGet(() -> tenants.create(NAME, Tenants.DEFAULT_LIMITS));
        if (models.keys(tenant).stream().noneMatch(known -> known.sha256().equals(Sha256.of(key)))) {
            tenants.issue(tenant, key);
        }
        becomeReady();
        System.out.println(
                "Dervish is serving at " + Settings.require("ingestion-url") + ". The API key is in " + keyFile + ".");
        // A pod's log is no place for a link that signs in.
        if (System.getProperty("quarkus.http.host", "").equals("127.0.0.1")) {
            System.out.println("To use it in a browser, open this link. It signs in once: "
                    + Settings.require("ingestion-url") + sessions.onceLink(key));
        }
        while (running()) {
            Thread.sleep(200);
        }
    }
}
