package org.breakwater.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.breakwater.console.Browser;
import org.breakwater.journal.Day;
import org.breakwater.replay.report.Report;
import org.breakwater.replay.review.Filters;
import org.breakwater.replay.review.Window;
import org.breakwater.replay.scenario.Scenario;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.By;

class ReviewPagesTest extends RecordedIncident {
    @Test
    void anAnalystGoesFromAnOrdersIdToTheBookBeforeItAndToATestThatPasses() throws Exception {
        Path downloads = Files.createDirectory(folder.resolve("downloads"));
        try (Browser browser = new Browser()) {
            browser.driver.executeCdpCommand(
                    "Browser.setDownloadBehavior", Map.of("behavior", "allow", "downloadPath", downloads.toString()));
            browser.driver.get(server.url());
            browser.see("Strike");
            browser.type("q", "sweep-7\n");
            browser.see("Order sweep-7 of port AFIX");
            browser.see("Cancelled 15 of sweep-7, because nothing more was to be had within the range limit of 1.15");
            browser.see("BRVO far 9");
            browser.seeNo("BRVO " + MARKUP + " 6");

            browser.press("Step back");
            browser.see("BRVO " + MARKUP + " 6");
            browser.see("123A quote 4");

            String shared = browser.driver.getCurrentUrl();
            browser.driver.get("about:blank");
            browser.driver.get(shared);
            browser.see("123A quote 4");
            browser.press("Download this order as a test");
            Path saved = browser.until(
                    "a download",
                    () -> Stream.of(downloads.toFile().listFiles())
                            .map(File::toPath)
                            .filter(file -> file.toString().endsWith(".yaml"))
                            .findFirst()
                            .orElse(null));
            assertThat(saved).content().contains("id: sweep-7", "reason: trade-range");
            Scenario.read(saved).run();

            browser.press("Play");
            browser.see("MSQF was logged off");
        }
    }

    @Tag("slow")
    @Test
    void everyPageFitsAPhoneAndLogsNoError() {
        try (Browser browser = new Browser()) {
            browser.resize(360, 740);
            browser.driver.get(server.url() + "#market?at=23:59");
            for (String page : List.of(
                    "Sessions:BRVO",
                    "Incidents:Range cancel",
                    "Statistics:trade-range",
                    "Trades:" + MARKUP,
                    "2:The obvious-error rule",
                    "See the book before it:123A quote 4")) {
                browser.press(page.substring(0, page.indexOf(':')));
                browser.see(page.substring(page.indexOf(':') + 1));
                assertThat(browser.isTidy()).as(page).isTrue();
            }
            assertThat(browser.driver.manage().logs().get("browser").getAll()).isEmpty();
        }
    }

    @Tag("slow")
    @Test
    void aReportOpensOnOneScreenAndFiltersItsEvents() throws Exception {
        Report report = new Report(Filters.NONE);
        report.add(Window.of(Day.findIn(folder.resolve("data")).get(0), null, null));
        try (Browser browser = new Browser()) {
            browser.resize(1366, 768);
            browser.driver.get(Files.writeString(folder.resolve("report.html"), report.html(List.of()))
                    .toUri()
                    .toString());
            assertThat(browser.driver.executeScript("return document.documentElement.scrollHeight <= innerHeight"))
                    .isEqualTo(true);

            browser.find(By.xpath("//summary[h2='Events']")).click();
            browser.see("Accepted far");
            browser.press("trades (2)");
            browser.seeNo("Accepted far");
            browser.see("Traded 6");
            browser.find(By.xpath("//details[@open]//label[contains(., 'MAKER')]"))
                    .click();
            browser.seeNo("Traded 6");
            browser.see("Traded 4");
        }
    }
}
