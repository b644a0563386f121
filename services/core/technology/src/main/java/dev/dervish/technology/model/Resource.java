package dev.dervish.technology.model;

/** Something that the technologies draw on together, and that the request may limit. */
public enum Resource {
    CAPITAL("dollars before incentives", 1e4),
    CONNECTED_KW("kW connected", 1),
    NET_METERED_KW("kW net metered", 1),
    ROOF_SQUAREFEET("sq ft of roof", 100),
    LAND_ACRES("acres of land", 0.006);

    private final String unit;
    private final double perKw;

    Resource(String unit, double perKw) {
        this.unit = unit;
        this.perKw = perKw;
    }

    public String unit() {
        return unit;
    }

    /** About as much as one kW takes at most, which turns a rounding error in kW into one in this. */
    public double perKw() {
        return perKw;
    }
}
