package org.hazmap.tree;

/** What a source is on some branches. A source's variants exclude each other. */
public record Variant<T>(Branches branches, T value) {}
