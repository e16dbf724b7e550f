/** Errors and warnings as data, and their wording. */
package org.hazmap.diagnostics;
