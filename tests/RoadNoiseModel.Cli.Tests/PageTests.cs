using Microsoft.Playwright;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>The pages, in a real browser.</summary>
public sealed class PageTests : IDisposable
{
    private const string Name = "</script><img src=x onerror=alert(1)>";

    /// <summary>Across the text of an upright Letter page.</summary>
    private const int PrintedPixels = 672;

    /// <summary>Finds each text that reaches out of its figure.</summary>
    private const string ClippedLabels = """
        () => [...document.querySelectorAll("figure text, .legend text")].filter(text => {
            const box = text.getBoundingClientRect(), frame = text.ownerSVGElement.getBoundingClientRect();
            return box.left < frame.left - 1 || box.right > frame.right + 1
                || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
        }).map(text => text.textContent)
        """;

    /// <summary>
    /// Finds each table that scrolls, or is too wide for an upright page and not printed on its side.
    /// </summary>
    private const string CutTables = """
        () => [...document.querySelectorAll(".table")].filter(box =>
            box.scrollHeight > box.clientHeight + 1 || (box.scrollWidth > box.clientWidth + 1 && !box.closest(".wide"))
        ).map(box => box.querySelector("caption").textContent)
        """;

    private readonly TempFolder folder = new();
    private readonly List<string> faults = [];

    [ToolFact("chromium")]
    public async Task A_report_answers_the_mouse_and_the_keys_and_keeps_names_as_text()
    {
        string site = folder.Write(
            "site.rnm",
            $$"""
            scenario "{{Name}}"
            units us
            roadway "{{Name}}" { path (-900, 0), (900, 0); auto 3000 at 65; heavy_truck 200 at 60 }
            barrier "{{Name}}" { path (-400, 40), (0, 40), (400, 40); height 0; heights 8, 16 }
            receiver near { at (0, 90); measured 72 dB }
            receiver "{{Name}}" { at (100, 250) }
            case "{{Name}}" { traffic * 2 }
            """
        );
        Assert.Equal(
            0,
            Outcome.Of("report", site, "--case", "base", "--spacing", "40", "-o", folder["report.html"]).Code
        );
        await Browse(["report.html"], async page =>
        {
            await page.SelectOptionAsync("#case", Name);
            ILocator markers = page.Locator(".case:visible .marker");
            await markers.Nth(1).ClickAsync();
            string level = Outcome.Of("impacts", site, "--case", Name, "--format", "csv").Rows[1].Text("judged_dba");
            Assert.StartsWith(
                $"Receptor {Name}: {level} dBA",
                await page.InnerTextAsync("#chosen"),
                StringComparison.Ordinal
            );
            Assert.Equal(Name, await page.InnerTextAsync("h1"));
            Assert.Equal(3, await page.Locator("#detail figure").CountAsync());
            Assert.Equal(0, await page.Locator("img").CountAsync());
            Assert.Contains("near", await page.Locator("#labels text").AllTextContentsAsync());

            string? before = await page.GetAttributeAsync(".map > svg", "viewBox");
            await page.PressAsync(".map > svg", "ArrowLeft");
            Assert.NotEqual(before, await page.GetAttributeAsync(".map > svg", "viewBox"));
            await markers.First.PressAsync("Enter");
            Assert.StartsWith("Receptor near", await page.InnerTextAsync("#chosen"), StringComparison.Ordinal);
            Assert.Empty(await page.EvaluateAsync<string[]>(ClippedLabels));
        });
    }

    [ToolFact("chromium")]
    public async Task The_receptors_sort_within_their_areas_and_print_whole()
    {
        string site = folder.Write("site.rnm", Reporting.TwoAreas.Text);
        Assert.Equal(0, Outcome.Of("report", site, "--no-map", "-o", folder["report.html"]).Code);
        await Browse(["report.html"], async page =>
        {
            ILocator table = page.Locator("table", new() { HasText = "at each receptor" });
            await table.Locator("th button", new() { HasTextRegex = new("^Build") }).ClickAsync();

            // The further from the road, the quieter.
            Assert.Equal(
                ["North", "N3", "N2", "N1", "Subtotal", "South", "S2", "S1", "Subtotal", "Total"],
                await table.Locator("tbody tr > :first-child").AllInnerTextsAsync()
            );

            ILocator heights = page.Locator("table", new() { HasText = "North wall at each uniform height" });
            ILocator cost = heights.Locator("th button", new() { HasTextRegex = new("^Cost$") });
            await cost.DblClickAsync();
            Assert.Equal(["20", "14", "8"], await heights.Locator("td:first-child").AllInnerTextsAsync());

            await page.EmulateMediaAsync(new() { Media = Media.Print });
            await page.SetViewportSizeAsync(PrintedPixels, PrintedPixels);
            Assert.False(await page.Locator("#plan").IsVisibleAsync());
            Assert.Empty(await page.EvaluateAsync<string[]>(CutTables));
            Assert.Empty(await page.EvaluateAsync<string[]>(ClippedLabels));
        });
    }

    [ToolFact("chromium")]
    public async Task Each_command_draws_its_charts()
    {
        string[] commands =
        [
            "sweep scenarios/highway-with-wall.rnm --pavement ogac,pcc",
            "validate scenarios/field-study.rnm",
            "design scenarios/widening.rnm",
            "explain scenarios/widening.rnm --receiver Elm-1",
            "fit remel scenarios/pass-bys.csv --against average",
            "fit spbi validation-data/herman-spbi.csv",
            "fit efr validation-data/rochat-tables-12-13.csv",
            "fit texture validation-data/kilmer-profiles.csv",
        ];
        foreach ((int index, string command) in commands.Index())
        {
            IEnumerable<string> words = command
                .Split(' ')
                .Select(word => word.Contains('/', StringComparison.Ordinal) ? Repository.File(word) : word);
            Outcome.Of([.. words, "--html", folder[$"{index}.html"]]);
        }

        await Browse([.. commands.Select((_, index) => $"{index}.html")], async page =>
        {
            Assert.NotEqual(0, await page.Locator("figure > svg > path").CountAsync());
            Assert.Empty(await page.EvaluateAsync<string[]>(ClippedLabels));
        });
    }

    public void Dispose() => folder.Dispose();

    private async Task Browse(string[] files, Func<IPage, Task> check)
    {
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new() { ExecutablePath = Tool.Find("chromium") }
        );
        IPage page = await browser.NewPageAsync();
        page.Console += (_, message) => faults.Add(message.Text);
        page.PageError += (_, error) => faults.Add(error);
        page.Request += (_, request) =>
        {
            // A page must fetch nothing but itself.
            if (!request.IsNavigationRequest)
            {
                faults.Add(request.Url);
            }
        };
        foreach (string file in files)
        {
            await page.GotoAsync(new Uri(folder[file]).AbsoluteUri);
            await check(page);
        }

        Assert.Empty(faults);
    }
}
