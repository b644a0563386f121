/** Prices and audits a plan, and writes it out under REopt's names. It sees nothing of the formulation. */
@NullMarked
package dev.dervish.planning.report;

import org.jspecify.annotations.NullMarked;
