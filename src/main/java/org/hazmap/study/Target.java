package org.hazmap.study;

/** An annual rate at which levels are wanted, and the probability it was given as, or NaN. */
public record Target(double annualRate, double probability) {}
