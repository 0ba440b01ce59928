/** What the console and the review pages are both served with. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.console.web;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
