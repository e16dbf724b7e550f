package org.hazmap.tree;

/**
 * What a source is on some branches. Variants on other branches exclude each other; those on the
 * very same are parts that add up.
 */
public record Variant<T>(Branches branches, T value) {}
