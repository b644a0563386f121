package dev.dervish.platform.log;

import java.util.regex.Pattern;

/** The topics that each tenant has to itself, so that a broker's access rules can keep tenants apart. */
public enum TenantTopic {
    FEED("dervish.feed."),
    RESULTS("dervish.results.");

    private final String prefix;

    TenantTopic(String prefix) {
        this.prefix = prefix;
    }

    public String label(String tenantId) {
        return prefix + tenantId;
    }

    public Pattern pattern() {
        return Pattern.compile(Pattern.quote(prefix) + "[0-9a-f-]{36}");
    }

    public String tenantId(String label) {
        return label.substring(prefix.length());
    }
}
