/** Market data on MoldUDP64: Top of Market 2.1, Trade 2.1, and the Flash announcements of Order Feed 1.01. */
@NullMarked
package org.breakwater.ports.feeds;

import org.jspecify.annotations.NullMarked;
