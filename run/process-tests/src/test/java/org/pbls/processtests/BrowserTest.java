package org.pbls.processtests;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.function.Function;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.StaleElementReferenceException;
import org.openqa.selenium.WebDriver;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.support.ui.WebDriverWait;

/** The base of tests in headless Chromium, which can reach nothing but loopback. */
abstract class BrowserTest extends ProcessTest {
    static final String MARKUP = "<img src=x onerror=alert(1)>";

    ChromeDriver browser;

    @BeforeEach
    void openBrowser() {
        ChromeOptions options = new ChromeOptions()
                .setBinary(installed("chromium").toFile())
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking")
                .addArguments("--disable-component-update", "--disable-sync", "--window-size=1280,1000")
                .addArguments("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")
                .setExperimentalOption("prefs", Map.of("download.default_directory", work.toString()));
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        browser = new ChromeDriver(
                new ChromeDriverService.Builder()
                        .usingDriverExecutable(installed("chromedriver").toFile())
                        .build(),
                options);
    }

    @AfterEach
    void closeBrowser() {
        if (browser != null) {
            browser.quit();
        }
    }

    /** Copies the template, with an event whose name is markup. */
    Path departmentWithMarkup() throws IOException {
        Path folder = Files.createDirectory(work.resolve("department"));
        for (File table : ROOT.resolve("instances/department").toFile().listFiles()) {
            Files.writeString(
                    folder.resolve(table.getName()),
                    Files.readString(table.toPath()).replace("COLL", MARKUP).replace("colloquium", "</script><b>"));
        }
        return folder;
    }

    WebElement find(String selector) {
        return until(driver -> driver.findElement(By.cssSelector(selector)));
    }

    void awaitText(String selector, String text) {
        until(driver -> driver.findElement(By.cssSelector(selector)).getText().contains(text));
    }

    <T> T until(Function<WebDriver, T> condition) {
        return new WebDriverWait(browser, Duration.ofMinutes(1), Duration.ofMillis(100))
                .ignoring(StaleElementReferenceException.class)
                .until(condition);
    }

    /** Opens a server's page, and gives it the token. */
    void signIn(Served server, String part) {
        browser.get(server.address() + part);
        until(driver -> find("#token").isDisplayed());
        find("#token").sendKeys(server.token(), Keys.ENTER);
        until(driver -> find("#sign-out").isDisplayed());
    }

    /** Waits until it can be clicked. The page may draw it again meanwhile. */
    void click(String selector) {
        until(driver -> {
            WebElement found = driver.findElement(By.cssSelector(selector));
            if (!found.isDisplayed() || !found.isEnabled()) {
                return false;
            }
            browser.executeScript("arguments[0].scrollIntoView({block: 'center'})", found);
            found.click();
            return true;
        });
    }

    void emulate(int width, boolean touch) {
        browser.executeCdpCommand(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 1600, "deviceScaleFactor", 1, "mobile", touch));
    }
}
