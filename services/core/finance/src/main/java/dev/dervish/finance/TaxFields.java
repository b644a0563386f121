package dev.dervish.finance;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import java.util.Optional;

/** The tax inputs of a technology. */
public record TaxFields(Optional<Credit> credit, Field<Integer> macrsYears, Field<Double> bonus) {
    /** The investment tax credit, and the share of it that comes off the basis. */
    public record Credit(Field<Double> share, Field<Double> basisReduction) {}

    public static TaxFields declare(Section section, String itcName) {
        return declare(section, itcName, 0.3, true);
    }

    /** With another credit by default, and with or without depreciation. */
    public static TaxFields declare(Section section, String itcName, double itc, boolean depreciated) {
        Credit credit = new Credit(
                section.fraction(itcName).byDefault(itc).means("Investment tax credit, received in the first year"),
                section.fraction("macrs_itc_reduction")
                        .byDefault(depreciated ? 0.5 : 0.0)
                        .means("The share of the credit that comes off the depreciable basis"));
        return declare(section, Optional.of(credit), depreciated);
    }

    /** For what earns no credit, and by default no depreciation. */
    public static TaxFields withoutCredit(Section section) {
        return declare(section, Optional.empty(), false);
    }

    private static TaxFields declare(Section section, Optional<Credit> credit, boolean depreciated) {
        return new TaxFields(
                credit,
                section.oneOf("macrs_option_years", "years", 0, 5, 7)
                        .byDefault(depreciated ? 5 : 0)
                        .means("The depreciation schedule; 0 for none"),
                section.fraction("macrs_bonus_fraction")
                        .byDefault(depreciated ? 1.0 : 0.0)
                        .means("The share of the basis depreciated in the first year"));
    }

    /** With {@code bonusAlone}, a bonus that the request itself sets counts even without a schedule. */
    public TaxTreatment read(Inputs inputs, Economics economics, Sector sector, boolean bonusAlone) {
        if (!sector.hasTaxBenefits()) {
            credit.ifPresent(fields -> inputs.assumeUnlessGiven(fields.share(), 0.0));
            inputs.assumeUnlessGiven(macrsYears, 0);
            inputs.assumeUnlessGiven(bonus, 0.0);
        }
        Series schedule = switch (inputs.get(macrsYears)) {
            case 5 -> economics.macrsFiveYear();
            case 7 -> economics.macrsSevenYear();
            default -> Series.EMPTY;
        };
        double bonusFraction = inputs.get(bonus);
        if (inputs.get(macrsYears) == 0 && bonusFraction > 0) {
            if (bonusAlone && inputs.given(bonus)) {
                inputs.warn(
                        bonus,
                        "bonus depreciation is taken, as in REopt, although macrs_option_years is 0. Set it to 0 for no depreciation");
            } else {
                bonusFraction = inputs.assume(bonus, 0.0);
                inputs.note(bonus, "not applied, because macrs_option_years is 0");
            }
        }
        return new TaxTreatment(
                credit.map(fields -> inputs.get(fields.share())).orElse(0.0),
                schedule,
                bonusFraction,
                credit.map(fields -> inputs.get(fields.basisReduction())).orElse(0.0));
    }
}
