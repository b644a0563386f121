package dev.dervish.gateway.store;

import dev.dervish.proto.v1.TenantLimits;

/** Who owns studies, and what it is allowed. */
public record Tenant(String id, String name, TenantLimits limits) {}
