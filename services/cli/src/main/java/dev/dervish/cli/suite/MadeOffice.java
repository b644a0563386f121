package dev.dervish.cli.suite;

import dev.dervish.study.Series;
import dev.dervish.study.TimeAxis;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Makes the example office. Its load, sun and tariff are formulas and seeded noise, and describe no real site. */
public final class MadeOffice {
    private static final double LATITUDE = 36.7;
    private static final int YEAR = 2025;
    private static final TimeAxis QUARTERS = new TimeAxis(YEAR, 4);

    @SuppressWarnings("InlineFormatString") // It reads best as the file that it becomes.
    private static final String TEMPLATE = """
            {
              "Meta": {
                "description": "A made example. The load, the sun and the tariff come from formulas in this project (MadeOffice.java) and describe no real site or utility."
              },
              "Site": {"latitude": 36.7, "longitude": -119.8, "roof_squarefeet": 90000, "land_acres": 10},
              "Settings": {"time_steps_per_hour": %s},
              "ElectricStorage": {"installed_cost_per_kw": 900, "installed_cost_per_kwh": 250, "installed_cost_constant": 50000},
              "ElectricUtility": {"emissions_factor_series_lb_CO2_per_kwh": 0.8},
              "ElectricTariff": {
                "urdb_response": {
                  "name": "Made time-of-use tariff",
                  "fixedchargefirstmeter": 450,
                  "fixedchargeunits": "$/month",
                  "energyratestructure": [[{"rate": 0.095}], [{"rate": 0.135}], [{"rate": 0.21}]],
                  "demandratestructure": [[{"rate": 0}], [{"rate": 5}], [{"rate": 19}]],
                  "flatdemandstructure": [[{"rate": 16}]],
                  "flatdemandmonths": [0,0,0,0,0,0,0,0,0,0,0,0],
                  "energyweekdayschedule": %2$s,
                  "energyweekendschedule": %3$s,
                  "demandweekdayschedule": %2$s,
                  "demandweekendschedule": %3$s
                }
              },
              "PV": {
                "installed_cost_per_kw": 1700,
                "om_cost_per_kw": 20,
                "production_factor_series": %4$s
              },
              "ElectricLoad": {
                "year": 2025,
                "loads_kw": %5$s
              }
            }
            """;

    private MadeOffice() {}

    /** The hourly year is the average of the 15-minute one. */
    public static String request(int stepsPerHour) {
        Random random = new Random(1);
        double[] clearness = new double[TimeAxis.DAYS];
        double[] warmth = new double[TimeAxis.DAYS];
        double spell = 0;
        for (int day = 0; day < TimeAxis.DAYS; day++) {
            double summer = -StrictMath.cos(2 * Math.PI * (day - 20) / TimeAxis.DAYS);
            spell = 0.7 * spell + 0.15 * random.nextGaussian();
            warmth[day] = Math.max(0, 0.35 + 0.55 * summer + spell);
            clearness[day] = random.nextDouble() < 0.25 - 0.18 * summer ? 0.2 + 0.5 * random.nextDouble() : 1;
        }
        Series sun = Series.of(QUARTERS.steps(), step -> {
            double clear = clearness[step / 96];
            return clearSky(step) * clear * (1 - (1.05 - clear) * 0.6 * random.nextDouble());
        });
        Series load = Series.of(
                QUARTERS.steps(), step -> loadKw(step, warmth[step / 96]) * (1 + 0.03 * random.nextGaussian()));
        int steps = TimeAxis.HOURS * stepsPerHour;
        return TEMPLATE.formatted(
                stepsPerHour,
                schedule(true),
                schedule(false),
                list(sun.resampled(steps), 3),
                list(load.resampled(steps), 0));
    }

    /** An hourly year of hot water, and of space heat that peaks on winter mornings, as JSON. */
    static String boilerFuelMmbtuPerHour() {
        return list(
                Series.of(TimeAxis.HOURS, hour -> {
                    double cold = 0.5 + 0.5 * StrictMath.cos(2 * Math.PI * (hour / 24.0 - 20) / TimeAxis.DAYS);
                    double morning = 1 + 0.4 * StrictMath.cos(2 * Math.PI * (hour % 24 - 7) / 24);
                    return (1 + 3 * cold * cold) * morning;
                }),
                2);
    }

    /** An array tilted 20 degrees to the south. */
    private static double clearSky(int step) {
        double declination = Math.toRadians(23.45) * StrictMath.sin(2 * Math.PI * (step / 96.0 - 80) / TimeAxis.DAYS);
        double hourAngle = Math.toRadians(15 * (hour(step) - 12));
        double height = sunOnPlane(LATITUDE, declination, hourAngle);
        double direct = Math.max(0, sunOnPlane(LATITUDE - 20, declination, hourAngle));
        return height <= 0 ? 0 : 0.86 * direct * StrictMath.exp(-0.14 / height) + 0.07 * StrictMath.sqrt(height);
    }

    private static double sunOnPlane(double latitude, double declination, double hourAngle) {
        double phi = Math.toRadians(latitude);
        return StrictMath.sin(phi) * StrictMath.sin(declination)
                + StrictMath.cos(phi) * StrictMath.cos(declination) * StrictMath.cos(hourAngle);
    }

    private static double loadKw(int step, double warmth) {
        double hour = hour(step);
        double open = 1 / (1 + StrictMath.exp(7.5 - hour)) / (1 + StrictMath.exp(hour - 18.5));
        double occupied = (QUARTERS.isWeekend(step) ? 0.25 : 1) * open;
        double afternoon = StrictMath.exp(-(hour - 15.5) * (hour - 15.5) / 24);
        return 380 + 620 * occupied + 700 * warmth * afternoon * (0.35 + 0.65 * occupied);
    }

    private static double hour(int step) {
        return (step % 96 + 0.5) / 4;
    }

    /** Weekdays have a peak from 16:00 to 21:00, dearest from June to September, when a shoulder leads up to it. */
    private static String schedule(boolean weekday) {
        return IntStream.range(0, TimeAxis.MONTHS)
                .mapToObj(month -> list(
                        Series.of(24, hour -> {
                            int summer = month >= 5 && month <= 8 ? 1 : 0;
                            return !weekday || hour < 12 || hour >= 21 ? 0 : hour >= 16 ? 1 + summer : summer;
                        }),
                        0))
                .collect(Collectors.joining(",\n        ", "[\n        ", "\n      ]"));
    }

    private static String list(Series values, int decimals) {
        return values.stream()
                .mapToObj(value -> BigDecimal.valueOf(value)
                        .setScale(decimals, RoundingMode.HALF_EVEN)
                        .stripTrailingZeros()
                        .toPlainString())
                .collect(Collectors.joining(",", "[", "]"));
    }
}
