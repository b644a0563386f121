package dev.dervish.finance;

import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.SiteInputs;
import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;

/** REopt's defaults by sector and, for a federal site, by who owns the project. */
public enum Sector {
    COMMERCIAL,
    FEDERAL_PURCHASE,
    FEDERAL_THROUGH_THIRD_PARTY,
    PRIVATE_ON_FEDERAL_SITE;

    private static final Growth NATIONAL = new Growth(0.00415, -0.00918, 0.00581);

    /** The yearly growth of prices. */
    private record Growth(double electricity, double diesel, double gas) {}

    /** The census regions, with the yearly growth of their prices by NIST's escalation calculator. */
    private enum Region {
        WEST(
                new Growth(-0.00088, -0.00813, 0.01022),
                "AK Alaska,AZ Arizona,CA California,CO Colorado,HI Hawaii,ID Idaho,MT Montana,NM New Mexico,NV Nevada,OR Oregon,UT Utah,WA Washington,WY Wyoming"),
        MIDWEST(
                new Growth(0.00397, -0.011, 0.00387),
                "IA Iowa,IL Illinois,IN Indiana,KS Kansas,MI Michigan,MN Minnesota,MO Missouri,ND North Dakota,NE Nebraska,OH Ohio,SD South Dakota,WI Wisconsin"),
        SOUTH(
                new Growth(0.00468, -0.00807, 0.0112),
                "AL Alabama,AR Arkansas,DC District of Columbia,DE Delaware,FL Florida,GA Georgia,KY Kentucky,LA Louisiana,"
                        + "MD Maryland,MS Mississippi,NC North Carolina,OK Oklahoma,SC South Carolina,TN Tennessee,TX Texas,VA Virginia,WV West Virginia"),
        NORTHEAST(
                new Growth(0.01077, -0.0094, -0.00184),
                "CT Connecticut,MA Massachusetts,ME Maine,NH New Hampshire,NJ New Jersey,NY New York,PA Pennsylvania,RI Rhode Island,VT Vermont");

        @SuppressWarnings("ImmutableEnumChecker") // A record of numbers.
        private final Growth growth;

        private final String states;

        Region(Growth growth, String states) {
            this.growth = growth;
            this.states = states;
        }

        boolean holds(String state) {
            return Arrays.stream(states.split(",", -1))
                    .flatMap(entry -> Arrays.stream(entry.split(" ", 2)))
                    .anyMatch(state.strip()::equalsIgnoreCase);
        }
    }

    public static Sector of(Inputs site) {
        if (!site.get(SiteInputs.SECTOR).equals("federal")) {
            return COMMERCIAL;
        } else if (!site.given(SiteInputs.FEDERAL_PROCUREMENT_TYPE)) {
            site.missing(
                    SiteInputs.FEDERAL_PROCUREMENT_TYPE,
                    "In the federal sector, give "
                            + SiteInputs.FEDERAL_PROCUREMENT_TYPE.kind().describe());
        }
        return switch (site.find(SiteInputs.FEDERAL_PROCUREMENT_TYPE).orElse("")) {
            case "fedowned_thirdparty" -> FEDERAL_THROUGH_THIRD_PARTY;
            case "privateowned_thirdparty" -> PRIVATE_ON_FEDERAL_SITE;
            default -> FEDERAL_PURCHASE;
        };
    }

    /** Whether the owner gets the tax credit and depreciation, unless the request says otherwise. */
    boolean hasTaxBenefits() {
        return this == COMMERCIAL || this == PRIVATE_ON_FEDERAL_SITE;
    }

    void setDefaults(Inputs financial, Inputs site) {
        if (this == COMMERCIAL) {
            return;
        }
        financial.assumeUnlessGiven(FinancialInputs.TAX_RATE, 0.0);
        financial.assumeUnlessGiven(FinancialInputs.DISCOUNT_RATE, 0.042);
        financial.assumeUnlessGiven(FinancialInputs.OM_ESCALATION, 0.012);
        financial.assumeUnlessGiven(FinancialInputs.THIRD_PARTY, this != FEDERAL_PURCHASE);
        String state = site.find(SiteInputs.FEDERAL_SECTOR_STATE).orElse("");
        Optional<Region> region =
                Arrays.stream(Region.values()).filter(each -> each.holds(state)).findFirst();
        if (region.isEmpty() && !financial.given(FinancialInputs.ELECTRICITY_ESCALATION)) {
            site.warn(
                    SiteInputs.FEDERAL_SECTOR_STATE,
                    "names no US state, so the national escalation of electricity prices is used");
        }
        Growth growth = region.map(found -> found.growth).orElse(NATIONAL);
        financial.assumeUnlessGiven(FinancialInputs.ELECTRICITY_ESCALATION, growth.electricity());
        financial.assumeUnlessGiven(FinancialInputs.GENERATOR_FUEL_ESCALATION, growth.diesel());
        Stream.of(
                        FinancialInputs.EXISTING_BOILER_FUEL_ESCALATION,
                        FinancialInputs.BOILER_FUEL_ESCALATION,
                        FinancialInputs.CHP_FUEL_ESCALATION)
                .forEach(field -> financial.assumeUnlessGiven(field, growth.gas()));
    }
}
