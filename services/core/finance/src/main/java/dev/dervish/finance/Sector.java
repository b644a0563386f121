package dev.dervish.finance;

import dev.dervish.study.input.Inputs;
import dev.dervish.study.site.SiteInputs;
import java.util.Arrays;
import java.util.Optional;

/** REopt's defaults by sector and, for a federal site, by who owns the project. */
public enum Sector {
    COMMERCIAL,
    FEDERAL_PURCHASE,
    FEDERAL_THROUGH_THIRD_PARTY,
    PRIVATE_ON_FEDERAL_SITE;

    private static final double NATIONAL_ESCALATION = 0.00415;

    /** The census regions, with the yearly growth of their electricity prices by NIST's escalation calculator. */
    private enum Region {
        WEST(
                -0.00088,
                "AK Alaska,AZ Arizona,CA California,CO Colorado,HI Hawaii,ID Idaho,MT Montana,NM New Mexico,NV Nevada,OR Oregon,UT Utah,WA Washington,WY Wyoming"),
        MIDWEST(
                0.00397,
                "IA Iowa,IL Illinois,IN Indiana,KS Kansas,MI Michigan,MN Minnesota,MO Missouri,ND North Dakota,NE Nebraska,OH Ohio,SD South Dakota,WI Wisconsin"),
        SOUTH(
                0.00468,
                "AL Alabama,AR Arkansas,DC District of Columbia,DE Delaware,FL Florida,GA Georgia,KY Kentucky,LA Louisiana,"
                        + "MD Maryland,MS Mississippi,NC North Carolina,OK Oklahoma,SC South Carolina,TN Tennessee,TX Texas,VA Virginia,WV West Virginia"),
        NORTHEAST(
                0.01077,
                "CT Connecticut,MA Massachusetts,ME Maine,NH New Hampshire,NJ New Jersey,NY New York,PA Pennsylvania,RI Rhode Island,VT Vermont");

        private final double escalation;
        private final String states;

        Region(double escalation, String states) {
            this.escalation = escalation;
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
        financial.assumeUnlessGiven(
                FinancialInputs.ELECTRICITY_ESCALATION,
                region.map(found -> found.escalation).orElse(NATIONAL_ESCALATION));
    }
}
