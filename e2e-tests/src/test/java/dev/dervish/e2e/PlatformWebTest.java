package dev.dervish.e2e;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.Playwright;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The web app in real Chromium. With {@code -Dscreenshots} it leaves a picture of each page in the build folder. */
class PlatformWebTest {
    private static final String MARKUP = "<img src=x onerror=alert(1)> \"{page}\" & </title>";

    private static Playwright playwright;
    private static Browser browser;
    private static Cluster cluster;

    private final List<String> complaints = new CopyOnWriteArrayList<>();
    private Api api;
    private Page page;

    @BeforeAll
    static void start() throws Exception {
        Path chromium = Project.program("chromium", "chromium-browser", "google-chrome");
        cluster = Cluster.get();
        playwright = Playwright.create(
                new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
        browser = playwright
                .chromium()
                .launch(new BrowserType.LaunchOptions()
                        .setExecutablePath(chromium)
                        .setArgs(List.of("--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1")));
    }

    @AfterAll
    static void stop() {
        Optional.ofNullable(playwright).ifPresent(Playwright::close);
    }

    @BeforeEach
    void signIn() {
        api = cluster.newTenant();
        page = browser.newContext(new Browser.NewContextOptions().setBaseURL("http://127.0.0.1:" + api.port()))
                .newPage();
        page.setDefaultTimeout(Integer.getInteger("patience", 90) * 1000);
        page.onPageError(complaints::add);
        page.onDialog(dialog -> complaints.add("a script ran"));
        page.onConsoleMessage(message -> {
            if (message.text().contains("Content Security Policy")) {
                complaints.add(message.text());
            }
        });
        page.navigate("/");
        page.getByLabel("API key").fill(api.key());
        page.keyboard().press("Enter");
        page.waitForURL("**/app");
    }

    @AfterEach
    void nothingBrokeThePolicy() {
        page.context().close();
        assertThat(complaints).isEmpty();
    }

    private void press(String name) {
        page.getByText(name, new Page.GetByTextOptions().setExact(true)).first().click();
    }

    private void drop(Path file) {
        page.locator("[type=file]").setInputFiles(file);
        page.getByText(file.getFileName() + " is now")
                .or(page.getByText("Readings received"))
                .waitFor();
    }

    private String decision() {
        return page.locator("#decision").innerText();
    }

    /** Each field has a label, and nothing is wider than a phone. */
    private void inspect(String name) {
        page.waitForLoadState();
        assertThat(
                        page.evaluate(
                                "[...document.querySelectorAll('input:not([type=hidden]), select')].filter(box => !box.labels.length && !box.ariaLabel).length"))
                .as("unlabelled in %s", name)
                .isEqualTo(0);
        for (int width : List.of(390, 1200)) {
            page.setViewportSize(width, 800);
            page.evaluate("dispatchEvent(new Event('resize'))");
            assertThat(page.evaluate("document.documentElement.scrollWidth"))
                    .as("the width of %s", name)
                    .isEqualTo(width);
            if (System.getProperty("screenshots") != null) {
                page.screenshot(new Page.ScreenshotOptions()
                        .setFullPage(true)
                        .setPath(Project.ROOT.resolve("e2e-tests/target/screenshots/" + name + "-" + width + ".png")));
            }
        }
    }

    @Test
    void aRealMeterFileBecomesAResultAndAProForma() throws Exception {
        Path meter = Project.shared("data/meter/steel_plant_kr_15min_kvarh.csv");
        page.navigate("/app/new");
        inspect("new");
        page.getByLabel("Name of the study").fill(MARKUP);
        page.getByLabel("Latitude").fill("134.9");
        page.getByLabel("Longitude").fill("127.7");
        page.getByLabel("Or a flat energy price").fill("0.1");
        page.getByLabel("With a demand charge").fill("20");
        page.getByLabel("Solar PV").uncheck();
        drop(meter);
        assertThat(page.locator("#preview").innerText()).contains("959,637 kWh");
        assertThat(page.locator("#preview canvas").count()).isOne();

        press("Advanced inputs");
        page.locator("[data-section=Settings] summary").click();
        page.getByLabel("time steps per hour").selectOption("1");
        page.getByLabel("explain", new Page.GetByLabelOptions().setExact(true)).selectOption("false");
        page.locator("[data-section=ElectricStorage] summary").click();
        page.locator("[id='ElectricStorage.soc_min_fraction']").fill("20");
        press("Run the study");
        assertThat(page.locator("[id='Site.latitude-help']").innerText()).contains("134.9 is out of range");
        assertThat(page.locator("[id='ElectricStorage.soc_min_fraction-help'] .error")
                        .innerText())
                .contains("20% is written 0.2");
        assertThat(page.getByLabel("Name of the study").inputValue()).isEqualTo(MARKUP);
        inspect("mistake");
        page.getByLabel("Latitude").fill("34.9");
        page.locator("[id='ElectricStorage.soc_min_fraction']").fill("0.2");
        page.keyboard().press("Enter");

        assertThat(decision()).contains("Net present value");
        assertThat(page.locator("h1").innerText()).isEqualTo(MARKUP);
        assertThat(page.locator("#bills").innerText()).as("a tenth of its kWh").contains("$95,964");

        inspect("meter");
        Path workbook = page.waitForDownload(() -> press("Pro forma")).path();
        try (org.apache.poi.ss.usermodel.Workbook opened =
                org.apache.poi.ss.usermodel.WorkbookFactory.create(workbook.toFile(), null, true)) {
            assertThat(opened.getNumberOfSheets()).isPositive();
        }
        page.navigate("/app");
        assertThat(page.locator("#studies a").innerText()).isEqualTo(MARKUP);
    }

    @Test
    void theSampleRunsInOneClickAndCanBeChangedComparedSweptAndSaved(@TempDir Path folder) {
        inspect("empty");
        press("Run a sample study");
        assertThat(decision()).contains("Build solar PV and a battery", "2,567 kW", "$3,664,242");
        assertThat(page.locator("#why").innerText()).contains("Site: land acres", "$61,414 for each acre more");
        inspect("result");
        Locator chart = page.locator("#dispatch .plot");
        chart.getByText("Day", new Locator.GetByTextOptions().setExact(true)).press("Enter");
        assertThat(chart.getAttribute("data-shown-hours")).isEqualTo("24");
        String sample = page.url();
        page.waitForDownload(() -> press("Report")).saveAs(folder.resolve("report.html"));

        press("Copy and change");
        page.getByLabel("Name of the study").fill("Without a battery");
        page.getByLabel("Battery", new Page.GetByLabelOptions().setExact(true)).uncheck();
        press("Run the study");
        assertThat(decision()).startsWith("Build solar PV\n");
        press("What if an input were different?");
        page.getByLabel("Input", new Page.GetByLabelOptions().setExact(true)).selectOption("PV.max_kw");
        page.getByLabel("Values to try").fill("0, 500, 1000");
        press("Chart them");
        assertThat(page.locator("#decision polyline")
                        .first()
                        .getAttribute("points")
                        .split(" ", -1))
                .hasSize(3);
        inspect("sweep");

        page.navigate("/app");
        inspect("list");
        page.getByLabel("Search").fill("optimal solar");
        page.locator("#studies tbody tr")
                .nth(2)
                .waitFor(new Locator.WaitForOptions()
                        .setState(com.microsoft.playwright.options.WaitForSelectorState.DETACHED));
        page.locator("#studies [type=checkbox]").all().forEach(Locator::check);
        press("Compare those ticked");
        assertThat(page.locator("#results").innerText()).contains("$3,664,242", "Without a battery");
        inspect("compare");

        page.navigate(folder.resolve("report.html").toUri().toString());
        assertThat(decision()).contains("$3,664,242");
        assertThat(page.locator("canvas").count())
                .as("its charts draw with no server")
                .isEqualTo(3);
        inspect("report");
        if (System.getProperty("screenshots") != null) {
            page.pdf(new Page.PdfOptions().setPath(Project.ROOT.resolve("e2e-tests/target/screenshots/report.pdf")));
        }
        assertThat(api.get(URI.create(sample).getPath()).code())
                .as("a key is no session")
                .isEqualTo(303);
    }

    @Test
    void aRunningStudyCanBeCancelledAndAnEndedOneFollowedAsASite(@TempDir Path folder) throws Exception {
        page.navigate("/app/studies/" + api.submit(MadeRequests.slow()));
        page.locator(".stages .done").nth(1).waitFor();
        inspect("running");
        press("Cancel the study");
        assertThat(decision()).contains("cancelled");

        page.navigate("/app/studies/" + api.submit(MadeRequests.flat(1)));
        press("Follow it as a site");
        page.getByLabel("Name of the site").fill("depot");
        press("Make the site");
        page.waitForURL("**/sites/depot");
        drop(Files.writeString(
                folder.resolve("july.csv"),
                MadeSite.csv(MadeSite.rows(YearMonth.of(2025, 7), 100)) + "\n" + MARKUP + ",1"));
        assertThat(page.locator("#coverage").innerText()).contains("2025-07", "100%", "74,400");
        assertThat(page.locator("#feed").innerText()).contains("<img src=x");
        inspect("site");
        press("Sites");
        inspect("sites");
    }

    @Test
    void aSessionIsGuarded() throws Exception {
        com.microsoft.playwright.options.Cookie cookie =
                page.context().cookies().get(0);
        assertThat(List.of(cookie.httpOnly, cookie.sameSite))
                .containsExactly(true, com.microsoft.playwright.options.SameSiteAttribute.LAX);
        assertThat(page.navigate("/app").headers().get("content-security-policy"))
                .contains("default-src 'none'")
                .doesNotContain("unsafe");

        Api stranger = cluster.newTenant();
        String theirs = stranger.submit(MadeRequests.flat(1));
        new MadeSite(stranger, "theirs").put(MadeRequests.flat(1), 201);
        for (String path : List.of(
                "/studies/@",
                "/studies/@/progress",
                "/studies/@/files/result.json",
                "/new?from=@",
                "/compare?id=@",
                "/sites/theirs")) {
            assertThat(page.navigate("/app" + path.replace("@", theirs)).status())
                    .as(path)
                    .isEqualTo(404);
        }
        inspect("missing");

        // Another port of the same host is another origin, but gets the cookie.
        String own = api.submit(MadeRequests.flat(1));
        String elsewhere = cluster.neighbours.url + "/elsewhere";
        page.route(
                elsewhere,
                route -> route.fulfill(new com.microsoft.playwright.Route.FulfillOptions()
                        .setContentType("text/html")
                        .setBody("<form method=post action='http://127.0.0.1:" + api.port() + "/app/studies/" + own
                                + "/delete'><button>Go</button></form>")));
        page.navigate(elsewhere);
        assertThat(page.waitForResponse("**/delete", () -> press("Go")).status())
                .isEqualTo(403);
        api.get("/v3/job/" + own + "/results").expect(200);
        assertThat(new Api(api.port(), "")
                        .call("GET", "/app", "", "Cookie", cookie.name + "=" + cookie.value.replaceFirst("\\.1", ".2"))
                        .code())
                .as("a changed cookie")
                .isEqualTo(303);

        press("Sign out");
        page.waitForURL("**/sign-in");
        inspect("sign-in");
        assertThat(page.navigate("/app/oidc/callback?code=made&state=guessed").status())
                .isEqualTo(401);
        cluster.neighbours.idToken = Neighbours.token(
                cluster.neighbours.signingKey,
                cluster.neighbours.url,
                "dervish",
                "Tenant " + cluster.keys.indexOf(stranger.key()),
                600);
        press("Sign in with your organisation");
        assertThat(page.locator("#studies a").getAttribute("href")).endsWith(theirs);
    }
}
