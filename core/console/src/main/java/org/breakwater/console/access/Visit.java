package org.breakwater.console.access;

/**
 * A user who has shown who they are.
 *
 * @param csrfToken what a browser's commands must repeat; empty for a client that sends its password each time
 */
public record Visit(User user, String csrfToken) {}
