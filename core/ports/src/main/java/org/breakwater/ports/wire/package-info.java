/** Fixed-width binary messages, declared as their specifications' tables declare them. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.wire;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
