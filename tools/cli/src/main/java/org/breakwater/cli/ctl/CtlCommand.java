package org.breakwater.cli.ctl;

import picocli.CommandLine.Command;

@Command(
        name = "ctl",
        description =
                "Give a command to a running exchange, through its console. The password, or a token in its place, comes from BREAKWATER_PASSWORD, a prompt or standard input.",
        subcommands = {
            RulingCommands.Adjust.class,
            RulingCommands.Bust.class,
            ProtectionCommands.Election.class,
            ProtectionCommands.Group.class,
            MarketCommands.Halt.class,
            ProtectionCommands.Kill.class,
            LimitCommands.Limit.class,
            MarketCommands.Phase.class,
            LimitCommands.QuoteLimit.class,
            ProtectionCommands.Reentry.class,
            StateCommands.Reload.class,
            MarketCommands.Reopen.class,
            MarketCommands.Series.class,
            MarketCommands.Settle.class,
            StateCommands.Show.class,
            StateCommands.Snapshot.class,
            ProtectionCommands.Timeout.class,
            ProtectionCommands.TradeRange.class
        },
        footer = "%nExample:%n  breakwater ctl --user ops reentry --venue ISE --identifier ALFA --caller 'risk desk'")
public final class CtlCommand extends ConsoleOptions {}
