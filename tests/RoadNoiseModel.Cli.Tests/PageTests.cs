using Microsoft.Playwright;

namespace RoadNoiseModel.Cli.Tests;

/// <summary>The pages, in a real browser.</summary>
public sealed class PageTests : IDisposable
{
    private const string Name = "</script><img src=x onerror=alert(1)>";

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
            await page.Locator("#markers circle").Nth(1).ClickAsync();
            string level = Outcome.Of("run", site, "--case", Name, "--format", "csv").Rows[1].Text("leq_dba");
            Assert.StartsWith(
                $"Receiver {Name}: {level} dBA",
                await page.InnerTextAsync("#chosen"),
                StringComparison.Ordinal
            );
            Assert.Equal(Name, await page.InnerTextAsync("h1"));
            Assert.Equal(3, await page.Locator("#detail figure").CountAsync());
            Assert.Equal(0, await page.Locator("img").CountAsync());
            Assert.Contains("Predicted against measured", await page.Locator("figcaption").AllInnerTextsAsync());

            string? before = await page.GetAttributeAsync(".map > svg", "viewBox");
            await page.PressAsync(".map > svg", "ArrowLeft");
            Assert.NotEqual(before, await page.GetAttributeAsync(".map > svg", "viewBox"));
            await page.Locator("#markers circle").First.PressAsync("Enter");
            Assert.StartsWith("Receiver near", await page.InnerTextAsync("#chosen"), StringComparison.Ordinal);

            ILocator levels = page.Locator("table", new() { HasText = "Levels in each case" });
            await levels.Locator("th button").Nth(1).ClickAsync();
            Assert.Equal(Name, await levels.Locator("td").First.InnerTextAsync());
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
            Assert.NotEqual(0, await page.Locator("figure > svg > path").CountAsync())
        );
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
