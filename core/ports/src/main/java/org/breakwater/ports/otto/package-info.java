/** OTTO 2.1.4, Nasdaq's binary order entry protocol. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.otto;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
