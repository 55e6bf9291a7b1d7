/**
 * Map by example. {@code ByExample} pairs the two files' records, {@code Solver} walks the wanted output, {@code ListSolver}
 * explains its lists and {@code RuleSearch} its values. A candidate is a {@code Term}, whose values come from the real
 * script functions, and none is kept before a {@code Trial} has run it in the engine.
 */
@NullMarked
package io.mapwright.assist.example;

import org.jspecify.annotations.NullMarked;
