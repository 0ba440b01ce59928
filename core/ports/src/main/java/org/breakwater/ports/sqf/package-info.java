/** SQF 9.0, Nasdaq's quoting protocol for market makers. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.sqf;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
