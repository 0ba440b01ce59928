/** An option chain and a book's ladder, as the console and the review pages both show them. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.console.chain;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
