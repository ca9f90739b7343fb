using RoadNoiseModel.Geometry;
using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>receiver NAME { ... }</c>, and <c>receivers NAME { ... }</c> for a line or a grid of them.</summary>
internal sealed class ReceiverBinder(Arguments arguments, Definitions definitions)
{
    public const int MostReceivers = 1_000_000;

    private static readonly Measure Floors = new("a number of floors", Dimension.None, 1, 200, "from 1 to 200");
    private static readonly Measure Count = new(
        "a number of receivers",
        Dimension.None,
        2,
        MostReceivers,
        "from 2 to 1,000,000"
    );

    private static readonly (string, ActivityCategory)[] Categories =
    [
        .. Enum.GetValues<ActivityCategory>().Select(category => (category.ToString(), category)),
    ];

    private readonly int failures = arguments.Scope.Bag.Failures;
    private Receiver pattern = new() { Name = "", Position = default };
    private int? floors;
    private double floorHeight = 3;

    public IEnumerable<Receiver> One()
    {
        (string name, TextSpan place) = (arguments.Name("a name for the receiver") ?? "?", arguments.Last);
        pattern = definitions.Changed<Receiver>(arguments, "receiver", name) ?? pattern;
        Block block = Read(
            arguments
                .Block($"receiver '{name}'")
                .Required("at", "at (100, 200)", a => pattern = pattern with { Position = a.Point() ?? default })
                .Once("measured", a => pattern = pattern with { Measured = a.Value(Measure.Level) })
        );
        block.Exclusive("measured", "floors");
        return Declared(place, 1, [(name, pattern.Position)]);
    }

    public IEnumerable<Receiver> Many()
    {
        (string name, TextSpan place) = (arguments.Name("a name for the receivers") ?? "?", arguments.Last);
        WrittenPath? line = null;
        (SitePoint? From, SitePoint? To) grid = default;
        double? spacing = null;
        int? count = null;
        Block block = Read(
            arguments
                .Block($"receivers '{name}'")
                .Once("along", a => line = PathReader.Read(a))
                .Once("grid", a =>
                    grid = (a.Point(), a.ExpectWord("to", "write: grid (0, 50) to (400, 250)") ? a.Point() : null)
                )
                .Once("spacing", a => spacing = a.Value(Measure.Spacing))
                .Once("count", a => count = a.Whole(Count))
        );
        block.Exclusive("along", "grid").Exclusive("spacing", "count").Exclusive("grid", "count");
        if (arguments.Scope.Bag.Failures > failures)
        {
            return [];
        }

        if (line is not null && (spacing ?? line.Stations[^1] / (count - 1)) is double step)
        {
            double length = line.Stations[^1],
                total = count ?? Steps(length, step);
            return Declared(
                place,
                total,
                Enumerable
                    .Range(0, (int)Math.Min(total, MostReceivers))
                    .Select(i => ($"{name}-{i + 1}", Along(line, i * step)))
            );
        }

        if (grid is ({ } from, { } to) && spacing is double pitch)
        {
            double columns = Steps(Math.Abs(to.X - from.X), pitch),
                rows = Steps(Math.Abs(to.Y - from.Y), pitch);
            if (from.Z != to.Z)
            {
                arguments.Report(
                    StatementErrors.Conflict(
                        place,
                        "the corners of a grid have different elevations",
                        "give both the same z, or neither, to follow the ground"
                    )
                );
            }

            return Declared(
                place,
                columns * rows,
                Enumerable
                    .Range(0, (int)Math.Min(columns * rows, MostReceivers))
                    .Select(i => Math.DivRem(i, (int)columns))
                    .Select(cell =>
                        (
                            $"{name}-{cell.Remainder + 1}-{cell.Quotient + 1}",
                            new SitePoint(
                                from.X + (Math.Sign(to.X - from.X) * cell.Remainder * pitch),
                                from.Y + (Math.Sign(to.Y - from.Y) * cell.Quotient * pitch),
                                from.Z
                            )
                        )
                    )
            );
        }

        bool hasShape = line is not null || grid.From is not null;
        arguments.Report(
            StatementErrors.Missing(
                arguments.Statement.Span,
                $"receivers '{name}'",
                hasShape ? "spacing" : "along' or 'grid",
                hasShape ? "spacing 20 m" : "along (0, 50), (0, 400)"
            )
        );
        return [];
    }

    private static double Steps(double length, double step) => Math.Floor((length / step) + 1e-6) + 1;

    private static SitePoint Along(WrittenPath line, double station)
    {
        int found = Array.BinarySearch(line.Stations, station),
            next = Math.Min(found >= 0 ? found : ~found, line.Points.Length - 1);
        if (line.Stations[next] <= station)
        {
            return line.Points[next];
        }

        SitePoint a = line.Points[next - 1],
            b = line.Points[next];
        double t = (station - line.Stations[next - 1]) / (line.Stations[next] - line.Stations[next - 1]);
        Vec2 plan = a.Plan + ((b.Plan - a.Plan) * t);
        return new SitePoint(plan.X, plan.Y, a.Z + ((b.Z - a.Z) * t));
    }

    private Block Read(Block block)
    {
        block
            .Once("height", a => pattern = pattern with { Height = a.Length(Measure.Height) ?? default })
            .Once("category", a =>
                pattern = pattern with
                {
                    Category = a.Choose("category", Categories, out ActivityCategory category)
                        ? category
                        : pattern.Category,
                }
            )
            .Once("dwellings", a => pattern = pattern with { Dwellings = a.Value(Measure.Dwellings) ?? 1 })
            .Once("indoor_reduction", a => pattern = pattern with { IndoorReduction = a.Value(Measure.Reduction) ?? 0 })
            .Once("floors", a => floors = a.Whole(Floors))
            .Once("floor_height", a => floorHeight = a.Value(Measure.Height) ?? 0)
            .Read();
        if (block.Seen("floors") is null && block.Seen("floor_height") is { } idle)
        {
            arguments.Report(StatementErrors.NoEffect(idle, "'floor_height' has no effect without 'floors'"));
        }

        if (pattern.Category != ActivityCategory.D && block.Seen("indoor_reduction") is { } outdoors)
        {
            arguments.Report(StatementErrors.NoEffect(outdoors, "'indoor_reduction' has no effect outside category D"));
        }
        else if (
            pattern.Category == ActivityCategory.D
            && block.Seen("indoor_reduction") is null
            && block.Seen("category") is { } indoors
        )
        {
            arguments.Report(
                StatementErrors.Assumed(
                    indoors,
                    "category D is judged indoors; the building is taken to remove 10 dB, as with open windows",
                    "add: indoor_reduction 25 dB"
                )
            );
        }

        return block;
    }

    /// <summary>Counts the receivers before making any.</summary>
    private List<Receiver> Declared(TextSpan place, double count, IEnumerable<(string Name, SitePoint Position)> places)
    {
        double total = (count * (floors ?? 1)) + definitions.ReceiverCount;
        if (total > MostReceivers)
        {
            arguments.Report(
                StatementErrors.PastLimit(
                    place,
                    FormattableString.Invariant($"this makes {total:N0} receivers"),
                    MostReceivers
                )
            );
            return [];
        }

        definitions.ReceiverCount = (int)total;
        List<Receiver> receivers =
        [
            .. places.SelectMany(
                _ => Enumerable.Range(0, floors ?? 1),
                (at, floor) =>
                    pattern with
                    {
                        Name = floors is null ? at.Name : $"{at.Name} floor {floor + 1}",
                        Position = at.Position,
                        Height = Length.FromMetres(pattern.Height.Metres + (floor * floorHeight)),
                    }
            ),
        ];
        return receivers.All(receiver =>
            receiver.Name == "?" || definitions.Declare(arguments, "receiver", receiver.Name, place)
        )
            ? receivers
            : [];
    }
}
