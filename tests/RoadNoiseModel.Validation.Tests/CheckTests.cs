namespace RoadNoiseModel.Validation.Tests;

/// <summary>Every check can fail, and nothing but a check is counted.</summary>
public class CheckTests
{
    private static readonly Limit Limit = new(0.3, "a test");

    [Theory]
    [InlineData(9.9, 9.6, true)]
    [InlineData(9.6, 9.9, true)]
    [InlineData(9.9, 9.59, false)]
    [InlineData(9.59, 9.9, false)]
    [InlineData(9.9, double.NaN, false)]
    [InlineData(double.NaN, 9.9, false)]
    [InlineData(double.NaN, double.NaN, false)]
    [InlineData(double.NegativeInfinity, double.NegativeInfinity, false)]
    public void A_check_passes_only_with_two_numbers_within_its_limit(double expected, double ours, bool passes) =>
        Assert.Equal(passes, new Figure("level", expected, ours).Within(Limit).Passes);

    [Theory]
    [InlineData(double.NaN, "a reason")]
    [InlineData(double.PositiveInfinity, "a reason")]
    [InlineData(0, "a reason")]
    [InlineData(-1, "a reason")]
    [InlineData(1, " ")]
    public void A_limit_needs_a_size_and_a_reason(double tolerance, string reason) =>
        Assert.ThrowsAny<ArgumentException>(() => new Limit(tolerance, reason));

    [Fact]
    public void There_is_no_check_without_a_limit() =>
        Assert.Throws<ArgumentNullException>(() => Figure.Error("level", 0).Within(null!));

    [Fact]
    public void The_worst_figure_is_the_farthest_either_way()
    {
        Figure worst = Figure.Worst([Figure.Error("high", 1), Figure.Error("low", -2), Figure.Error("right", 0)]);

        Assert.Equal("low", worst.What);
    }

    [Fact]
    public void A_figure_that_is_not_a_number_cannot_hide_among_good_ones()
    {
        Figure worst = Figure.Worst([Figure.Error("a", 0.1), Figure.Error("b", double.NaN), Figure.Error("c", 0.2)]);

        Assert.False(worst.Within(Limit).Passes);
    }

    [Fact]
    public void Comparing_nothing_is_an_error()
    {
        Assert.Throws<ArgumentException>(() => Figure.Worst([]));
        Assert.Throws<InvalidOperationException>(new Section("Empty", "a source", "A method.").ToMarkdown);
    }

    [Fact]
    public void Information_is_marked_and_left_out_of_the_count()
    {
        var section = new Section("Mixed", "a source", "A method.")
        {
            Checks = [Figure.Error("near", 0.1).Within(Limit), Figure.Error("far", 5).Within(Limit)],
            Information = [Information.Of("No limit is known.", [Figure.Error("exact", 0), Figure.Error("wild", 99)])],
        };

        string markdown = section.ToMarkdown();

        Assert.Equal(new Tally(Passes: 1, Misses: 1), Tally.Of([section]));
        Assert.Equal(new Tally(Passes: 1, Misses: 1), Tally.OfSaved(markdown));
        Assert.Contains("Tolerance: a test.", markdown, StringComparison.Ordinal);
        Assert.Contains("*For information, not counted.* No limit is known.", markdown, StringComparison.Ordinal);
    }

    [Fact]
    public void A_page_that_has_lost_the_interchange_cannot_stand_in_for_it() =>
        Assert.Throws<InvalidDataException>(() => InterchangeChecks.SavedIn("# Validation\n"));
}
