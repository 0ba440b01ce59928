package org.breakwater.console;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, used as a person would use it. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(30);

    /** It warns of a protocol that these tests do not use. */
    private static final java.util.logging.Logger SELENIUM = java.util.logging.Logger.getLogger("org.openqa.selenium");

    static {
        SELENIUM.setLevel(java.util.logging.Level.SEVERE);
    }

    public final ChromeDriver driver;

    /** Naming both programs keeps Selenium from fetching its own. With -Dbrowser, their absence is a failure. */
    public Browser() {
        Optional<File> chromium =
                onPath("chromium").or(() -> onPath("chromium-browser")).or(() -> onPath("google-chrome"));
        Optional<File> chromedriver = onPath("chromedriver");
        assumeTrue(
                (chromium.isPresent() && chromedriver.isPresent()) || System.getProperty("browser") != null,
                "Chromium and chromedriver are not both on the PATH");
        ChromeOptions options = new ChromeOptions()
                .setBinary(chromium.orElseThrow())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-dev-shm-usage",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-quic",
                        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        options.setCapability("goog:loggingPrefs", Map.of("browser", "SEVERE"));
        driver = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(chromedriver.orElseThrow())
                        .build(),
                options);
    }

    void logIn(LiveConsole live, String user) {
        driver.manage().deleteAllCookies();
        driver.get(live.url());
        type("user", user);
        type("password", live.secrets.get(user) + "\n");
        see("Log out");
    }

    public void type(String name, String text) {
        until(name, () -> find(By.name(name))).sendKeys(text);
    }

    public void press(String label) {
        until(label, () -> {
            WebElement button = find(By.xpath(
                    "//*[self::button or self::a or self::label][starts-with(normalize-space(), \"" + label + "\")]"));
            button.click();
            return button;
        });
    }

    public void see(String text) {
        until(text, () -> text().contains(text) ? text : null);
    }

    public void seeNo(String text) {
        until("the end of " + text, () -> text().contains(text) ? null : text);
    }

    public WebElement find(By by) {
        return driver.findElement(by);
    }

    public void resize(int width, int height) {
        driver.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    }

    /** Nothing is off the side of the screen, and no text has become an image. */
    public boolean isTidy() {
        return Boolean.TRUE.equals(driver.executeScript(
                "return document.documentElement.scrollWidth <= innerWidth && !document.querySelector('img')"));
    }

    @Override
    public void close() {
        driver.quit();
    }

    private String text() {
        return find(By.tagName("body")).getText();
    }

    public <T> T until(String awaited, Supplier<T> attempt) {
        for (long start = System.nanoTime();
                System.nanoTime() - start < PATIENCE.toNanos();
                LockSupport.parkNanos(20_000_000)) {
            try {
                T found = attempt.get();
                if (found != null) {
                    return found;
                }
            } catch (WebDriverException notDrawnYet) {
                // It is tried again.
            }
        }
        throw new AssertionError("the page never showed " + awaited + ":\n" + text());
    }

    private static Optional<File> onPath(String program) {
        return Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, program))
                .filter(File::canExecute)
                .findFirst();
    }
}
