using System.Globalization;
using System.Text.RegularExpressions;
using RoadNoiseModel.Emission;
using RoadNoiseModel.Formats.Files;
using RoadNoiseModel.Quantities;
using RoadNoiseModel.Sites;

namespace RoadNoiseModel.Formats.Tnm;

/// <summary>STAMINA 2.0 input in feet and mph, as TNM 2.5 imports it: blocks that start with "2,N" roadways, "3,N" barriers and "5,N" receivers.</summary>
internal sealed partial class StaminaFile(string path, Queue<(int Number, string Text)> lines, ForeignModel model)
{
    /// <summary>Feet. STAMINA gives the elevation of the ear, and TNM takes the ground to be this far below.</summary>
    private const double EarHeight = 5;

    private int number;

    public static bool TryRead(string path, ForeignModel model)
    {
        if (Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".XLSX" or ".XLSM" or ".XLS")
        {
            return false;
        }

        (int Number, string Text)[] lines =
        [
            .. InputFile
                .ReadText(path)
                .ReplaceLineEndings("\n")
                .Split('\n')
                .Select((text, i) => (i + 1, text.Trim()))
                .Where(line => line.Item2.Length > 0),
        ];
        int start = Array.FindIndex(lines, line => BlockStart().IsMatch(line.Text));
        if (start is < 0 or > 3)
        {
            return false;
        }

        model.NoteUnits(metric: false);
        model.Note("Assumed for STAMINA: feet and mph, roadways 12 ft wide, and the ground 5 ft under each receiver.");
        new StaminaFile(path, new(lines[start..]), model).ReadBlocks();
        return true;
    }

    [GeneratedRegex(@"^([1-7])(?:[\s,]+([0-9]{1,6}))?\s*/?$")]
    private static partial Regex BlockStart();

    [GeneratedRegex(@"'(?<word>[^']*)'|(?<word>[^\s,/']+)")]
    private static partial Regex Word();

    private void ReadBlocks()
    {
        while (lines.Count > 0 && BlockStart().Match(Next()) is var start && start.Groups[1].Value != "7")
        {
            int count = start.Groups[2].Success ? int.Parse(start.Groups[2].Value, CultureInfo.InvariantCulture) : 0;
            Func<SiteObject>? read = start.Groups[1].Value switch
            {
                "2" => Road,
                "3" => Wall,
                "5" => Listener,
                "" => throw Error("expected the start of a block, such as '2,5'"),
                _ => null,
            };
            if (start.Groups[1].Value == "5")
            {
                Next();
            }

            for (int i = 0; i < count && read is not null; i++)
            {
                model.Add(read());
            }

            for (; read is null && lines.Count > 0 && !BlockStart().IsMatch(lines.Peek().Text); Next())
            {
                model.Note(
                    $"Not carried over: STAMINA's block {start.Groups[1].Value} (1 holds vehicle heights, and 6 alpha and shielding factors)."
                );
            }
        }
    }

    private Roadway Road()
    {
        string name = Next().Trim('\'');
        ImmutableArray<Flow> flows =
        [
            .. Rows(2)
                .Select(row => new Flow(
                    VehicleOf(row.Name),
                    row.Values[0],
                    Speed.FromMilesPerHour(
                        row.Values[1] >= 0 ? row.Values[1] : throw Error("a speed cannot be negative")
                    )
                ))
                .Where(flow => flow.Volume != 0),
        ];
        return new Roadway
        {
            Name = name,
            Lanes = [new Lane { Traffic = flows }],
            Path = [.. Rows(3).Select(row => SitePoint.FromFeet(row.Values[0], row.Values[1], row.Values[2]))],
        };
    }

    /// <summary>A point has x, y, the top and the ground; the first may add a step and a number of steps each way.</summary>
    private NoiseBarrier Wall()
    {
        string name = Next().Trim('\'');
        double[][] points = [.. Rows(4).Select(row => row.Values)];
        IEnumerable<double> choices = points
            is [[_, _, double top, double foot, > 0 and double step, > 0 and < 50 and double steps], ..]
            ? Enumerable
                .Range(-(int)steps, (2 * (int)steps) + 1)
                .Select(n => top - foot + (n * step))
                .Where(height => height > 0)
            : [];
        return new NoiseBarrier
        {
            Name = name,
            Path = [.. points.Select(point => SitePoint.FromFeet(point[0], point[1], point[3]))],
            Height = default,
            PointHeights = [.. points.Select(point => Length.FromFeet(point[2] - point[3]))],
            DesignHeights = [.. choices.Select(Length.FromFeet)],
        };
    }

    private Receiver Listener()
    {
        (string name, double[] values) = Row(Next(), 3);
        return new Receiver
        {
            Name = name,
            Position = SitePoint.FromFeet(values[0], values[1], values[2] - EarHeight),
            Height = Length.FromFeet(EarHeight),
        };
    }

    private Vehicle VehicleOf(string name) =>
        name.ToUpperInvariant() switch
        {
            "CARS" => Vehicle.Auto,
            "MT" => Vehicle.MediumTruck,
            "HT" => Vehicle.HeavyTruck,
            _ => throw Error(Spelling.Unknown("vehicle", name, ["CARS", "MT", "HT"])),
        };

    /// <summary>The lines up to one that is only a letter and a slash.</summary>
    private IEnumerable<(string Name, double[] Values)> Rows(int least)
    {
        for (string line; Word().Count(line = Next()) > 1 || !line.EndsWith('/'); )
        {
            yield return Row(line, least);
        }
    }

    private (string Name, double[] Values) Row(string line, int least)
    {
        string[] words = [.. Word().Matches(line).Select(match => match.Groups["word"].Value)];
        double[] values =
        [
            .. words
                .Skip(1)
                .Select(word =>
                    double.TryParse(word, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                    && Math.Abs(value) < 1e9
                        ? value
                        : throw Error($"'{word}' is not a number")
                ),
        ];
        return values.Length >= least ? (words[0].Trim(), values) : throw Error($"expected a name and {least} numbers");
    }

    private string Next() =>
        lines.TryDequeue(out (int Number, string Text) line) && (number = line.Number) > 0
            ? line.Text
            : throw Error("the file ends too soon");

    private InputException Error(string problem) => new($"{path}({number})", problem);
}
