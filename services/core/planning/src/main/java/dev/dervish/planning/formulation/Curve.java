package dev.dervish.planning.formulation;

import java.util.List;

/**
 * A part of one month's bill that no fixed rows can hold. It has a variable of its own, which is never negative, and the
 * search adds the rows that hold it up. A point has a value for each column of the year.
 */
public interface Curve {
    int month();

    /** Rows that make the variable right at a point, and about right near it. */
    List<Cut> tangent(double[] point);

    /** Parts that together cover every plan, the point's own first; none if the curve is convex, as a tangent then never overcharges. */
    List<Piece> pieces(double[] point);

    /** Some plans, with rows that charge none of them too much. */
    interface Piece {
        List<Cut> cuts();

        /** By how many dollars the rows undercharge a point. */
        default double error(double[] point) {
            return 0;
        }

        /** Smaller pieces that cover this one, and are nearer the truth at the point. */
        default List<Piece> split(double[] point) {
            return List.of(this);
        }
    }
}
