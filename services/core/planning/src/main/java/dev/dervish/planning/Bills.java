package dev.dervish.planning;

import dev.dervish.study.Messages;
import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.Words;
import dev.dervish.study.input.Inputs;
import dev.dervish.study.input.Section;
import dev.dervish.study.result.Outputs;
import dev.dervish.study.site.ExportKind;
import dev.dervish.study.site.Exports;
import dev.dervish.study.site.LoadInputs;
import dev.dervish.study.site.LoadProfile;
import dev.dervish.study.site.ReferenceBuildings;
import dev.dervish.study.site.SettingsInputs;
import dev.dervish.study.site.SiteInputs;
import dev.dervish.study.site.Timestamps;
import dev.dervish.tariff.Bill;
import dev.dervish.tariff.Meter;
import dev.dervish.tariff.Tariff;
import dev.dervish.tariff.TariffInputs;
import dev.dervish.tariff.TariffReader;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Prices a load on a tariff, with no equipment. */
public final class Bills {
    /** A month's charges or the year's. The total is after export credits. */
    public record Charges(
            double total,
            double energy,
            double demand,
            double fixed,
            double flatDemand,
            double touDemand,
            double coincidentPeak,
            double reactivePower,
            double minChargeAdder,
            double exportBenefit,
            double importKwh,
            double exportKwh,
            double peakKw,
            double billedDemand) {}

    private Bills() {}

    /**
     * The year's charges and its months', unless the messages say why not. A negative load is an export.
     *
     * @param raw the sections of a request that describe the load, its clock and the tariff
     */
    public static Optional<Value.Members> price(
            Value.Members raw, boolean netMetered, ReferenceBuildings buildings, Messages messages) {
        Function<Section, Inputs> read = section -> new Inputs(section, raw.at(section.name()), List.of(), messages);
        Inputs load = read.apply(LoadInputs.SECTION);
        Inputs site = SiteInputs.withoutPlace(raw.at(SiteInputs.SECTION.name()), messages);
        LoadInputs.check(load);
        TimeAxis axis = Timestamps.axis(load, site, read.apply(SettingsInputs.SECTION));
        load.requireSeriesFit(axis);
        Inputs rates = read.apply(TariffInputs.SECTION);
        rates.requireSeriesFit(axis);
        Tariff tariff = TariffReader.read(rates, axis, LoadInputs.hasReactiveLoad(load));
        messages.refuseAwaited();
        if (messages.hasErrors()) {
            return Optional.empty();
        }
        Series netKw = LoadProfile.resolve(load, site, axis, buildings);
        Series importKw = netKw.map(kw -> Math.max(0, kw));
        Series exportKw = importKw.minus(netKw);
        Bill bill = Bill.of(
                tariff,
                new Meter(
                        importKw,
                        LoadInputs.reactiveKvar(load, importKw, axis),
                        paid(importKw, exportKw, netMetered, tariff, load)));
        Function<IntPredicate, Value.Members> charges =
                months -> Outputs.members(charges(bill, axis, importKw, exportKw, months));
        return Optional.of(charges.apply(month -> true)
                .with(
                        "months",
                        new Value.Items(IntStream.range(0, TimeAxis.MONTHS)
                                .<Value>mapToObj(wanted -> charges.apply(month -> month == wanted))
                                .toList())));
    }

    private static Exports paid(Series importKw, Series exportKw, boolean netMetered, Tariff tariff, Inputs load) {
        Map<ExportKind, Series> byKind = new EnumMap<>(ExportKind.class);
        if (exportKw.max() > 0 && netMetered) {
            double credited = Math.min(1, importKw.sum() / exportKw.sum());
            byKind.put(ExportKind.NET_METERING, exportKw.times(credited));
            if (credited < 1) {
                byKind.put(ExportKind.NET_METERING_EXCESS, exportKw.times(1 - credited));
                load.warn(
                        LoadInputs.LOADS_KW,
                        "exports exceed the year's purchases, so only " + Words.percent(credited)
                                + " of each is net metered");
            }
        } else if (exportKw.max() > 0) {
            byKind.put(ExportKind.WHOLESALE, exportKw);
            load.warn(
                    LoadInputs.LOADS_KW,
                    "negative loads are exports, which earn "
                            + (tariff.exportRatePerKwh(ExportKind.WHOLESALE).isPresent()
                                    ? "the tariff's sell rates"
                                    : "nothing")
                            + " without net metering");
        }
        byKind.keySet().removeIf(kind -> tariff.exportRatePerKwh(kind).isEmpty());
        return new Exports(importKw.size(), byKind);
    }

    private static Charges charges(Bill bill, TimeAxis axis, Series importKw, Series exportKw, IntPredicate months) {
        Function<Series, DoubleStream> chosen =
                byMonth -> IntStream.range(0, TimeAxis.MONTHS).filter(months).mapToDouble(byMonth::get);
        ToDoubleFunction<Series> sum = byMonth -> chosen.apply(byMonth).sum();
        return new Charges(
                sum.applyAsDouble(bill.byMonth()),
                sum.applyAsDouble(bill.energy()),
                sum.applyAsDouble(bill.demand()),
                sum.applyAsDouble(bill.fixed()),
                sum.applyAsDouble(bill.flatDemand()),
                sum.applyAsDouble(bill.timeOfUseDemand()),
                sum.applyAsDouble(bill.coincidentPeak()),
                sum.applyAsDouble(bill.reactivePower()),
                sum.applyAsDouble(bill.minimumAdder()),
                sum.applyAsDouble(bill.exportCredit()),
                sum.applyAsDouble(axis.monthlyKwh(importKw)),
                sum.applyAsDouble(axis.monthlyKwh(exportKw)),
                chosen.apply(axis.monthlyPeaks(importKw)).max().orElseThrow(),
                chosen.apply(bill.billedDemand()).max().orElseThrow());
    }
}
