using RoadNoiseModel.Studies;

namespace RoadNoiseModel.Cli.Tests;

public class ProgressTests
{
    private static readonly string Widening = Repository.File("scenarios", "widening.rnm");

    [Theory]
    [InlineData("run")]
    [InlineData("compare")]
    [InlineData("impacts")]
    [InlineData("sweep", "--pavement", "dgac,pcc")]
    public void The_flag_adds_plain_lines_to_standard_error_and_changes_nothing_else(params string[] command)
    {
        Outcome quiet = Outcome.Of([command[0], Widening, .. command[1..]]);
        Outcome logged = Outcome.Of([command[0], Widening, .. command[1..], "--progress"]);

        Assert.Equal((0, quiet.Output), (logged.Code, logged.Output));
        Assert.DoesNotContain(" left", quiet.Error, StringComparison.Ordinal);
        Assert.StartsWith("reading the scenario: 0 s so far\n", logged.Error, StringComparison.Ordinal);
        Assert.Matches(@"(?m)^\w.*: 100 %, 0 s left$", logged.Error);
        Assert.DoesNotContain('\r', logged.Error);
    }

    [Theory]
    [InlineData(0, 12, "12 s so far")]
    [InlineData(0.25, 10, "25 %, 30 s left")]
    [InlineData(0.1, 60, "10 %, 9 min left")]
    [InlineData(0.999, 100, "99 %, 0 s left")]
    public void The_time_left_follows_from_the_pace_so_far(double fraction, double seconds, string expected) =>
        Assert.Equal(expected, ProgressDisplay.Describe(fraction, TimeSpan.FromSeconds(seconds)));

    [Fact]
    public void A_terminal_gets_one_line_that_is_wiped_at_the_end()
    {
        using var error = new WatchedWriter();
        using (var display = new ProgressDisplay(new Terminal(TextWriter.Null, error, IsInteractive: true, default)))
        {
            display.Report(new StudyProgress("tracing \u001b[31m" + new string('x', 100), 0.5));
            error.WasWritten.Wait(TimeSpan.FromMinutes(1));
        }

        string[] drawings = error.ToString().Split('\r');
        Assert.Matches(@"^\[######## {8}\] 50 %, \d+ s left: tracing  \[31mx+$", drawings[1]);
        Assert.Equal(79, drawings[1].Length);
        Assert.Equal([new string(' ', 79), ""], drawings[^2..]);
    }

    private sealed class WatchedWriter : StringWriter
    {
        public ManualResetEventSlim WasWritten { get; } = new();

        public override void Write(string? value)
        {
            base.Write(value);
            WasWritten.Set();
        }
    }
}
