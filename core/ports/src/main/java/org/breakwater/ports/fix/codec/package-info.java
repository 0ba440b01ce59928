/** FIX's syntax: the one parser, which checks a message against the dictionary, and the one encoder. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.fix.codec;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
