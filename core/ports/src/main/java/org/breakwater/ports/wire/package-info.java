/**
 * Reads and writes Nasdaq's binary messages. Each layout is a schema in {@code resources/schemas}, from which Simple
 * Binary Encoding (SBE) generates a decoder and an encoder. This adds what SBE does not have: a type's letters in place
 * of a header, and text that is padded with spaces.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
