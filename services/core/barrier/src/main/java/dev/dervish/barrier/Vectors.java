package dev.dervish.barrier;

/** Loops over dense vectors. The first array sets the length. */
final class Vectors {
    private Vectors() {}

    static double dot(double[] first, double[] second) {
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += first[i] * second[i];
        }
        return sum;
    }

    static void addScaled(double factor, double[] from, double[] to) {
        for (int i = 0; i < from.length; i++) {
            to[i] += factor * from[i];
        }
    }

    static double largest(double[] values) {
        double largest = 0;
        for (double value : values) {
            if (Math.abs(value) > largest) {
                largest = Math.abs(value);
            }
        }
        return largest;
    }
}
