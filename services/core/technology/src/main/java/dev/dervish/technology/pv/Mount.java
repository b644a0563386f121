package dev.dervish.technology.pv;

/** How the modules are held, and what the rows take from each other. Rows are long, many and on level ground. */
final class Mount {
    private static final double ROTATION_LIMIT = Math.toRadians(45);

    /** In the order of PVWatts's array types. */
    private enum Type {
        OPEN_RACK,
        ROOF,
        ONE_AXIS,
        BACKTRACKING,
        TWO_AXIS
    }

    /** The light on the modules in W/m2, with the way that they face. */
    record Light(Direction normal, double beam, double sky, double ground) {
        double total() {
            return beam + sky + ground;
        }
    }

    private final Type type;
    private final double coverage;

    /** The way that fixed modules face, and a tracker's at rest. */
    private final Direction rest;

    /** The level direction from one row to the next. */
    private final Direction across;

    Mount(PvSystem system) {
        type = Type.values()[system.arrayType()];
        coverage = system.groundCoverageRatio();
        double azimuth = Math.toRadians(system.azimuthDegrees());
        rest = Direction.of(Math.toRadians(system.tiltDegrees()), azimuth);
        across = Direction.of(Math.PI / 2, type == Type.OPEN_RACK ? azimuth : azimuth + Math.PI / 2);
    }

    /** The cells' temperature in the nominal test, which a roof raises by stilling the air behind them. */
    double nominalCelsius() {
        return type == Type.ROOF ? 49 : 45;
    }

    Light light(Sky sky, double albedo) {
        Direction sun = sky.sun();
        Direction normal = switch (type) {
            case OPEN_RACK, ROOF -> rest;
            case ONE_AXIS, BACKTRACKING -> rest.turned(across, rotation(sun));
            case TWO_AXIS -> sun;
        };
        double groundBeam = sky.directNormal() * sun.up();
        if (type == Type.ROOF || type == Type.TWO_AXIS) {
            double ground = albedo * (groundBeam + sky.diffuse()) * (1 - normal.up()) / 2;
            return new Light(normal, sky.beamOn(normal), sky.diffuseOn(normal), ground);
        }
        // A row can catch no more of the beam than falls on its own strip of the field.
        double strip = Math.max(0, type == Type.OPEN_RACK ? sun.up() : sun.dot(rest));
        double caught = coverage * Math.abs(sun.dot(normal));
        double lit = caught > strip ? strip / caught : 1;
        double groundLit = caught < strip ? 1 - caught / strip : 0;

        // View factors by crossed strings, with the row's width as the unit.
        double pitch = 1 / coverage;
        double skyView = (1 + pitch - Math.sqrt(pitch * pitch - 2 * pitch * normal.up() + 1)) / 2;
        double groundView = (1 + pitch - Math.sqrt(pitch * pitch + 2 * pitch * normal.up() + 1)) / 2;
        double groundSkyView = 1 - coverage * (skyView + groundView);
        return new Light(
                normal,
                sky.beamOn(normal) * lit,
                sky.diffuseOn(normal) * skyView / ((1 + normal.up()) / 2),
                albedo * groundView * (groundBeam * groundLit + sky.diffuse() * groundSkyView));
    }

    /** Towards the sun, less what keeps the next row out of the shade if the tracker backtracks. */
    private double rotation(Direction sun) {
        double angle = Math.atan2(sun.dot(across), sun.dot(rest));
        double clearance = Math.abs(Math.cos(angle)) / coverage;
        if (type == Type.BACKTRACKING && clearance < 1) {
            angle -= Math.signum(angle) * Math.acos(clearance);
        }
        return Math.max(-ROTATION_LIMIT, Math.min(ROTATION_LIMIT, angle));
    }
}
