/** Market data on MoldUDP64: Top of Market 2.1, Trade 2.1, and the Flash announcements of Order Feed 1.01. */
@API(status = INTERNAL)
@NullMarked
package org.breakwater.ports.feeds;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;
import org.jspecify.annotations.NullMarked;
