package dev.dervish.technology.pv;

/** What the glass and the air's colouring of the light leave for the cells, after De Soto, Klein and Beckman (2006). */
final class Cover {
    private static final double GLASS_INDEX = 1.526;

    /** An extinction of 4 a metre in 2 mm of glass. */
    private static final double OPTICAL_DEPTH = 4 * 0.002;

    private static final double HEAD_ON = transmittance(1);
    private static final double LOWEST_SUN = Math.toRadians(86);

    private Cover() {}

    /** The light, in W/m2, that would do as much if it came head on with the standard spectrum. */
    static double effective(Mount.Light light, Direction sun, double elevationMeters) {
        // Sky and ground each act as a beam from one angle (Brandemuehl and Beckman).
        double tilt = Math.toDegrees(light.normal().zenith());
        double skyAngle = Math.toRadians(59.7 - 0.1388 * tilt + 0.001497 * tilt * tilt);
        double groundAngle = Math.toRadians(90 - 0.5788 * tilt + 0.002693 * tilt * tilt);
        double passed = light.beam() * transmittance(Math.max(0, sun.dot(light.normal())))
                + light.sky() * transmittance(Math.cos(skyAngle))
                + light.ground() * transmittance(Math.cos(groundAngle));
        return passed / HEAD_ON * spectralGain(sun, elevationMeters);
    }

    /** By Snell, Fresnel and Bouguer, from the cosine of the angle of incidence. */
    private static double transmittance(double outside) {
        double inside = Math.sqrt(1 - (1 - outside * outside) / (GLASS_INDEX * GLASS_INDEX));
        double perpendicular = (outside - GLASS_INDEX * inside) / (outside + GLASS_INDEX * inside);
        double parallel = (inside - GLASS_INDEX * outside) / (inside + GLASS_INDEX * outside);
        return (1 - (perpendicular * perpendicular + parallel * parallel) / 2) * Math.exp(-OPTICAL_DEPTH / inside);
    }

    private static double spectralGain(Direction sun, double elevationMeters) {
        double mass = Sky.airMass(Math.min(LOWEST_SUN, sun.zenith())) * Math.exp(-1.184e-4 * elevationMeters);
        return Math.max(0, 0.918093 + mass * (0.086257 + mass * (-0.024459 + mass * (0.002816 - mass * 0.000126))));
    }
}
