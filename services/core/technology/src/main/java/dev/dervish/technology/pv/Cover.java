package dev.dervish.technology.pv;

/** What the glass and the air's colouring of the light leave for the cells, after De Soto, Klein and Beckman (2006). */
final class Cover {
    private static final double COATING_INDEX = 1.3;
    private static final double GLASS_INDEX = 1.526;

    /** An extinction of 4 a metre in 2 mm of glass. */
    private static final double OPTICAL_DEPTH = 4 * 0.002;

    /** PVWatts's reference for a module's rating: the head-on reflections of the coating and of bare glass together. */
    private static final double RATED = unreflected(1, 1, COATING_INDEX) * bare(1);

    private static final double LOWEST_SUN = Math.toRadians(86);

    private Cover() {}

    /** The light, in W/m2, that would do as much if it came head on with the standard spectrum. */
    static double effective(Mount.Light light, Direction sun, double elevationMeters) {
        // Sky and ground each act as a beam from one angle (Brandemuehl and Beckman).
        double tilt = Math.toDegrees(light.normal().zenith());
        double skyAngle = Math.toRadians(59.7 - 0.1388 * tilt + 0.001497 * tilt * tilt);
        double groundAngle = Math.toRadians(90 - 0.5788 * tilt + 0.002693 * tilt * tilt);
        double passed = light.beam() * relative(coated(Math.max(0, sun.dot(light.normal()))))
                + light.sky() * relative(bare(Math.cos(skyAngle)))
                + light.ground() * relative(bare(Math.cos(groundAngle)));
        return passed * spectralGain(sun, elevationMeters);
    }

    private static double relative(double transmittance) {
        return Math.min(1, transmittance / RATED);
    }

    /** Through the glass alone, which is how PVWatts takes diffuse light. */
    private static double bare(double inAir) {
        double inGlass = refracted(inAir, GLASS_INDEX);
        return unreflected(inAir, inGlass, GLASS_INDEX) * Math.exp(-OPTICAL_DEPTH / inGlass);
    }

    /** Through an anti-reflective coating and then the glass, from the cosine of the angle of incidence. */
    private static double coated(double inAir) {
        double inCoating = refracted(inAir, COATING_INDEX);
        double inGlass = refracted(inAir, GLASS_INDEX);
        return unreflected(inAir, inCoating, COATING_INDEX)
                * unreflected(inCoating, inGlass, GLASS_INDEX / COATING_INDEX)
                * Math.exp(-OPTICAL_DEPTH / inGlass);
    }

    /** Snell's law, in cosines. */
    private static double refracted(double inAir, double index) {
        return Math.sqrt(1 - (1 - inAir * inAir) / (index * index));
    }

    /** Fresnel's equations, for unpolarised light. */
    private static double unreflected(double outside, double inside, double indexRatio) {
        double perpendicular = (outside - indexRatio * inside) / (outside + indexRatio * inside);
        double parallel = (inside - indexRatio * outside) / (inside + indexRatio * outside);
        return 1 - (perpendicular * perpendicular + parallel * parallel) / 2;
    }

    private static double spectralGain(Direction sun, double elevationMeters) {
        double mass = Sky.airMass(Math.min(LOWEST_SUN, sun.zenith())) * Math.exp(-1.184e-4 * elevationMeters);
        return Math.max(0, 0.918093 + mass * (0.086257 + mass * (-0.024459 + mass * (0.002816 - mass * 0.000126))));
    }
}
