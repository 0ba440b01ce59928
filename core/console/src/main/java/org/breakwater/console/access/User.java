package org.breakwater.console.access;

/**
 * A console login.
 *
 * @param firm the member or clearing member that it acts for; empty for an operator
 */
public record User(String name, Role role, String firm) {}
