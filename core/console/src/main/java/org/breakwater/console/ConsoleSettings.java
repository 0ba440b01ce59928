package org.breakwater.console;

import java.net.InetSocketAddress;
import java.util.Map;
import java.util.Optional;
import javax.net.ssl.SSLContext;
import org.breakwater.console.access.User;

/** Where the console listens, who may log in, and its TLS key if it has one. None of it is journaled. */
public record ConsoleSettings(InetSocketAddress address, Map<String, User> users, Optional<SSLContext> tls) {}
