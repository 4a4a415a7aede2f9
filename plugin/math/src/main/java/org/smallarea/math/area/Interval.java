package org.smallarea.math.area;

/** An interval's two ends. */
public record Interval(double lower, double upper) {}
