/**
 * Complex orders: their strategies, their book, and legging in. The numbers in comments are those of
 * docs/complex-orders.md.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.complex;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
