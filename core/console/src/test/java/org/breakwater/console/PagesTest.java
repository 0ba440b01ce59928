package org.breakwater.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;

@Tag("slow")
class PagesTest extends ConsoleTest {
    private static final String MARKUP = "<img src=x>";

    private Browser browser;

    @BeforeEach
    void openBrowser() {
        browser = new Browser();
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void aMarketMakerWithNoPortConnectedKillsAGroupsQuotesAndStaffLetItBackIn() throws Exception {
        live.quote();
        browser.logIn(live, "maker");
        browser.press("Quotes");
        browser.press("desk");
        browser.see("Cancel and block all quotes?");
        browser.see("123A on ISE, GEMX, and NOM: 1 quote now");
        browser.press("Pull the Kill Switch");
        browser.see("Removed 123A's quotes in XYZ on ISE.");
        browser.see("Removed 123B's quotes in XYZ on ISE.");
        assertThat(live.view("ops", "blocks").findValuesAsText("ordersBlocked"))
                .hasSize(6)
                .containsOnly("false");

        browser.logIn(live, "ops");
        browser.press("Blocks");
        browser.type("caller", MARKUP);
        browser.press("Enable re-entry");
        browser.see("123A may trade on GEMX again");
        browser.press("Trail");
        browser.see("caller: " + MARKUP);

        browser.logIn(live, "maker");
        browser.see("Re-entry: 123A may trade on ISE again. ops enabled it, after a call from " + MARKUP);
        browser.logIn(live, "clear");
        browser.see("Re-entry notice to CLEAR: 123A may trade again.");
    }

    @Test
    void theKillSwitchTakesTwoPressesOfAKeyAndALostConnectionIsPlain() throws Exception {
        live.command("alpha", "ticket/order", LiveConsole.order(MARKUP, "buy", 5, "1.00"));
        browser.logIn(live, "alpha");
        browser.see("Kill for every identifier");
        browser.find(By.className("all")).sendKeys(Keys.ENTER);
        browser.driver.switchTo().activeElement().sendKeys(Keys.ENTER);
        browser.see("Cancelled 5 of order " + MARKUP);
        assertThat(live.view("ops", "blocks").get("blocks")).hasSize(6);

        int port = live.console.address().getPort();
        live.console.close();
        browser.see("Connection to the exchange lost");
        live.serve(port);
        browser.see("Password");
    }

    @Test
    void theTicketEntersCancelsAndRespondsToAFlash() throws Exception {
        browser.logIn(live, "bravo");
        browser.press("Ticket");
        browser.type("series", LiveConsole.XYZ);
        browser.type("qty", "7");
        browser.type("price", "0.50\n");
        browser.see("buy 7 at 0.50");
        browser.press("Cancel");
        browser.see("No live orders.");

        Map.of("series", LiveConsole.XYZ, "side", "sell", "qty", "20", "price", "1.05")
                .forEach((name, text) -> browser.find(
                                By.cssSelector("[data-command='ticket/response'] [name=" + name + "]"))
                        .sendKeys(text));
        browser.press("Respond to the next Flash");
        browser.see("Waiting to sell");
        live.offerAway("1.05");
        live.command("alpha", "ticket/order", LiveConsole.order("a1", "buy", 9, "1.05"));
        browser.see("sell 9 at 1.05");
        browser.press("Activity");
        browser.see("Latest fills");
        browser.seeNo("No fills today.");
    }

    @Test
    void aClickOnAnOfferFillsTheTicketAndAMarketOrderMustBeChosen() throws Exception {
        live.quote();
        browser.resize(1366, 768);
        browser.logIn(live, "bravo");
        browser.press("Ticket");
        browser.type("find", "xyz 100 call\n");
        browser.see("XYZ 18 Jan 30 100 C on ISE");
        browser.press("1.20");
        browser.type("qty", "3\n");
        browser.see("buy 3 at 1.20");
        assertThat(
                        browser.driver.executeScript(
                                "return [...document.querySelectorAll('label > *')].every(field => field.getBoundingClientRect().right <= field.parentNode.getBoundingClientRect().right + 1)"))
                .isEqualTo(true);

        browser.find(By.name("price")).clear();
        browser.press("Send");
        assertThat(browser.find(By.name("price")).getDomProperty("validationMessage"))
                .isNotEmpty();
        browser.find(By.xpath("//option[.='market']")).click();
        browser.press("Send");
        browser.see("buy 3 at the market");
        assertThat(live.view("bravo", "chain").at("/strikes/0/call/volume").asInt())
                .isEqualTo(6);
    }

    @Test
    void anOperatorHaltsAClassAndReopensIt() {
        browser.logIn(live, "ops");
        browser.press("Phases");
        browser.see("Move a venue");

        browser.press("Halt");
        browser.see("is now in the halted phase");
        browser.press("Reopen");
        browser.see("is now in the trading phase");
    }

    @Test
    void everyPageFitsAPhoneAndLogsNoError() throws Exception {
        live.quote();
        live.command("alpha", "ticket/order", LiveConsole.order(MARKUP, "buy", 25, "1.20"));
        browser.resize(360, 740);
        Map<String, List<String>> pages = Map.of(
                "alpha",
                        List.of("Activity:Latest fills", "Ticket:New order", "Limits:No limits", "Kill Switch:Notices"),
                "clear", List.of("Members:You clear for"),
                "ops",
                        List.of(
                                "Sessions:Election",
                                "Blocks:Nobody is blocked",
                                "Kill:Kill for every",
                                "Phases:Move a venue",
                                "Limits:Quote limits",
                                "Settings:Trade ranges",
                                "Trail:" + MARKUP,
                                "Chain:Strike",
                                "Market:last at 1.20"));
        pages.forEach((user, titles) -> {
            browser.logIn(live, user);
            for (String page : titles) {
                browser.press(page.substring(0, page.indexOf(':')));
                browser.see(page.substring(page.indexOf(':') + 1));
                assertThat(browser.isTidy()).as(page).isTrue();
            }
            browser.press("Log out");
            browser.see("Password");
        });
        assertThat(browser.driver.manage().logs().get("browser").getAll())
                .allMatch(entry -> entry.getMessage().contains("status of 401"));
    }
}
