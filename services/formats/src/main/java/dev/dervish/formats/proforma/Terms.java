package dev.dervish.formats.proforma;

/** The addresses of one party's rates. */
record Terms(int years, String discountRate, String taxRate, String omEscalation) {
    String afterTax(String amount) {
        return "(1-" + taxRate + ")*" + amount;
    }
}
