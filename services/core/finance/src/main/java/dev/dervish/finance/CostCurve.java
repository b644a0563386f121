package dev.dervish.finance;

import dev.dervish.study.Series;
import dev.dervish.study.input.Field;
import dev.dervish.study.input.Inputs;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Installed cost by size. Between two quoted sizes the total cost is interpolated; beyond either end the nearest price
 * per kW holds.
 */
public record CostCurve(Series sizesKw, Series costsPerKw) {
    /** A stretch on which the total cost is {@code intercept + slopePerKw * size}. */
    private record Segment(double fromKw, double toKw, double intercept, double slopePerKw) {}

    public static CostCurve flat(double costPerKw) {
        return new CostCurve(Series.EMPTY, Series.of(costPerKw));
    }

    /** A single price holds for every size. */
    public static CostCurve of(Series sizesKw, Series costsPerKw) {
        return costsPerKw.size() > 1 ? new CostCurve(sizesKw, costsPerKw) : flat(costsPerKw.get(0));
    }

    /** Checks that the sizes suit so many prices. */
    public static void check(Inputs own, Field<Series> sizesField, int prices) {
        Series sizes = own.find(sizesField).orElse(Series.EMPTY);
        if (prices == 1) {
            if (sizes.size() > 1) {
                own.warn(sizesField, "not used, because there is a single price");
            }
        } else if (sizes.size() == 0) {
            own.missing(sizesField, "Give a size for each of the " + prices + " prices");
        } else if (sizes.size() != prices) {
            own.reject(sizesField, "does not match the " + prices + " prices", "Give one size for each");
        } else if (IntStream.range(1, prices).anyMatch(point -> sizes.get(point) <= sizes.get(point - 1))) {
            own.reject(sizesField, "does not rise", "List the sizes from the smallest to the largest");
        }
    }

    private List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        double fromKw = 0;
        double fromCost = 0;
        for (int point = 0; point < sizesKw.size(); point++) {
            double toKw = sizesKw.get(point);
            double toCost = toKw * costsPerKw.get(point);
            if (toKw > fromKw) {
                double slope = (toCost - fromCost) / (toKw - fromKw);
                segments.add(new Segment(fromKw, toKw, fromCost - slope * fromKw, slope));
            }
            fromKw = toKw;
            fromCost = toCost;
        }
        segments.add(new Segment(fromKw, Double.POSITIVE_INFINITY, 0, costsPerKw.get(costsPerKw.size() - 1)));
        return List.copyOf(segments);
    }

    public double cost(double sizeKw) {
        Segment segment = segmentAt(sizeKw);
        return segment.intercept() + segment.slopePerKw() * sizeKw;
    }

    public double costPerKw(double sizeKw) {
        return sizeKw > 0 ? cost(sizeKw) / sizeKw : segmentAt(0).slopePerKw();
    }

    private Segment segmentAt(double sizeKw) {
        return segments().stream()
                .filter(segment -> sizeKw <= segment.toKw())
                .findFirst()
                .orElseThrow();
    }
}
