namespace RoadNoiseModel.Language.Schema;

/// <summary>Short ways to write the arguments of a statement. <see cref="ArgumentKind"/> says what each is.</summary>
internal static class Forms
{
    public static ArgumentSchema Point { get; } = new(ArgumentKind.Point, "POINT", "a point");

    public static ArgumentSchema Points { get; } = new(ArgumentKind.Points, "POINTS", "a list of points");

    public static ArgumentSchema Place { get; } = new(ArgumentKind.Place, "PLACE", "a place along the roadway");

    public static ArgumentSchema FileName { get; } = new(ArgumentKind.File, "FILE", "a file name in double quotes");

    public static ArgumentSchema NewName { get; } = Name("NAME", "a name");

    public static ArgumentSchema Word(string word) => new(ArgumentKind.Word, word);

    public static ArgumentSchema Number(string label, Measure measure) =>
        new(ArgumentKind.Number, label, measure.What) { Measure = measure };

    public static ArgumentSchema Name(string label, string what) => new(ArgumentKind.Name, label, what);

    public static ArgumentSchema Reference(string label, string what) => new(ArgumentKind.Reference, label, what);

    public static ArgumentSchema Choice(string label, string what, Func<IEnumerable<ChoiceSchema>> choices) =>
        new(ArgumentKind.Choice, label, what) { ListChoices = choices };

    public static ArgumentSchema OneOf(string label, string what, Func<IEnumerable<string>> words) =>
        Choice(label, what, () => words().Select(word => new ChoiceSchema(word)));

    public static ArgumentSchema Sequence(params ImmutableArray<ArgumentSchema> parts) =>
        new(ArgumentKind.Sequence) { Parts = parts };

    public static ArgumentSchema Optional(params ImmutableArray<ArgumentSchema> parts) =>
        new(ArgumentKind.Optional) { Parts = parts };

    public static ArgumentSchema Either(params ImmutableArray<ArgumentSchema> parts) =>
        new(ArgumentKind.Either) { Parts = parts };

    public static ArgumentSchema ListOf(ArgumentSchema item) => new(ArgumentKind.List) { Parts = [item] };

    /// <summary>One value for both sides, or a value for either side or each.</summary>
    public static ArgumentSchema BothSidesOrEach(ArgumentSchema value) =>
        Either(value, Sequence(Optional(Word("left"), value), Optional(Word("right"), value)));

    /// <summary>A table with a row for each one-third-octave band that is given.</summary>
    public static BlockSchema BandTable(string name, string help, Measure value, string example) => new(name, () => [
                new(StatementStart.Number, help)
                {
                    Arguments =
                    [
                        Number(
                            "FREQUENCY",
                            new("a band's frequency", Dimension.Frequency, 50, 10_000, "from 50 to 10,000 Hz")
                        ),
                        Number("VALUE", value),
                    ],
                    MayRepeat = true,
                    Example = example,
                },
            ]);
}
