using RoadNoiseModel.Language.Diagnostics;
using RoadNoiseModel.Language.Schema;
using RoadNoiseModel.Language.Syntax;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Language.Binding;

/// <summary>Binds <c>receiver NAME { ... }</c>, and <c>receivers NAME { ... }</c> for a line or a grid.</summary>
internal sealed class ReceiverBinder(Arguments arguments, Definitions definitions)
{
    private const double UsualFloorMetres = 3;

    /// <summary>What all the receivers of the statement share.</summary>
    private Receiver pattern = new() { Name = "", Position = default };

    private string name = Definitions.MissingName;
    private TextSpan namePlace;
    private int? floors;
    private double floorMetres = UsualFloorMetres;

    private WrittenPath? line;
    private SitePoint? firstCorner;
    private SitePoint? lastCorner;
    private double? spacing;
    private int? count;

    public List<Receiver> One()
    {
        ReadName("a name for the receiver");
        pattern = definitions.Changed<Receiver>(arguments, "receiver", name) ?? pattern;
        Read(
            arguments
                .Block($"receiver '{name}'")
                .On("at", a => pattern = pattern with { Position = a.Point() ?? default })
                .On("along", ReadStationAndOffset)
                .On("measured", a => pattern = pattern with { Measured = a.Value() })
        );
        return Declare(ReceiverLayout.Single(name, pattern.Position));
    }

    public List<Receiver> Many()
    {
        ReadName("a name for the receivers");
        Read(
            arguments
                .Block($"receivers '{name}'")
                .On("along", ReadLine)
                .On("grid", ReadCorners)
                .On("spacing", a => spacing = a.Value())
                .On("count", a => count = a.Whole())
        );
        if (arguments.HasFailed)
        {
            return [];
        }

        if (Layout() is not { } layout)
        {
            ReportMissingLayout();
            return [];
        }

        if (firstCorner?.Z != lastCorner?.Z)
        {
            arguments.Report(
                StatementErrors.Conflict(
                    namePlace,
                    "the corners of a grid have different elevations",
                    "give both the same z, or neither, to follow the ground"
                )
            );
        }

        return Declare(layout);
    }

    private static ActivityCategory? ReadCategory(Arguments category) =>
        category.Choice() is { } choice ? Enum.Parse<ActivityCategory>(choice.Word) : null;

    private void ReadName(string what)
    {
        name = arguments.Name(what) ?? Definitions.MissingName;
        namePlace = arguments.Last;
    }

    private void ReadStationAndOffset(Arguments along)
    {
        WrittenPath place = AlongReader.Point(along, definitions);
        pattern = pattern with { Position = place.Points.FirstOrDefault(), PlacedAlong = place.Along };
    }

    private void ReadLine(Arguments along)
    {
        line = AlongReader.RoadOf(along.Statement) is null
            ? PathReader.Read(along)
            : AlongReader.Line(along, definitions);
        pattern = pattern with { PlacedAlong = line.Along };
    }

    private void ReadCorners(Arguments grid)
    {
        firstCorner = grid.Point();
        if (grid.ExpectWord("to", $"write: {grid.Schema.Example}"))
        {
            lastCorner = grid.Point();
        }
    }

    /// <summary>Reads the block, with the statements that one receiver and many have in common.</summary>
    private void Read(Block block)
    {
        block
            .On("height", a => pattern = pattern with { Height = a.Length() ?? default })
            .On("category", a => pattern = pattern with { Category = ReadCategory(a) ?? pattern.Category })
            .On("criterion", a => pattern = pattern with { Criterion = a.ValueUnlessEmpty() })
            .On("existing", a => pattern = pattern with { Existing = a.ValueUnlessEmpty() })
            .On("area", a => pattern = pattern with { Area = a.NameUnlessEmpty() })
            .On("first_row", a => pattern = pattern with { IsFirstRow = a.IsTrue() })
            .On("address", a => pattern = pattern with { Address = a.NameUnlessEmpty() })
            .On("dwellings", a => pattern = pattern with { Dwellings = a.Value() ?? 1 })
            .On("indoor_reduction", a => pattern = pattern with { IndoorReduction = a.Value() ?? 0 })
            .On("floors", a => floors = a.Whole())
            .On("floor_height", a => floorMetres = a.Value() ?? 0)
            .Read();
        ReportDoubts(block);
    }

    private void ReportDoubts(Block block)
    {
        if (!block.Has("floors") && block.Seen("floor_height") is { } idle)
        {
            arguments.Report(StatementErrors.NoEffect(idle, "'floor_height' has no effect without 'floors'"));
        }

        bool isIndoors = pattern.Category == ActivityCategory.D;
        if (!isIndoors && block.Seen("indoor_reduction") is { } outdoors)
        {
            arguments.Report(StatementErrors.NoEffect(outdoors, "'indoor_reduction' has no effect outside category D"));
        }

        if (isIndoors && !block.Has("indoor_reduction") && block.Seen("category") is { } category)
        {
            arguments.Report(
                StatementErrors.Assumed(
                    category,
                    "category D is judged indoors; the building is taken to remove 10 dB, as with open windows",
                    "add: indoor_reduction 25 dB"
                )
            );
        }
    }

    private ReceiverLayout? Layout()
    {
        if (line is not null && spacing is not null)
        {
            return ReceiverLayout.Spaced(name, line, spacing.Value);
        }

        if (line is not null && count is not null)
        {
            return ReceiverLayout.Counted(name, line, count.Value);
        }

        if (firstCorner is { } from && lastCorner is { } to && spacing is not null)
        {
            return ReceiverLayout.Grid(name, from, to, spacing.Value);
        }

        return null;
    }

    private void ReportMissingLayout()
    {
        bool hasShape = line is not null || firstCorner is not null;
        string missing = hasShape ? "spacing" : "along' or 'grid";
        string example = ReceiverStatements.Receivers.Find(hasShape ? "spacing" : "along")!.Example;
        arguments.Report(StatementErrors.Missing(arguments.Statement.Span, $"receivers '{name}'", missing, example));
    }

    /// <summary>Counts the receivers before making any. Gives none if they are too many, or a name is taken.</summary>
    private List<Receiver> Declare(ReceiverLayout layout)
    {
        double total = (layout.Count * (floors ?? 1)) + definitions.ReceiverCount;
        if (total > ReceiverStatements.MostReceivers)
        {
            string what = FormattableString.Invariant($"this makes {total:N0} receivers");
            arguments.Report(StatementErrors.PastLimit(namePlace, what, ReceiverStatements.MostReceivers));
            return [];
        }

        definitions.ReceiverCount = (int)total;
        List<Receiver> receivers = Make(layout);
        foreach (Receiver receiver in receivers.Where(receiver => receiver.Name != Definitions.MissingName))
        {
            if (!definitions.Declare(arguments, "receiver", receiver.Name, namePlace))
            {
                return [];
            }
        }

        return receivers;
    }

    private List<Receiver> Make(ReceiverLayout layout)
    {
        List<Receiver> receivers = [];
        foreach (ReceiverPlace place in layout.Places)
        {
            for (int floor = 0; floor < (floors ?? 1); floor++)
            {
                receivers.Add(
                    pattern with
                    {
                        Name = floors is null ? place.Name : $"{place.Name} floor {floor + 1}",
                        Position = place.Position,
                        Height = Length.FromMetres(pattern.Height.Metres + (floor * floorMetres)),
                    }
                );
            }
        }

        return receivers;
    }
}
