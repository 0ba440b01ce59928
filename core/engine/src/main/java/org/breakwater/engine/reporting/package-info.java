/** Reads the books as the rules change them, and makes the flat records that ports and feeds are told. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.engine.reporting;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
