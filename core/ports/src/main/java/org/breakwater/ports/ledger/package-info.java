/** What is kept of the day's trades, so that an operator can rule on one. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.ledger;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
