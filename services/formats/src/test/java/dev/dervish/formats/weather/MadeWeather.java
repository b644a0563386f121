package dev.dervish.formats.weather;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Year;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** One made year at 40 N, 105 W, written in each format. Every day is lit from 06:00 to 18:00 on UTC-7. */
final class MadeWeather {
    interface Line {
        String at(LocalDateTime start, int light);
    }

    private MadeWeather() {}

    static int light(int hour) {
        return hour >= 6 && hour < 18 ? 150 - 10 * Math.abs(2 * hour - 23) : 0;
    }

    /** @param aheadHours how far the stamps' clock is ahead of the site's */
    static String year(String header, int year, int aheadHours, Line line) {
        LocalDateTime first = LocalDate.of(year, 1, 1).atStartOfDay();
        return IntStream.range(0, 24 * Year.of(year).length())
                .mapToObj(hour -> line.at(first.plusHours(hour), light(Math.floorMod(hour - aheadHours, 24))))
                .collect(Collectors.joining("\n", header + "\n", "\n"));
    }

    static String sam(int year, int offset) {
        return year(
                "Source,Latitude,Longitude,Time Zone,Elevation,Local Time Zone\nmade,40.0,-105.0," + offset
                        + ",1600,-7\nYear,Month,Day,Hour,Minute,DNI,DHI,Temperature,Wind Speed",
                year,
                offset + 7,
                (time, light) -> join(
                        year,
                        time.getMonthValue(),
                        time.getDayOfMonth(),
                        time.getHour(),
                        30,
                        2 * light,
                        light,
                        "12.5,3.5"));
    }

    static String tmy3() {
        return year(
                "1,\"MADE, UP\",CO,-7.0,40.0,-105.0,1600\nDate (MM/DD/YYYY),Time (HH:MM),ETR (W/m^2),GHI source,DNI (W/m^2),DHI (W/m^2),Dry-bulb (C),Wspd (m/s)",
                2019,
                0,
                (time, light) -> join(
                        time.getMonthValue() + "/" + time.getDayOfMonth() + "/2019",
                        (time.getHour() + 1) + ":00",
                        "0,1",
                        2 * light,
                        light,
                        "12.5,3.5"));
    }

    static String tmy2() {
        return year(
                " 00001 MADE                   CO  -7 N 40  0 W 105  0  1600",
                2019,
                0,
                (time, light) -> String.format(
                        Locale.ROOT,
                        " 19%02d%02d%02d00000000%04dA0%04dA0%04d%s0125%s035A0",
                        time.getMonthValue(),
                        time.getDayOfMonth(),
                        time.getHour() + 1,
                        2 * light,
                        2 * light,
                        light,
                        "0".repeat(34),
                        "0".repeat(24)));
    }

    static String epw() {
        return year(
                "LOCATION,Made,CO,USA,made,1,40.0,-105.0,-7.0,1600\nCOMMENTS 1,none\nDATA PERIODS,1,1,Data,Sunday,1/1,12/31",
                2019,
                0,
                (time, light) -> join(
                        2019,
                        time.getMonthValue(),
                        time.getDayOfMonth(),
                        time.getHour() + 1,
                        "60,?,12.5,0,0,0,0,0,0,9999",
                        2 * light,
                        light,
                        "0,0,0,0,0,3.5"));
    }

    static String pvgis() {
        return year(
                        "Latitude (decimal degrees): 40.000\nLongitude (decimal degrees): -105.000\nIrradiance Time Offset (h): 0.5\nmonth,year\n1,2019\ntime(UTC),T2m,Gb(n),Gd(h),WS10m",
                        2019,
                        7,
                        (time, light) -> join(
                                time.format(DateTimeFormatter.ofPattern("uuuuMMdd:HHmm", Locale.ROOT)),
                                12.5,
                                2 * light,
                                light,
                                3.5))
                + "\nT2m: air temperature\n";
    }

    static String export() {
        return year(
                        "Lat (deg N):,40.0\nLong (deg W):,105.0\nMonth,Day,Hour,Beam Irradiance (W/m^2),Diffuse Irradiance (W/m^2),Ambient Temperature (C),Wind Speed (m/s),AC System Output (W)",
                        2019,
                        0,
                        (time, light) -> join(
                                time.getMonthValue(),
                                time.getDayOfMonth(),
                                time.getHour(),
                                2 * light,
                                light,
                                "12.5,3.5,0"))
                + "Totals, , ,1,1,1,1,1\n";
    }

    static String srw(int year) {
        return year(
                "1,city??,CO,USA,year??,40.0,-105.0,1600,1,8760\nmade\nTemperature,Pressure,Speed\nC,atm,m/s\n80,80,80",
                year,
                0,
                (time, light) -> join("12.5,0.8", light / 10.0));
    }

    static String toolkit() {
        return year(
                "SiteID,1,Site Timezone,-7,Data Timezone,0,Longitude,-105.0,Latitude,40.0\nYear,Month,Day,Hour,Minute,air pressure at 100m (Pa),wind speed at 80m (m/s),air temperature at 80m (C)",
                2019,
                7,
                (time, light) -> join(
                        2019,
                        time.getMonthValue(),
                        time.getDayOfMonth(),
                        time.getHour(),
                        "30,81060",
                        light / 10.0,
                        12.5));
    }

    private static String join(Object... cells) {
        return Arrays.stream(cells).map(String::valueOf).collect(Collectors.joining(","));
    }
}
