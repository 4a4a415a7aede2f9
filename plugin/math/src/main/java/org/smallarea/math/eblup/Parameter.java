package org.smallarea.math.eblup;

/** An estimate with its asymptotic standard error. */
public record Parameter(double estimate, double standardError) {}
