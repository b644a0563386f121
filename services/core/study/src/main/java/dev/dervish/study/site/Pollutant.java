package dev.dervish.study.site;

/** What the grid emits. The names are spelt as in REopt's fields. */
public enum Pollutant {
    CO2("CO2"),
    NOX("NOx"),
    SO2("SO2"),
    PM25("PM25");

    private final String symbol;

    Pollutant(String symbol) {
        this.symbol = symbol;
    }

    public String symbol() {
        return symbol;
    }
}
