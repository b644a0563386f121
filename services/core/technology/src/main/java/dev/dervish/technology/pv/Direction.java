package dev.dervish.technology.pv;

/** A unit vector at the site. */
record Direction(double east, double north, double up) {
    /** From its angle with the vertical and its bearing clockwise from north, both in radians. */
    static Direction of(double zenith, double azimuth) {
        return new Direction(
                Math.sin(zenith) * Math.sin(azimuth), Math.sin(zenith) * Math.cos(azimuth), Math.cos(zenith));
    }

    /** The cosine of the angle between the two. */
    double dot(Direction other) {
        return east * other.east + north * other.north + up * other.up;
    }

    double zenith() {
        return Math.acos(Math.min(1, up));
    }

    /** Turned by an angle towards a direction at right angles to it. */
    Direction turned(Direction towards, double angle) {
        double kept = Math.cos(angle);
        double gained = Math.sin(angle);
        return new Direction(
                kept * east + gained * towards.east,
                kept * north + gained * towards.north,
                kept * up + gained * towards.up);
    }
}
