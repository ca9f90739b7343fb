using System.Globalization;
using Microsoft.Playwright;

namespace RoadNoiseModel.Cli.Tests.Editing;

/// <summary>The viewer's page, in a real browser.</summary>
public sealed class ViewerPageTests : IDisposable
{
    private const float PatienceMilliseconds = 180_000;

    private readonly ViewedSite site = new();
    private readonly List<string> faults = [];

    [ToolFact("chromium")]
    public Task It_draws_answers_clicks_and_follows_the_saves() =>
        Browse(async page =>
        {
            await ShowsLevel(page, site.Level());
            await page.Locator("#contours path").First.WaitForAsync(new() { State = WaitForSelectorState.Attached });
            Assert.Equal(ViewedSite.Name, await page.InnerTextAsync("h1"));
            Assert.Contains("110+00", await page.Locator(".station").AllTextContentsAsync());

            await CheckClicks(page);
            await CheckSection(page);
            await CheckSaves(page);

            await page.SelectOptionAsync("#case", "quiet");
            await ShowsLevel(page, site.Level("quiet"));
            Assert.Equal(0, await page.Locator("img").CountAsync());
        });

    public void Dispose() => site.Dispose();

    private static Task<IJSHandle> ShowsLevel(IPage page, double level) =>
        page.WaitForFunctionAsync(
            "level => Math.abs(document.querySelector('.level')?.textContent - level) < 0.06",
            level
        );

    private static async Task CheckClicks(IPage page)
    {
        await page.ClickAsync("#marks [data-index]");
        Assert.Contains("site.rnm:5", await page.InnerTextAsync("#chosen"), StringComparison.Ordinal);
        Assert.StartsWith(
            $"receiver \"{ViewedSite.Name}\"",
            await page.InnerTextAsync("#chosen .source"),
            StringComparison.Ordinal
        );

        // The plan is centered on the site, and so on station 110+00.
        LocatorBoundingBoxResult plan = (await page.Locator("#plan").BoundingBoxAsync())!;
        await page.Mouse.ClickAsync(plan.X + (plan.Width / 2), plan.Y + plan.Height - 10);
        string[] words = (await page.InnerTextAsync("#chosen code:has-text('along'):not(.source)")).Split(' ');
        Assert.Equal(
            11_000,
            double.Parse(words[3].Replace("+", "", StringComparison.Ordinal), CultureInfo.InvariantCulture),
            5.0
        );
        Assert.Equal("right", words[4]);
    }

    /// <summary>It starts through the wall, and is then drawn beyond the wall's end.</summary>
    private static async Task CheckSection(IPage page)
    {
        ILocator wall = page.Locator("#section text", new() { HasTextRegex = new("^w$") });
        await wall.WaitForAsync();
        LocatorBoundingBoxResult plan = (await page.Locator("#plan").BoundingBoxAsync())!;
        await page.ClickAsync("#draw-section");
        await page.Mouse.MoveAsync(plan.X + (0.1f * plan.Width), plan.Y + (0.3f * plan.Height));
        await page.Mouse.DownAsync();
        await page.Mouse.MoveAsync(plan.X + (0.1f * plan.Width), plan.Y + (0.7f * plan.Height));
        await page.Mouse.UpAsync();
        await wall.WaitForAsync(new() { State = WaitForSelectorState.Detached });
        await page.Locator("#section text", new() { HasTextRegex = new("^r$") }).WaitForAsync();
    }

    private async Task CheckSaves(IPage page)
    {
        site.Folder.Write("site.rnm", ViewedSite.Text + "receiver high { at (6500, 300, 1000); hieght 5 }\n");
        Assert.Contains("site.rnm(7,39): error", await page.InnerTextAsync(".stale .error"), StringComparison.Ordinal);
        Assert.Equal(1, await page.Locator("#marks [data-index]").CountAsync());

        // A slip of one digit hangs 900 ft above the ground, on a red line.
        site.Folder.Write("site.rnm", ViewedSite.Text + "receiver high { at (6500, 300, 1000) }\n");
        await page.WaitForFunctionAsync(
            "() => window.solid.data?.some(one => one.name === 'drops' && one.z[0] - one.z[1] === 900)"
        );
        Assert.NotEqual(0, await page.Locator("#solid canvas").CountAsync());
        Assert.Equal(0, await page.Locator(".stale").CountAsync());
    }

    private async Task Browse(Func<IPage, Task> check)
    {
        using IPlaywright playwright = await Playwright.CreateAsync();
        await using IBrowser browser = await playwright.Chromium.LaunchAsync(
            new()
            {
                ExecutablePath = Tool.Find("chromium"),
                Args = ["--use-angle=swiftshader", "--enable-unsafe-swiftshader"],
            }
        );
        IPage page = await browser.NewPageAsync();
        page.SetDefaultTimeout(PatienceMilliseconds);
        page.Console += (_, message) => faults.AddRange(message.Type == "error" ? [message.Text] : []);
        page.PageError += (_, error) => faults.Add(error);
        page.Request += (_, request) =>
            faults.AddRange(
                request.Url.StartsWith(site.Address.AbsoluteUri, StringComparison.Ordinal) ? [] : [request.Url]
            );

        await page.GotoAsync(site.Address.AbsoluteUri);
        await check(page);
        Assert.Empty(faults);
    }
}
