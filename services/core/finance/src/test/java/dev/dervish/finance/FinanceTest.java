package dev.dervish.finance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.dervish.study.Series;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FinanceTest {
    private static final Series FIVE_YEAR = Series.of(0.2, 0.32, 0.192, 0.1152, 0.1152, 0.0576);

    private static Economics economics(int years) {
        return economics(years, Optional.empty());
    }

    private static Economics economics(int years, Optional<Economics.ThirdParty> owner) {
        return new Economics(years, 0.1, 0.25, 0.05, 0.02, FIVE_YEAR, Series.EMPTY, owner);
    }

    private static final Investment.Item ITEM = new Investment.Item("made", 1, "kW", false);

    /** The utility pays 10% up to $5,000 and $100 a kW up to $8,000; the state a half of the rest up to $60,000. */
    private static final Incentives OFFER = new Incentives(
            new Incentives.Payer(0.1, 5000, 100, 8000),
            new Incentives.Payer(0.5, 60_000, 0, 1e10),
            30,
            new Incentives.Production(0.1, 25_000, 3, 300, 1000, 0.5));

    @Test
    void theStatePaysOnWhatTheUtilityLeaves() {
        assertThat(OFFER.ofNew(20_000, 20, 0)).isEqualTo(new Subsidy(2000 + 2000 + 8000, 600, 2000, 3, 0.5));
        assertThat(OFFER.ofNew(280_000, 280, 0)).isEqualTo(new Subsidy(5000 + 8000 + 60_000, 8400, 25_000, 3, 0.5));
    }

    @Test
    void growingPastTheSizeLimitForfeitsTheExistingSystemsIncentive() {
        assertThat(OFFER.ofNew(0, 250, 100).yearOneProduction()).isEqualTo(-10_000);
    }

    @Test
    void theCornersAreWhereEachCapIsReached() {
        assertThat(OFFER.cornersKw(CostCurve.flat(1000), 0, 1000).stream()
                        .mapToDouble(kw -> kw)
                        .toArray())
                .containsExactly(new double[] {0, 50, 80, 133, 250, 300, 1000}, within(1e-9));
    }

    @Test
    void stateAndUtilityMoneyComesOffTheBasisAndTheFederalRebateDoesNot() {
        Investment purchase = new Investment(
                ITEM, 1000, new Subsidy(200, 50, 0, 0, 0), new TaxTreatment(0.3, FIVE_YEAR, 1, 0.5), 0, 0, 0);
        assertThat(purchase.costAfterIncentives(economics(25))).isCloseTo(750 - (240 + 0.25 * 680) / 1.1, within(1e-9));
    }

    @Test
    void aThirdPartyIsPaidWhatJustEarnsItsRate() {
        Economics economics = economics(2, Optional.of(new Economics.ThirdParty(0, 0.5)));
        List<Investment> bought = List.of(new Investment(ITEM, 1000, Subsidy.rebate(0), TaxTreatment.NONE, 0, 0, 0));
        assertThat(CashFlow.payment(bought, economics)).isCloseTo(1000, within(1e-9));
        assertThat(CashFlow.ofDeveloper(bought, economics).byYear()).isEqualTo(Series.of(-1000, 500, 500));
        assertThat(CashFlow.of(bought, 0, economics).byYear()).isEqualTo(Series.of(0, -750, -750));
    }

    @Test
    void theBillGrowsFromTheFirstYear() {
        assertThat(economics(2).billWorth()).isCloseTo(0.75 * (1.05 / 1.1 + 1.1025 / 1.21), within(1e-12));
    }

    @Test
    void outputFadesFromTheSecondYear() {
        double first = 1.05 / 1.1;
        double second = 1.1025 / 1.21;
        assertThat(economics(2).levelization(0.1)).isCloseTo((first + 0.9 * second) / (first + second), within(1e-12));
    }

    @Test
    void halfTheCreditComesOffTheBasis() {
        // A credit of 300, and a deduction of 850 that saves 212.50, both after a year.
        Investment purchase =
                new Investment(ITEM, 1000, Subsidy.rebate(40), new TaxTreatment(0.3, FIVE_YEAR, 1, 0.5), 0, 0, 0);
        assertThat(purchase.costAfterIncentives(economics(25))).isCloseTo(1000 - 40 - 512.5 / 1.1, within(1e-9));
    }

    @Test
    void theScheduleTakesWhatTheBonusLeaves() {
        assertThat(new TaxTreatment(0, FIVE_YEAR, 0.6, 0.5)
                        .depreciation(1000).stream().toArray())
                .containsExactly(new double[] {680, 128, 76.8, 46.08, 46.08, 23.04}, within(1e-9));
    }

    @Test
    void nothingIsReplacedInTheLastYear() {
        Investment part = new Investment(ITEM, 0, Subsidy.rebate(0), TaxTreatment.NONE, 0, 121, 2);
        assertThat(part.presentCost(economics(3))).isCloseTo(75, within(1e-9));
        assertThat(part.presentCost(economics(2))).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 10, 11, 25})
    void theCashFlowIsWorthWhatTheFactorsSay(int years) {
        Investment purchase = new Investment(
                ITEM, 1000, new Subsidy(90, 40, 25, 5, 0.01), new TaxTreatment(0.3, FIVE_YEAR, 0.4, 0.5), 15, 300, 10);
        Investment kept = Investment.existing("made", 1, 8, new Subsidy(0, 0, 5, 5, 0.01));
        for (Economics economics :
                List.of(economics(years), economics(years, Optional.of(new Economics.ThirdParty(0.07, 0.4))))) {
            assertThat(-CashFlow.of(List.of(purchase, kept), 70, economics).presentValue(0.1))
                    .isCloseTo(
                            purchase.presentCost(economics) + kept.presentCost(economics) + 70 * economics.billWorth(),
                            within(1e-9));
        }
    }

    @Test
    void paybackCountsEveryYearUnderWater() {
        assertThat(new CashFlow(Series.of(-100, 40, 40, 40)).paybackYears()).contains(2.5);
        assertThat(new CashFlow(Series.of(-100, 200, -150, 100)).paybackYears()).contains(2.0);
        assertThat(new CashFlow(Series.of(-100, 40, 40)).paybackYears()).isEmpty();
    }

    @Test
    void theRateOfReturnMayPassOneHundredPercent() {
        assertThat(new CashFlow(Series.of(-100, 0, 121)).internalRateOfReturn().orElseThrow())
                .isCloseTo(0.1, within(1e-9));
        assertThat(new CashFlow(Series.of(-100, 350)).internalRateOfReturn().orElseThrow())
                .isCloseTo(2.5, within(1e-9));
        assertThat(new CashFlow(Series.of(-100, 90)).internalRateOfReturn()).isEmpty();
        assertThat(new CashFlow(Series.of(0, 0)).internalRateOfReturn()).isEmpty();
    }

    @Test
    void aCurveInterpolatesTotalCost() {
        CostCurve curve = new CostCurve(Series.of(100, 300), Series.of(2000, 1000));
        assertThat(DoubleStream.of(50, 200, 400).map(curve::cost).toArray()).containsExactly(100_000, 250_000, 400_000);
    }
}
