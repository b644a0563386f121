package dev.dervish.cli;

import dev.dervish.formats.JsonWriter;
import dev.dervish.formats.meter.MeterFiles;
import dev.dervish.formats.meter.MeterOptions;
import dev.dervish.formats.meter.MeterYear;
import dev.dervish.ingestion.reference.ReferenceHome;
import dev.dervish.ingestion.supply.Completion;
import dev.dervish.planning.Bills;
import dev.dervish.study.Message;
import dev.dervish.study.Messages;
import dev.dervish.study.TimeAxis;
import dev.dervish.study.Value;
import dev.dervish.study.result.Result;
import dev.dervish.study.result.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Month;
import java.time.ZoneId;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Prices a load. */
@Command(name = "bill", description = "Prices a year's load on a tariff, by month and charge.")
final class BillCommand implements Callable<Integer> {
    private static final int USUAL_YEAR = 2017;

    private static final List<Column> COLUMNS = List.of(
            new Column("kWh", "import_kwh", 0),
            new Column("Peak kW", "peak_kw", 1),
            new Column("Energy", "energy", 2),
            new Column("Flat demand", "flat_demand", 2),
            new Column("TOU demand", "tou_demand", 2),
            new Column("Coincident", "coincident_peak", 2),
            new Column("Reactive", "reactive_power", 2),
            new Column("Fixed", "fixed", 2),
            new Column("To minimum", "min_charge_adder", 2),
            new Column("Less exports", "export_benefit", 2),
            new Column("Total", "total", 2));

    private record Column(String heading, String field, int decimals) {}

    @Option(
            names = "--tariff",
            required = true,
            paramLabel = "FILE",
            description = "A URDB record, or the fields of ElectricTariff, in JSON.")
    Path tariff = Path.of("-");

    @Option(
            names = "--load",
            required = true,
            paramLabel = "FILE",
            description = "A meter file, or a column with a year of kW every 60, 30 or 15 minutes.")
    Path load = Path.of("-");

    @Option(
            names = "--year",
            paramLabel = "N",
            description = "The year of a load without timestamps (default: " + USUAL_YEAR + ").")
    @Nullable
    Integer year;

    @Mixin
    MeterFlags meter = new MeterFlags();

    @Option(
            names = "--holidays",
            paramLabel = "DATE",
            split = ",",
            description = "Dates that follow the weekend schedules.")
    List<String> holidays = new ArrayList<>();

    @Option(
            names = "--power-factor",
            paramLabel = "PF",
            description = "The load's power factor, for charges on kvar and kVA.")
    @Nullable
    Double powerFactor;

    @Option(
            names = "--net-metering",
            description = "Credit negative loads at the retail price, and not at the tariff's sell rates.")
    boolean netMetering;

    @Option(names = "--json", description = "Print JSON, and nothing else, on standard output.")
    boolean json;

    @Override
    public Integer call() throws IOException {
        Messages messages = new Messages();
        Optional<Value.Members> rates = UserFile.tariff(tariff, messages);
        Optional<MeterYear> loads =
                meter.options(Optional.ofNullable(year), messages).flatMap(options -> loads(options, messages));
        Optional<Value.Members> bill = rates.isEmpty() || loads.isEmpty()
                ? Optional.empty()
                : Bills.price(
                        Completion.ofBill(
                                request(rates.get(), loads.get(), messages),
                                new DiskFiles(tariff),
                                ReferenceHome.services(),
                                ReferenceHome.data(stage -> {}),
                                messages),
                        netMetering,
                        ReferenceHome.data(stage -> {}),
                        messages);
        List<Message> said =
                messages.list().stream().map(this::inTheCommandsWords).toList();
        Result outcome = new Result(Status.INVALID, Value.Members.NONE, Value.Members.NONE, said);
        if (bill.isEmpty()) {
            System.err.print(Summary.ofFailure(outcome));
        }
        if (json) {
            JsonWriter.write(
                    bill.map(charges -> charges.with("messages", Result.grouped(said)))
                            .orElseGet(outcome::toValue),
                    System.out);
        } else {
            bill.ifPresent(charges -> System.out.print(table(charges) + Summary.ofMessages(outcome)));
        }
        return StudyOptions.ifWritten(bill.isPresent() ? Dervish.OK : Dervish.BAD_INPUT);
    }

    private Optional<MeterYear> loads(MeterOptions options, Messages messages) {
        return MeterFlags.content(load, messages)
                .flatMap(content -> MeterFiles.readExpectingKw(content, UserFile.name(load), options, messages))
                .flatMap(readings -> {
                    if (readings.hasStamps()
                            && options.zone().or(readings::zone).isEmpty()) {
                        messages.error(
                                "--time-zone",
                                "missing",
                                "Give the zone of the tariff's clock, such as America/Denver, to go with the timestamps");
                        return Optional.empty();
                    }
                    return MeterYear.of(readings, options, messages);
                });
    }

    private Value.Members request(Value.Members rates, MeterYear metered, Messages messages) {
        Value.Members loads = metered.loadFields();
        Value.Members electric =
                powerFactor == null ? loads : loads.with("power_factor", new Value.Quantity(powerFactor));
        if (loads.at("year").isBlank()) {
            electric = electric.with("year", new Value.Quantity(USUAL_YEAR));
            messages.warn("--year", "not given, so weekends fall as in " + USUAL_YEAR + ", which began on a Sunday");
        }
        return Value.Members.NONE
                .with("ElectricLoad", electric)
                .with(
                        "ElectricTariff",
                        holidays.isEmpty()
                                ? rates
                                : rates.with(
                                        "holidays",
                                        new Value.Items(holidays.stream()
                                                .<Value>map(Value.Text::new)
                                                .toList())))
                .with(
                        "Site",
                        Value.Members.NONE.with(
                                "time_zone",
                                new Value.Text(metered.zone()
                                        .or(meter::zone)
                                        .map(ZoneId::getId)
                                        .orElse(""))))
                .with(
                        "Settings",
                        Value.Members.NONE.with("time_steps_per_hour", new Value.Quantity(metered.stepsPerHour())));
    }

    private Message inTheCommandsWords(Message message) {
        return message.renaming("ElectricTariff.urdb_response.", UserFile.name(tariff) + ": ")
                .renaming("ElectricTariff.urdb_response", UserFile.name(tariff))
                .renaming("ElectricTariff.holidays", "--holidays")
                .renaming("ElectricLoad.loads_kw", UserFile.name(load))
                .renaming("ElectricLoad.reactive_loads_kvar or ElectricLoad.power_factor", "--power-factor")
                .renaming("ElectricLoad.power_factor", "--power-factor")
                .renaming("ElectricLoad.timestamps", "timestamps")
                .renaming("ElectricLoad.year", "--year")
                .renaming("Site.time_zone", "--time-zone");
    }

    private static String table(Value bill) {
        List<Column> shown = COLUMNS.stream()
                .filter(column ->
                        column.field.equals("total") || bill.at(column.field).hasNonZero())
                .toList();
        StringBuilder text = new StringBuilder("Month");
        shown.forEach(column -> text.append(String.format(Locale.ROOT, "%15s", column.heading)));
        for (int month = 0; month <= TimeAxis.MONTHS; month++) {
            boolean whole = month == TimeAxis.MONTHS;
            Value charges = whole ? bill : bill.at("months").elements().get(month);
            text.append(
                    whole ? "\nYear " : "\n" + Month.of(month + 1).getDisplayName(TextStyle.SHORT, Locale.US) + "  ");
            shown.forEach(column -> text.append(String.format(
                    Locale.ROOT,
                    "%,15." + column.decimals + "f",
                    charges.at(column.field).number())));
        }
        return text.append('\n').toString();
    }
}
