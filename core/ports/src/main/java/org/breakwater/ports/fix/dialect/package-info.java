/**
 * What requests and reports have in common: ISE's codes, and the member's own tags that are journaled with an order.
 */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix.dialect;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
